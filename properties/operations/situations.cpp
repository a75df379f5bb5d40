#include "operations/situations.h"

#include <algorithm>

#include "judge/templates.h"

namespace hullcheck {

bool sticks_out_by_a_hair(const oracle::Set& inner, const oracle::Set& outer) {
  constexpr int hairs = 1'000'000;
  if (is_empty(outer) || escaping_direction(inner, outer)) return false;
  const std::optional<oracle::Excess> worst = oracle::furthest_outside(inner, outer);
  const mpq_class hair = oracle::extent(std::array{inner}) / hairs;
  return worst && !(oracle::Distance{hair * hair} < worst->distance);
}

bool sticks_out_by_a_ray(const oracle::Set& inner, const oracle::Set& outer) {
  const Points points = inner.generators().points;
  return !is_empty(inner) && !is_empty(outer) && escaping_direction(inner, outer) &&
         std::ranges::all_of(points, [&](const Point& point) { return outer.contains(point); });
}

bool are_both_filled(const Asked& asked) { return !is_empty(asked.p) && !is_empty(asked.q); }

int rank_of(const Asked& asked) {
  const auto& map = std::get<Affine>(asked.argument);
  if (!map.is_singular()) return 2;
  return map.xx != 0 || map.xy != 0 || map.yx != 0 || map.yy != 0 ? 1 : 0;
}

constexpr OwnSituation same_sets{"same-sets",
                                 [](const Asked& a) { return are_both_filled(a) && a.p == a.q; }};
constexpr OwnSituation first_empty{"first-empty",
                                   [](const Asked& a) { return is_empty(a.p) && !is_empty(a.q); }};
constexpr OwnSituation second_empty{"second-empty",
                                    [](const Asked& a) { return !is_empty(a.p) && is_empty(a.q); }};
constexpr OwnSituation both_empty{"both-empty",
                                  [](const Asked& a) { return is_empty(a.p) && is_empty(a.q); }};
constexpr OwnSituation dimension_grows{
    "dimension-grows",
    [](const Asked& a) { return are_both_filled(a) && a.result.dimension() > a.p.dimension(); }};
constexpr OwnSituation second_out_by_a_hair{
    "second-out-by-a-hair", [](const Asked& a) { return sticks_out_by_a_hair(a.q, a.p); }};
constexpr OwnSituation second_out_by_a_ray{
    "second-out-by-a-ray", [](const Asked& a) { return sticks_out_by_a_ray(a.q, a.p); }};
constexpr OwnSituation touching_from_inside{
    "touching-from-inside", [](const Asked& a) {
      const auto is_touched = [&](const Row& row) {
        return a.q.maximum(row.a, row.b) == mpq_class(row.c);
      };
      return a.p != a.q && a.p.includes(a.q) && std::ranges::any_of(a.p.rows(), is_touched);
    }};
constexpr OwnSituation by_a_translation{
    "translation", [](const Asked& a) { return is_a_translation(std::get<Affine>(a.argument)); }};
constexpr OwnSituation by_a_reflection{"reflection", [](const Asked& a) {
                                         const auto& map = std::get<Affine>(a.argument);
                                         return map.xx * map.yy < map.xy * map.yx;
                                       }};
constexpr OwnSituation by_a_constant_map{
    "constant-map", [](const Asked& a) { return rank_of(a) == 0 && !is_empty(a.result); }};

}  // namespace hullcheck
