#include "judge/templates.h"

#include <algorithm>

namespace hullcheck {

std::string_view name(Template shape) {
  if (shape == Template::box) return "box";
  return shape == Template::zone ? "zone" : "octagon";
}

const std::vector<Ray>& normals_of(Template shape) {
  static const std::vector<Ray> of_boxes{{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
  static const std::vector<Ray> of_zones{{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}};
  static const std::vector<Ray> of_octagons{{1, 0},  {1, 1},   {0, 1},  {-1, 1},
                                            {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};
  if (shape == Template::box) return of_boxes;
  return shape == Template::zone ? of_zones : of_octagons;
}

bool has_normal(const Row& row, const Ray& normal) {
  return row.a * normal.y == row.b * normal.x && row.a * normal.x + row.b * normal.y > 0;
}

bool has_shape(const Rows& rows, Template shape) {
  return std::ranges::all_of(rows, [&](const Row& row) {
    return is_trivial(row) || std::ranges::any_of(normals_of(shape), [&](const Ray& normal) {
             return has_normal(row, normal);
           });
  });
}

Rows best_around(const oracle::Set& set, Template shape) {
  if (set.kind() == Kind::empty) return set.rows();
  Rows rows;
  for (const auto& [a, b] : normals_of(shape)) {
    if (const std::optional<mpq_class> most = set.maximum(a, b))
      rows.push_back({a * most->get_den(), b * most->get_den(), most->get_num()});
  }
  return rows;
}

Rows with_unit_coefficients(Rows rows) {
  for (auto& [a, b, c] : rows) {
    const mpz_class scale = std::max<mpz_class>({abs(a), abs(b), 1});
    a /= scale;
    b /= scale;
    mpz_cdiv_q(c.get_mpz_t(), c.get_mpz_t(), scale.get_mpz_t());
  }
  return rows;
}

}  // namespace hullcheck
