#pragma once

#include "operations/truth.h"

namespace hullcheck {

/// Whether the answer is empty where the true result is a point, a segment, a ray or a line.
bool takes_flat_for_empty(const Failure& failure);

Gravity gravity_of(const Failure& failure, const Truth& truth, const Promise& promise);

}  // namespace hullcheck
