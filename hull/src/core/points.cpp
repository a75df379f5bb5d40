#include "core/points.h"

#include <stdexcept>

#include "core/arithmetic.h"

namespace hull2d::detail {

mpq_class quotient(const mpz_class& numerator, const mpz_class& denominator) {
  if (denominator == 0) throw std::invalid_argument("a point has a zero denominator");
  mpq_class result(numerator, denominator);
  result.canonicalize();
  return result;
}

Point intersection(const Inequality& r, const Inequality& s) {
  const Corner<mpz_class> corner = meet<mpz_class>(r, s);
  return {quotient(corner.x, corner.w), quotient(corner.y, corner.w)};
}

Point boundary_point(const Inequality& row) {
  return intersection(row, row.b.sign() != 0 ? Inequality{1, 0, 0} : Inequality{0, 1, 0});
}

Point checked(const Point& point) {
  return {quotient(point.x.get_num(), point.x.get_den()),
          quotient(point.y.get_num(), point.y.get_den())};
}

mpq_class evaluate(const Integer& a, const Integer& b, const Point& point) {
  return a.to_mpz() * point.x + b.to_mpz() * point.y;
}

}  // namespace hull2d::detail
