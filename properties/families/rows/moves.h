// Geometric mutations. Changing bytes seldom makes three lines meet in a point; these do.
#pragma once

#include <cstddef>
#include <cstdint>

#include "families/random.h"
#include "model/measures.h"

namespace hullcheck {

enum class Move : std::uint8_t {
  negate,          ///< A row turns into its opposite.
  add_opposite,    ///< A row becomes an equality.
  shift,           ///< A row moves parallel to itself.
  through_vertex,  ///< A row moves parallel to itself, onto a vertex of either operand.
  copy_across,     ///< A row goes into the other operand too.
  word_limit,      ///< One coefficient goes to a word limit.
  scale_to_limit,  ///< A row is scaled to just under a word limit, and then is off by one.
  fill_tier,       ///< An operand gives way to one that is at the limit of a tier throughout.
  add_row,
  drop_row,
  map_both,    ///< One affine map moves both operands.
  along_axis,  ///< An operand, or the pair, takes some value on one of the generators' axes.
};

inline constexpr std::size_t move_count = 12;

/// For a hull of points, the row (a, b, c) is the point (a/c, b/c). Rows through one point are then
/// points on one line, so the moves keep their use.
Generators points_for(const Rows& rows, const Promise& promise);
Rows rows_for(const Generators& set);

/// `input` is two lists of rows.
void apply(Move move, Input& input, Random& random);

}  // namespace hullcheck
