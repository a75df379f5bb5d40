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

}  // namespace hull2d

std::size_t std::hash<hull2d::Inequality>::operator()(
    const hull2d::Inequality& row) const noexcept {
  std::size_t result = 0;
  for (const hull2d::Integer* value : {&row.a, &row.b, &row.c}) {
    result = hull2d::detail::mix(result, std::hash<hull2d::Integer>{}(*value));
  }
  return result;
}
