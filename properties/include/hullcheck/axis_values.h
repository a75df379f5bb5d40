// The values on the axes along which cases differ. docs/gate.md shows them.
#pragma once

#include <cstdint>

namespace hullcheck {

/// Where the vertices lie, for the kinds that can have many.
enum class Outline : std::uint8_t {
  parabola,
  circle,
  random,
  fixed,  ///< The normals of boxes and octagons, and a few slopes more.
};

/// A number of rows or points.
enum class Size : std::uint8_t { minimal, over_8, over_16, over_32, over_64, over_256, over_1024 };

/// What the rows or points that do not matter are like.
enum class Multiplicity : std::uint8_t {
  one_vertex,  ///< Many rows through one vertex; one point many times.
  parallel,    ///< Many parallel rows; many points with one x.
  collinear,   ///< Many rows along one edge; many points on one edge.
  late,  ///< Only the last rows make the set flat or empty; only the last points leave a line.
  mixed,
};

/// The bits in the largest of some numbers.
enum class Width : std::uint8_t {
  narrow,  ///< Up to 29.
  near_31,
  near_53,
  near_63,
  near_127,
  between,        ///< Any other up to 1,024.
  beyond_double,  ///< Over 1,024.
  edge,           ///< All that the promise allows.
};

enum class Scale : std::uint8_t {
  far,     ///< Far from the origin, for its size. It needs constants that are wider than normals.
  tiny,    ///< Close around the origin. It needs normals that are wider than constants.
  uneven,  ///< Two numbers have a ratio that no double holds. It needs `Width::beyond_double`.
  ordinary,
};

/// Of rows by their angle, and of points by x and then y.
enum class Order : std::uint8_t { shuffled, sorted, reversed, nearly_sorted };

enum class Spelling : std::uint8_t {
  scaled,    ///< Some rows are not in lowest terms.
  repeated,  ///< A row or a point comes twice.
  trivial,   ///< A row has the normal (0, 0).
  slanted,   ///< Caps at any angle, a point by three rows, the empty set by two or three.
  plain,
};

/// How two operands lie to each other.
enum class Position : std::uint8_t {
  equal,          ///< The second is the first, whatever was planned for it.
  nested,         ///< The second has been widened to hold the first.
  touching,       ///< A corner of the second rests on the first, from outside.
  shared_vertex,  ///< They have a vertex in common, and point any way from there.
  shared_edge,    ///< They lie on opposite sides of a line, and meet along it.
  shared_line,    ///< They lie on one side of a line, and overlap along it.
  collinear,      ///< Likewise, but far from each other along it.
  parallel,       ///< Likewise, but the second is lifted off the line. No other edges are parallel.
  opposite,       ///< The second is turned by π.
  facing,         ///< The second is mirrored and lifted, so that they face each other.
  apart,          ///< A gap separates them.
  crossing,       ///< Their boundaries cross many times.
  tiny_beside,    ///< One is tiny beside the other.
  /// Each has its own width and scale. In all other positions the second follows the first.
  independent,
};

/// The determinants of neighbouring normals.
enum class Products : std::uint8_t {
  unit,       ///< ±1, from factors whose product no double holds.
  vanishing,  ///< A multiple of 2^32 or 2^64, and so zero in a word.
  any,
};

/// How the numbers of real data arose from an exact figure, such as a grid or an outline.
enum class Arithmetic : std::uint8_t {
  exact,
  turned,         ///< By cos and sin, and perhaps scaled and shifted too.
  scaled,         ///< As by a change of unit.
  shifted,        ///< Near or far.
  interpolated,   ///< Points between others.
  two_routes,     ///< Points come again, after a way there and back.
  accumulated,    ///< A step was added again and again.
  typed,          ///< Short decimals near the origin.
  typed_far,      ///< Decimals on a map or a screen.
  noisy,          ///< Off by a few units in the last place.
  narrowed,       ///< Stored as floats.
  powers_of_ten,  ///< From all over the range, and perhaps mixed.
  at_range_ends,
};

}  // namespace hullcheck
