#include <hull2d/inequality.h>

#include <cmath>
#include <stdexcept>

#include "core/new_rows.h"
#include "core/words.h"

namespace hull2d {

Inequality Inequality::from_doubles(double a, double b, double c) {
  for (const double value : {a, b, c}) {
    if (!std::isfinite(value)) throw std::invalid_argument("a coefficient is NaN or infinite");
  }
  if (a == 0 && b == 0) return {0, 0, sgn(mpq_class(c))};
  return detail::primitive(mpq_class(a), mpq_class(b), mpq_class(c));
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
