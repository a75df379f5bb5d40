// Random invertible maps.
#pragma once

#include <cstddef>

#include "families/random.h"
#include "model/affine.h"

namespace hullcheck {

/// Keeps axis-parallel rows axis-parallel: a turn or a reflection, and a small shift.
Affine random_symmetry(Random& random);

/// Any map, reflections included, with entries of up to `bits` bits.
Affine random_affine(Random& random, std::size_t bits);

}  // namespace hullcheck
