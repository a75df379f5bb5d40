#include "rows/maps.h"

#include <utility>

namespace hullcheck {

Affine random_symmetry(Random& random) {
  Affine map{.xx = random.sign(),
             .yy = random.sign(),
             .tx = random.between(-2, 2),
             .ty = random.between(-2, 2)};
  if (random.one_in(2)) {
    std::swap(map.xx, map.xy);
    std::swap(map.yx, map.yy);
  }
  return map;
}

Affine random_affine(Random& random, std::size_t bits) {
  constexpr std::size_t divided_one_in = 3;
  constexpr std::size_t diagonal_one_in = 6;
  const auto entry = [&] { return random.integer(bits); };
  Affine map{
      .xx = entry(), .xy = entry(), .yx = entry(), .yy = entry(), .tx = entry(), .ty = entry()};
  if (random.one_in(divided_one_in)) map.divisor += abs(entry());
  if (random.one_in(diagonal_one_in)) map.xy = map.yx = 0;
  // Adding k to the diagonal gives a determinant that is quadratic in k, with at most two zeros.
  while (map.is_singular()) {
    ++map.xx;
    ++map.yy;
  }
  return map;
}

}  // namespace hullcheck
