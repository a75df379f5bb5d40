// Changes that make a case simpler.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "cases/request.h"

namespace hullcheck {

using Simplification = std::function<void(Request&)>;

/// Changes worth trying on `request`, the boldest first: drop rows, points or steps, move all
/// operands together, shrink numbers. It is sent in these `numbers`.
std::vector<Simplification> simplifications(const Request& request, Numbers numbers);

/// What `simplify` makes of `request`, if that is simpler: by fewer operands, then fewer rows, then
/// shorter numbers, then fewer and smaller arguments. No chain of simpler requests is endless.
std::optional<Request> simplified(const Request& request, const Simplification& simplify,
                                  Numbers numbers);

/// A request that `fails`, like `request`, and that no single change makes simpler. `fails` may
/// complete the request that it is given. The search ends early once `must_stop` says so.
Request shrunk(
    Request request, Numbers numbers, const std::function<bool(Request&)>& fails,
    const std::function<bool()>& must_stop = [] { return false; });

}  // namespace hullcheck
