#include "core/arithmetic.h"

namespace hull2d::detail {

int Exact::cross(const Integer& a, const Integer& b, const Integer& c, const Integer& d) {
  return Direct<mpz_class>::cross(a, b, c, d);
}

int Exact::side(const Inequality& r, const Inequality& s, const Inequality& t) {
  return Direct<mpz_class>::side(r, s, t);
}

int Adaptive::wide_cross(const Integer& a, const Integer& b, const Integer& c, const Integer& d) {
  const std::optional<int> sign = Filter::cross(a, b, c, d);
  return sign ? *sign : Exact::cross(a, b, c, d);
}

int Adaptive::wide_side(const Inequality& r, const Inequality& s, const Inequality& t) {
  const std::optional<int> sign = Filter::side(r, s, t);
  return sign ? *sign : Exact::side(r, s, t);
}

}  // namespace hull2d::detail
