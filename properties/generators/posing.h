// From a pair of sets to a request for an operation.
#pragma once

#include <optional>

#include "cases/request.h"
#include "generators/random.h"

namespace hullcheck {

/// The second operand is often made for the first, and an operand may be a request itself, as deep
/// as the promise says. It is nothing if no attempt is within the promise.
std::optional<Request> posed(Operation operation, const Operands& pair, const Promise& promise,
                             Random& random);

/// The same on these very operands. Only a widening gets their hull in place of the second.
std::optional<Request> posed_as_given(Operation operation, const Request& given,
                                      const Promise& promise, Random& random);

}  // namespace hullcheck
