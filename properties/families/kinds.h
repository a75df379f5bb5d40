// What is known of each kind of set.
#pragma once

#include <hullcheck/sets.h>

#include <algorithm>
#include <array>
#include <bitset>

namespace hullcheck {

/// The directions in which a set recedes, from the fewest to the most.
enum class Cone : std::uint8_t { origin, ray, line, pointed, half_plane, plane };

struct KindFacts {
  Kind kind;
  int dimension;
  Cone cone;
  std::size_t fewest_rows;
  std::size_t fewest_points;
};

inline constexpr std::array<KindFacts, oracle::kind_count> all_kinds{{
    {Kind::empty, -1, Cone::origin, 1, 0},
    {Kind::plane, 2, Cone::plane, 0, 1},
    {Kind::half_plane, 2, Cone::half_plane, 1, 1},
    {Kind::strip, 2, Cone::line, 2, 2},
    {Kind::line, 1, Cone::line, 2, 1},
    {Kind::ray, 1, Cone::ray, 3, 1},
    {Kind::segment, 1, Cone::origin, 4, 2},
    {Kind::point, 0, Cone::origin, 3, 1},
    {Kind::wedge, 2, Cone::pointed, 2, 1},
    {Kind::half_strip, 2, Cone::ray, 3, 2},
    {Kind::unbounded, 2, Cone::pointed, 3, 2},
    {Kind::polygon, 2, Cone::origin, 3, 3},
}};

constexpr const KindFacts& facts_of(Kind kind) {
  return *std::ranges::find(all_kinds, kind, &KindFacts::kind);
}

/// A set of kinds, with one bit for each.
using Kinds = unsigned;

template <class... Each>
constexpr Kinds among(Each... kinds) {
  return ((1U << static_cast<unsigned>(kinds)) | ...);
}

inline constexpr Kinds any_kind = ~0U;
/// Those that can have any number of rows.
inline constexpr Kinds large_kinds = among(Kind::half_strip, Kind::unbounded, Kind::polygon);

constexpr bool can_be_large(Kind kind) { return (among(kind) & large_kinds) != 0; }

}  // namespace hullcheck
