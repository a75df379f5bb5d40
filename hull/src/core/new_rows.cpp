#include "core/new_rows.h"

#include "core/gcd.h"
#include "core/wide_gcd.h"

namespace hull2d::detail {
namespace {

// A coefficient of the line through two corners is a difference of two products of coordinates.
// With coordinates below 2^B it is below 2^(2B+1): 63 bits hold it up to B = 31, 127 up to B = 63.
constexpr int narrow_corner_bits = 31;
constexpr int word_corner_bits = 63;

template <class N>
  requires(!std::is_class_v<N>)
Inequality reduce(N a, N b, N c) {
  const auto divisor = gcd(magnitude(a), magnitude(b));
  // For single words, dividing by 1 costs less than a mispredicted branch.
  if (sizeof(N) > sizeof(std::int64_t) && divisor == 1)
    return {to_integer(a), to_integer(b), to_integer(c)};
  const auto common = static_cast<N>(gcd(divisor, magnitude(c) % divisor));
  return {to_integer(a / common), to_integer(b / common), to_integer(c / common)};
}

/// Nothing if the three have no common divisor.
std::optional<Inequality> divided_by_gcd(mpz_srcptr a, mpz_srcptr b, mpz_srcptr c) {
  mpz_class divisor;
  wide_gcd(divisor, a, b);
  if (divisor != 1) mpz_gcd(divisor.get_mpz_t(), divisor.get_mpz_t(), c);
  if (divisor == 1) return std::nullopt;
  mpz_class part;
  const auto divided = [&](mpz_srcptr value) {
    mpz_divexact(part.get_mpz_t(), value, divisor.get_mpz_t());
    return Integer(part);
  };
  return Inequality{divided(a), divided(b), divided(c)};
}

Inequality reduce_wide(mpz_srcptr a, mpz_srcptr b, mpz_srcptr c) {
  std::optional<Inequality> row = divided_by_gcd(a, b, c);
  return row ? std::move(*row) : Inequality{Words::from(a), Words::from(b), Words::from(c)};
}

Inequality reduce(const mpz_class& a, const mpz_class& b, const mpz_class& c) {
  return reduce_wide(a.get_mpz_t(), b.get_mpz_t(), c.get_mpz_t());
}

Inequality reduce(const Limbs& a, const Limbs& b, const Limbs& c) {
  std::array<__mpz_struct, 3> views;
  return reduce_wide(a.viewed(&views[0]), b.viewed(&views[1]), c.viewed(&views[2]));
}

template <class N>
Inequality line_through(const Corner<N>& p, const Corner<N>& q) {
  return reduce(N(q.y * p.w - p.y * q.w), N(p.x * q.w - q.x * p.w), N(p.x * q.y - q.x * p.y));
}

template <class To, class From>
Corner<To> converted(const Corner<From>& p) {
  return {static_cast<To>(p.x), static_cast<To>(p.y), static_cast<To>(p.w)};
}

template <class N>
Corner<N> loaded(const Corner<Integer>& p) {
  return {load<N>(p.x), load<N>(p.y), load<N>(p.w)};
}

template <class N>
auto magnitudes(const Corner<N>& p) {
  return magnitude(p.x) | magnitude(p.y) | magnitude(p.w);
}

}  // namespace

Inequality primitive(const Inequality& row) {
  if (fits(width_of(row), small_bits)) {
    return reduce(Words::small(row.a), Words::small(row.b), Words::small(row.c));
  }
  std::optional<Inequality> divided =
      divided_by_gcd(GmpView(row.a).get(), GmpView(row.b).get(), GmpView(row.c).get());
  return divided ? std::move(*divided) : row;
}

Inequality primitive(std::int64_t a, std::int64_t b, std::int64_t c) { return reduce(a, b, c); }

Inequality primitive(const Limbs& a, const Limbs& b, const Limbs& c) { return reduce(a, b, c); }

Inequality primitive(const Limbs& a, const Limbs& b, const Limbs& c, std::uint64_t multiple) {
  __mpz_struct view;
  for (const Limbs* number : {&a, &b, &c})
    multiple = mpz_gcd_ui(nullptr, number->viewed(&view), multiple);
  mpz_class part;
  const auto divided = [&](const Limbs& number) {
    mpz_divexact_ui(part.get_mpz_t(), number.viewed(&view), multiple);
    return Integer(part);
  };
  return {divided(a), divided(b), divided(c)};
}

Inequality bridge(const Inequality& r1, const Inequality& r2, const Inequality& s1,
                  const Inequality& s2) {
  // Small coefficients give coordinates below 2^125.
  if (fits(width_of(r1) | width_of(r2) | width_of(s1) | width_of(s2), small_bits)) {
    const Corner<Int128> p = meet<Int128>(r1, r2);
    const Corner<Int128> q = meet<Int128>(s1, s2);
    if (((magnitudes(p) | magnitudes(q)) >> word_corner_bits) == 0) {
      return connect(converted<std::int64_t>(p), converted<std::int64_t>(q));
    }
    return reduce(Limbs::cross(q.y, q.w, p.y, p.w), Limbs::cross(p.x, p.w, q.x, q.w),
                  Limbs::cross(p.x, p.y, q.x, q.y));
  }
  if (Limbs::can_take_rows(r1, r2, s1, s2))
    return line_through(meet<Limbs>(r1, r2), meet<Limbs>(s1, s2));
  return line_through(meet<mpz_class>(r1, r2), meet<mpz_class>(s1, s2));
}

Inequality connect(const Corner<std::int64_t>& from, const Corner<std::int64_t>& to) {
  if (((magnitudes(from) | magnitudes(to)) >> narrow_corner_bits) == 0)
    return line_through(from, to);
  return line_through(converted<Int128>(from), converted<Int128>(to));
}

Inequality connect(const Corner<Integer>& from, const Corner<Integer>& to) {
  const auto width = [](const Corner<Integer>& p) {
    return width_of(p.x) | width_of(p.y) | width_of(p.w);
  };
  if (fits(width(from) | width(to), small_bits))
    return connect(loaded<std::int64_t>(from), loaded<std::int64_t>(to));
  return line_through(loaded<mpz_class>(from), loaded<mpz_class>(to));
}

Inequality through(const Inequality& r1, const Inequality& r2, const Inequality& direction) {
  // Every row meets the line at infinity, 0 <= 1, at the far end of its own boundary.
  return bridge(r1, r2, direction, Inequality{0, 0, 1});
}

}  // namespace hull2d::detail
