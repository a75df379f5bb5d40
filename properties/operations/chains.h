// The property `termination`: a widening that is repeated on growing sets must stop growing.
#pragma once

#include "operations/operation.h"

namespace hullcheck {

/// A chain widens a set again and again by one that is a little larger. Those from an answer have
/// all bounds moved out, or one, or a further point. If one leaves the promise, a chain in finer
/// steps from a plain set takes its place.
FollowUp chains_within(const Promise& promise);

}  // namespace hullcheck
