#include <hull2d/inequality.h>

#include <stdexcept>

#include "core/binary.h"
#include "core/new_rows.h"
#include "core/words.h"

namespace hull2d {

Inequality Inequality::from_doubles(double a, double b, double c) {
  for (const double value : {a, b, c}) {
    if (!detail::is_finite(value)) throw std::invalid_argument("a coefficient is NaN or infinite");
  }
  const auto [x, y, constant] = detail::made_whole<3>({a, b, c});
  if (x == 0 && y == 0) return {0, 0, constant.sign()};
  return detail::primitive({x, y, constant});
}

Inequality Inequality::from_rationals(const mpq_class& a, const mpq_class& b, const mpq_class& c) {
  const mpz_class scale = lcm(lcm(a.get_den(), b.get_den()), c.get_den());
  if (scale == 0) throw std::invalid_argument("a coefficient has a zero denominator");
  const auto whole = [&](const mpq_class& value) {
    return Integer(value.get_num() * (scale / value.get_den()));
  };
  const Inequality row{whole(a), whole(b), whole(c)};
  if (row.a == 0 && row.b == 0) return {0, 0, row.c.sign()};
  return detail::primitive(row);
}

}  // namespace hull2d

std::size_t std::hash<hull2d::Inequality>::operator()(
    const hull2d::Inequality& row) const noexcept {
  std::size_t result = 0;
  for (const hull2d::Integer* value : {&row.a, &row.b, &row.c}) {
    result = hull2d::detail::mix(result, std::hash<hull2d::Integer>{}(*value));
  }
  return result;
}
