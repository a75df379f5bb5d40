// The order in which rows and points are written.
#pragma once

#include <hullcheck/axes.h>

#include <cstddef>

#include "families/random.h"
#include "model/affine.h"

namespace hullcheck {

/// Shuffling leaves the last `fixed` rows or points at the end.
void reorder(Description& operand, Order order, std::size_t fixed, Random& random);

}  // namespace hullcheck
