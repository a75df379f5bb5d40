// Where an affine map sends the set.
#include <algorithm>

#include "operations/situations.h"

namespace hullcheck {
namespace {

/// The terms of a new coordinate may be far larger than their sum.
mpq_class largest_term_of_image(const Applied& applied) {
  const mpq_class before = oracle::extent({&applied.p, 1}, 0);
  mpq_class largest;
  for (const auto& [a, b, c] : std::get<Affine>(applied.argument).lines())
    largest = std::max<mpq_class>({largest, abs(a) * before, abs(b) * before, abs(c)});
  return largest;
}

bool kills_a_ray(const Asked& asked) {
  const auto& map = std::get<Affine>(asked.argument);
  return rank_of(asked) == 1 && std::ranges::any_of(asked.p.rays(), [&](const Ray& ray) {
           return map.xx * ray.x + map.xy * ray.y == 0 && map.yx * ray.x + map.yy * ray.y == 0;
         });
}

bool kills_a_segment(const Asked& asked) {
  return rank_of(asked) == 1 && asked.p.dimension() == 1 && asked.result.dimension() == 0;
}

}  // namespace

Operation image_operation() {
  return {.signature = {.name = "image", .sets = 1, .takes = Affine{}},
          .rule = SetRule{.truth =
                              [](const Applied& a) {
                                return image(a.p, std::get<Affine>(a.argument).lines());
                              },
                          .largest_term = largest_term_of_image},
          .situations = {
              by_a_translation,
              by_a_reflection,
              by_a_constant_map,
              {"flattens",
               [](const Asked& a) { return a.p.dimension() == 2 && a.result.dimension() == 1; }},
              {"kills-a-ray", kills_a_ray},
              {"kills-a-segment", kills_a_segment}}};
}

}  // namespace hullcheck
