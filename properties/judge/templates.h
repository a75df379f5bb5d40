// Boxes, zones and octagons: sets whose rows have only a few fixed normals.
#pragma once

#include <string_view>
#include <vector>

#include "judge/sets.h"
#include "model/affine.h"

namespace hullcheck {

std::string_view name(Template shape);
const std::vector<Ray>& normals_of(Template shape);

/// Whether the normal of `row` is a positive multiple of `normal`.
bool has_normal(const Row& row, const Ray& normal);
/// Whether each of `rows` has one of the shape's normals, or none.
bool has_shape(const Rows& rows, Template shape);

/// The least set of that shape around `set`, with a row for each normal in which it is bounded.
Rows best_around(const oracle::Set& set, Template shape);

/// The same rows of a shape with coefficients of 0 and ±1. Their constants are rounded up.
Rows with_unit_coefficients(Rows rows);
inline bool is_a_translation(const Affine& map) {
  return map.xx == map.divisor && map.yy == map.divisor && map.xy == 0 && map.yx == 0;
}

}  // namespace hullcheck
