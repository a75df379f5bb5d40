#include "drawing/corners.h"

namespace hull2d::drawing {

Corner Corner::of(const Point& point) {
  return {point.x.get_num() * point.y.get_den(), point.y.get_num() * point.x.get_den(),
          point.x.get_den() * point.y.get_den()};
}

Point Corner::rounded(std::size_t places) const {
  const auto coordinate = [&](const mpz_class& top) -> mpq_class {
    mpz_class steps = top << places;
    mpz_fdiv_q(steps.get_mpz_t(), steps.get_mpz_t(), w.get_mpz_t());
    return mpq_class(steps) >> places;
  };
  return {coordinate(x), coordinate(y)};
}

std::vector<Corner> corners_of(const Polyhedron& set) {
  std::vector<Corner> corners;
  const RowView rows = set.inequalities();
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Inequality& r = rows[i];
    const Inequality& s = rows[(i + 1) % rows.size()];
    const Integer w = r.a * s.b - s.a * r.b;
    if (w.sign() > 0)
      corners.push_back(
          {(r.c * s.b - s.c * r.b).to_mpz(), (r.a * s.c - s.a * r.c).to_mpz(), w.to_mpz()});
  }
  return corners;
}

Corner nearest_on_boundary(const Inequality& row, const Corner& from) {
  const mpz_class a = row.a.to_mpz();
  const mpz_class b = row.b.to_mpz();
  const mpz_class norm = a * a + b * b;
  const mpz_class step = row.c.to_mpz() * from.w - a * from.x - b * from.y;
  return {from.x * norm + step * a, from.y * norm + step * b, from.w * norm};
}

}  // namespace hull2d::drawing
