// A request with fewer steps, smaller arguments and simpler operands.
#pragma once

#include "shrinking/shrinking.h"

namespace hullcheck {

/// A request that `fails`, like `request`, and that no single change makes simpler. `fails` may
/// complete the request that it is given. The search ends early once `must_stop` says so.
Request shrunk(
    Request request, Numbers numbers, const std::function<bool(Request&)>& fails,
    const std::function<bool()>& must_stop = [] { return false; });

}  // namespace hullcheck
