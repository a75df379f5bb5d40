// A rotated box.
#pragma once

#include <hullcheck/sets.h>

#include <array>

namespace hullcheck {

/// x and y of its centre, its width and height, and its turn counter-clockwise in degrees.
using Box = std::array<mpq_class, 5>;

/// Counter-clockwise. They are exact for right angles, and otherwise within 2^-64 of its size.
Points corners_of(const Box& box);

}  // namespace hullcheck
