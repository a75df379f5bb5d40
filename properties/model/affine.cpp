#include "model/affine.h"

namespace hullcheck {

MapLines Affine::lines() const {
  const mpq_class by = divisor;
  return {{{xx / by, xy / by, tx / by}, {yx / by, yy / by, ty / by}}};
}

Affine Affine::of(const MapLines& lines) {
  const auto& [x, y] = lines;
  mpz_class common = 1;
  for (std::size_t i = 0; i < x.size(); ++i)
    common = lcm(common, lcm(x.at(i).get_den(), y.at(i).get_den()));
  const auto whole = [&](const mpq_class& value) { return mpz_class(value * common); };
  return {.xx = whole(x[0]),
          .xy = whole(x[1]),
          .yx = whole(y[0]),
          .yy = whole(y[1]),
          .tx = whole(x[2]),
          .ty = whole(y[2]),
          .divisor = common};
}

Rows Affine::operator()(const Rows& rows) const {
  const mpz_class determinant = xx * yy - xy * yx;
  const int sign = sgn(determinant);
  Rows image;
  image.reserve(rows.size());
  for (const Row& row : rows) {
    const mpz_class a = sign * (row.a * yy - row.b * yx);
    const mpz_class b = sign * (row.b * xx - row.a * xy);
    image.push_back(
        lowest_terms({a * divisor, b * divisor, row.c * abs(determinant) + a * tx + b * ty}));
  }
  return image;
}

bool is_trivial(const Row& row) { return row.a == 0 && row.b == 0; }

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
