// From a request on rows or points to one that is much like it, whatever its numbers.
#pragma once

#include <hullcheck/promise.h>

#include "families/lead.h"
#include "families/random.h"

namespace hullcheck {

/// It need not be within the promise. It is nothing if a number has left its type.
std::optional<Request> with_a_move(const Lead& lead, Aim aim, const Promise& promise,
                                   Random& random);

}  // namespace hullcheck
