#include "core/new_rows.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <utility>

namespace hull2d::detail {
namespace {

// A coefficient of the line through two corners is a difference of two products of coordinates.
// With coordinates below 2^B it is below 2^(2B+1): 63 bits hold it up to B = 31, 127 up to B = 63.
constexpr int narrow_corner_bits = 31;
constexpr int word_corner_bits = 63;

std::uint64_t magnitude(std::int64_t x) { return static_cast<std::uint64_t>(std::abs(x)); }
UInt128 magnitude(Int128 x) { return static_cast<UInt128>(x < 0 ? -x : x); }

constexpr std::uint64_t tabled = 64;
constexpr auto small_gcds = [] {
  std::array<std::array<std::uint8_t, tabled>, tabled> table{};
  for (std::uint8_t x = 0; x < tabled; ++x) {
    for (std::uint8_t y = 0; y < tabled; ++y) table[x][y] = std::gcd(x, y);
  }
  return table;
}();

/// Stein's algorithm, for arguments below 2^63. A table saves its last steps, and for small rows
/// all of them.
inline std::uint64_t gcd(std::uint64_t x, std::uint64_t y) {
  if ((x | y) < tabled) return small_gcds[x][y];
  if (x == 0 || y == 0) return x | y;
  const int twos = std::countr_zero(x | y);
  x >>= std::countr_zero(x);
  y >>= std::countr_zero(y);
  while ((x | y) >= tabled) {
    const auto difference = static_cast<std::int64_t>(x - y);
    if (difference == 0) return x << twos;
    y = std::min(x, y);
    x = magnitude(difference) >> std::countr_zero(static_cast<std::uint64_t>(difference));
  }
  return std::uint64_t{small_gcds[x][y]} << twos;
}

UInt128 gcd(UInt128 x, UInt128 y) {
  while (((x | y) >> 63) != 0) {
    if (y == 0) return x;
    x = std::exchange(y, x % y);
  }
  return gcd(static_cast<std::uint64_t>(x), static_cast<std::uint64_t>(y));
}

template <class N>
Inequality reduce(N a, N b, N c) {
  const auto divisor = gcd(magnitude(a), magnitude(b));
  const auto common = static_cast<N>(gcd(divisor, magnitude(c) % divisor));
  return {to_integer(a / common), to_integer(b / common), to_integer(c / common)};
}

Inequality reduce(mpz_class a, mpz_class b, mpz_class c) {
  return primitive(std::move(a), std::move(b), std::move(c));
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
auto magnitudes(const Corner<N>& p) {
  return magnitude(p.x) | magnitude(p.y) | magnitude(p.w);
}

}  // namespace

Inequality primitive(const Inequality& row) {
  if (fits(width_of(row), small_bits)) {
    return reduce(Words::small(row.a), Words::small(row.b), Words::small(row.c));
  }
  return primitive(row.a.to_mpz(), row.b.to_mpz(), row.c.to_mpz());
}

Inequality primitive(mpz_class a, mpz_class b, mpz_class c) {
  mpz_class divisor = ::gcd(a, b);
  divisor = ::gcd(divisor, c);
  if (divisor != 1) {
    for (mpz_class* x : {&a, &b, &c}) {
      mpz_divexact(x->get_mpz_t(), x->get_mpz_t(), divisor.get_mpz_t());
    }
  }
  return {a, b, c};
}

Inequality primitive(const mpq_class& a, const mpq_class& b, const mpq_class& c) {
  return reduce(mpz_class(a.get_num() * b.get_den() * c.get_den()),
                mpz_class(b.get_num() * a.get_den() * c.get_den()),
                mpz_class(c.get_num() * a.get_den() * b.get_den()));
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
  }
  return line_through(meet<mpz_class>(r1, r2), meet<mpz_class>(s1, s2));
}

Inequality connect(const Corner<std::int64_t>& from, const Corner<std::int64_t>& to) {
  if (((magnitudes(from) | magnitudes(to)) >> narrow_corner_bits) == 0)
    return line_through(from, to);
  return line_through(converted<Int128>(from), converted<Int128>(to));
}

Inequality through(const Inequality& r1, const Inequality& r2, const Inequality& direction) {
  // Every row meets the line at infinity, 0 <= 1, at the far end of its own boundary.
  return bridge(r1, r2, direction, Inequality{0, 0, 1});
}

}  // namespace hull2d::detail
