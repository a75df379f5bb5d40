// Pairs of shapes in each position, with minimal rows and small numbers.
#pragma once

#include <hullcheck/axes.h>

#include "families/random.h"
#include "model/measures.h"

namespace hullcheck {

/// The kinds, outlines and sizes of `plan`, in its position.
Pair placed(const Plan& plan, Random& random);

/// The same for two small shapes.
Pair placed(Kind first, Kind second, Position position, Random& random);

/// Small shapes of any two kinds, in any position from `equal` to `apart`.
Pair any_position(Random& random);

}  // namespace hullcheck
