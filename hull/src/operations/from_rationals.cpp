#include <hull2d/inequality.h>

#include <stdexcept>

#include "core/new_rows.h"

namespace hull2d {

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
