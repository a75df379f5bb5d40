// Small sets of each kind, and pairs of them in each relative position. All rows are minimal.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "generators/input.h"
#include "generators/random.h"

namespace hullcheck {

using Pair = std::array<Rows, 2>;

/// Apart from the empty set and the plane, a shape lies in y >= 0 and holds the origin. Apart from
/// the point, it also holds the segment from there to (1, 0).
Rows shape(Kind kind, Random& random);

Kind random_kind(Random& random);

enum class Position : std::uint8_t {
  equal,          ///< The second is the first, whatever kind was asked for.
  nested,         ///< The first has been widened to hold the second.
  touching,       ///< A corner of the second rests on the first, from outside.
  shared_vertex,  ///< Both hold the origin, and point any way from there.
  shared_edge,    ///< They lie on opposite sides of the x axis, and meet along it.
  shared_line,    ///< They lie on one side of the x axis, and overlap along it.
  collinear,      ///< Likewise, but far from each other along it.
  parallel,       ///< The second is lifted off the axis.
  opposite,       ///< The second is turned by π.
  facing,         ///< The second is mirrored and lifted, so that they face each other.
  apart,          ///< A gap separates them.
};

inline constexpr std::size_t position_count = 11;

Pair placed(Kind first, Kind second, Position position, Random& random);

}  // namespace hullcheck
