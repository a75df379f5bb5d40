// Between GMP's numbers and the machine's. Nothing is rounded in silence.
#pragma once

#include <hullcheck/sets.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace hullcheck {

/// Throws `std::range_error` unless `value` is whole and fits.
inline std::int64_t to_int64(const mpq_class& value) {
  if (value.get_den() != 1 || !value.get_num().fits_slong_p())
    throw std::range_error(value.get_str() + " is no int64_t");
  return value.get_num().get_si();
}

/// The very value. Throws `std::range_error` for a NaN or an infinity. It goes by the bits, which
/// -ffast-math cannot bend.
inline mpq_class from_double(double value) {
  constexpr unsigned fraction_bits = 52;
  constexpr unsigned least_power = 1074;
  constexpr std::uint64_t infinite = 0x7FF;
  std::uint64_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  const std::uint64_t magnitude = bits << 1 >> 1;
  if (magnitude >> fraction_bits == infinite) throw std::range_error("a number is NaN or infinite");
  if (magnitude >> fraction_bits != 0) return value;
  return (mpq_class(magnitude) >> least_power) * (magnitude == bits ? 1 : -1);
}

/// Throws `std::range_error` unless a double holds `value` exactly.
inline double to_double(const mpq_class& value) {
  const double result = abs(value) < mpq_class(1) << 1024 ? value.get_d() : 0;
  if (value != from_double(result)) throw std::range_error(value.get_str() + " is no double");
  return result;
}

/// The same for `double`, `float` or `std::int64_t`.
template <class Number>
Number to_number(const mpq_class& value) {
  if constexpr (std::is_integral_v<Number>) {
    return to_int64(value);
  } else {
    const double wide = to_double(value);
    if (std::fabs(wide) > std::numeric_limits<Number>::max() || static_cast<Number>(wide) != wide)
      throw std::range_error(value.get_str() + " is no float");
    return static_cast<Number>(wide);
  }
}

/// a, b and c of a row that was sent in doubles, divided by the power of two that takes the larger
/// of a and b to at most 1. Under `Promise::unit_normals`, the normal then has length 1.
inline std::array<double, 3> to_doubles(const Row& row) {
  const mpz_class below = std::max<mpz_class>(abs(row.a), abs(row.b)) - 1;
  const std::size_t shift = below > 0 ? mpz_sizeinbase(below.get_mpz_t(), 2) : 0;
  const auto part = [&](const mpz_class& value) { return to_double(mpq_class(value) >> shift); };
  return {part(row.a), part(row.b), part(row.c)};
}

inline mpz_class from_int64(std::int64_t value) { return static_cast<long>(value); }

/// The row a·x + b·y <= c, scaled to whole numbers.
inline Row whole_row(const mpq_class& a, const mpq_class& b, const mpq_class& c) {
  const mpz_class scale = lcm(lcm(a.get_den(), b.get_den()), c.get_den());
  return {mpz_class(a * scale), mpz_class(b * scale), mpz_class(c * scale)};
}

}  // namespace hullcheck
