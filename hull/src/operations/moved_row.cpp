#include "operations/moved_row.h"

#include "core/gcd.h"
#include "core/new_rows.h"

namespace hull2d::detail {
namespace {

/// The constant is a sum like that of `side`, so the same tiers hold it.
template <class N>
std::array<N, 3> moved_in(const Inequality& row, const Corner<N>& by, int sign) {
  const N a = load<N>(row.a);
  const N b = load<N>(row.b);
  const N way = a * by.x + b * by.y;
  const N place = load<N>(row.c) * by.w;
  return {a * by.w, b * by.w, sign > 0 ? N(place + way) : N(place - way)};
}

template <class N>
Inequality moved_and_reduced(const Inequality& row, const Corner<N>& by, int sign) {
  const auto [a, b, c] = moved_in(row, by, sign);
  if constexpr (std::same_as<N, mpz_class>) {
    return primitive({a, b, c});
  } else if constexpr (std::same_as<N, Limbs>) {
    return primitive(a, b, c);
  } else {
    // The gcd of the new normal is known from that of the old, which is far shorter.
    const auto divisor =
        gcd(magnitude(Words::small(row.a)), magnitude(Words::small(row.b))) * magnitude(by.w);
    const auto common = static_cast<N>(gcd(divisor, magnitude(c) % divisor));
    return {to_integer(a / common), to_integer(b / common), to_integer(c / common)};
  }
}

/// Moving back would give w² times the row, so the new row's common factor divides that word.
Inequality moved_by_a_narrow_corner(const Inequality& row, const Corner<std::int64_t>& by,
                                    int sign) {
  const auto [a, b, c] = moved_in(row, Corner<Limbs>{Limbs(by.x), Limbs(by.y), Limbs(by.w)}, sign);
  return primitive(a, b, c, magnitude(by.w) * magnitude(by.w));
}

}  // namespace

Inequality moved(const Inequality& row, const Inequality& r1, const Inequality& r2, int sign) {
  const Width width = width_of(row) | width_of(r1) | width_of(r2);
  if (fits(width, narrow_bits)) return moved_and_reduced(row, meet<std::int64_t>(r1, r2), sign);
  if (fits(width, word_bits)) return moved_and_reduced(row, meet<Int128>(r1, r2), sign);
  // Then w is below 2^31.
  constexpr int narrow_corner_rows = 15;
  if (Limbs::can_take_rows(row) && fits(width_of(r1) | width_of(r2), narrow_corner_rows))
    return moved_by_a_narrow_corner(row, meet<std::int64_t>(r1, r2), sign);
  if (Limbs::can_take_rows(row, r1, r2)) return moved_and_reduced(row, meet<Limbs>(r1, r2), sign);
  return moved_and_reduced(row, meet<mpz_class>(r1, r2), sign);
}

}  // namespace hull2d::detail
