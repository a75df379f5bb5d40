// Requests on polygons.
#pragma once

#include "families/family.h"
#include "families/random.h"

namespace hullcheck {

/// Throws `std::invalid_argument` if many tries give none that is within the promise.
Request any_request(const Signature& signature, const Promise& promise, Random& random);

/// One that is much like `request`, if the try is within the promise.
std::optional<Request> request_like(const Request& request, const Promise& promise, Random& random);

/// The vertices of `set` from any start, the promised way round.
Points ring_of(const oracle::Set& set, Winding winding, Random& random);

}  // namespace hullcheck
