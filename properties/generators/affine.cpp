#include "generators/affine.h"

#include <utility>

namespace hullcheck {

Rows Affine::operator()(const Rows& rows) const {
  const mpz_class determinant = xx * yy - xy * yx;
  const int sign = sgn(determinant);
  Rows image;
  image.reserve(rows.size());
  for (const Row& row : rows) {
    const mpz_class a = sign * (row.a * yy - row.b * yx);
    const mpz_class b = sign * (row.b * xx - row.a * xy);
    image.push_back(lowest_terms({a * w, b * w, row.c * abs(determinant) + a * tx + b * ty}));
  }
  return image;
}

Affine random_symmetry(Random& random) {
  Affine map{random.sign(), 0, 0, random.sign(), random.between(-2, 2), random.between(-2, 2), 1};
  if (random.one_in(2)) {
    std::swap(map.xx, map.xy);
    std::swap(map.yx, map.yy);
  }
  return map;
}

Affine random_affine(Random& random, std::size_t bits) {
  const auto entry = [&] { return random.integer(bits); };
  Affine map{entry(), entry(), entry(), entry(), entry(), entry(), 1};
  if (random.one_in(3)) map.w += abs(entry());
  if (random.one_in(6)) map.xy = map.yx = 0;
  // Adding k to the diagonal gives a determinant that is quadratic in k, with at most two zeros.
  while (map.xx * map.yy == map.xy * map.yx) {
    ++map.xx;
    ++map.yy;
  }
  return map;
}

Row lowest_terms(Row row) {
  const mpz_class common = gcd(gcd(row.a, row.b), row.c);
  if (common <= 1) return row;
  return {row.a / common, row.b / common, row.c / common};
}

Row opposite(const Row& row) { return {-row.a, -row.b, -row.c}; }

Row combination(const mpz_class& j, const Row& r, const mpz_class& k, const Row& s) {
  return {j * r.a + k * s.a, j * r.b + k * s.b, j * r.c + k * s.c};
}

Row row_through(const oracle::Point& point, const mpz_class& a, const mpz_class& b) {
  const mpq_class c = a * point.x + b * point.y;
  return {a * c.get_den(), b * c.get_den(), c.get_num()};
}

}  // namespace hullcheck
