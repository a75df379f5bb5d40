#include "core/division.h"

#include "core/arithmetic.h"

namespace hull2d::detail {
namespace {

Integer wide_floor(mpz_srcptr above, mpz_srcptr below) {
  mpz_class result;
  mpz_fdiv_q(result.get_mpz_t(), above, below);
  return result;
}

template <class N>
N value_at(const Corner<N>& corner, const Integer& a, const Integer& b) {
  return load<N>(a) * corner.x + load<N>(b) * corner.y;
}

}  // namespace

Integer floor_quotient(const Integer& above, const Integer& below) {
  if (Words::is_small(above) && Words::is_small(below)) {
    const std::int64_t top = Words::small(above);
    const std::int64_t bottom = Words::small(below);
    return top / bottom - static_cast<int>(top % bottom < 0);
  }
  return wide_floor(GmpView(above).get(), GmpView(below).get());
}

Integer floor_at_corner(const Inequality& r, const Inequality& s, const Integer& a,
                        const Integer& b) {
  if (fits(width_of(r) | width_of(s) | width_of(a) | width_of(b), word_bits)) {
    const Corner<Int128> corner = meet<Int128>(r, s);
    const Int128 value = value_at(corner, a, b);
    const Int128 quotient = value / corner.w;
    return to_integer(quotient - static_cast<int>(quotient * corner.w > value));
  }
  if (Limbs::can_take_rows(r, s) && Limbs::can_take(a, b)) {
    const Corner<Limbs> corner = meet<Limbs>(r, s);
    std::array<__mpz_struct, 2> views;
    return wide_floor(value_at(corner, a, b).viewed(&views[0]), corner.w.viewed(&views[1]));
  }
  const Corner<Integer> corner = meet<Integer>(r, s);
  return floor_quotient(value_at(corner, a, b), corner.w);
}

Integer power_of_two(std::size_t exponent) {
  if (exponent < small_bits) return std::int64_t{1} << exponent;
  return mpz_class(1) << exponent;
}

}  // namespace hull2d::detail
