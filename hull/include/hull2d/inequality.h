#pragma once

#include <hull2d/integer.h>

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>

namespace hull2d {

/// The row a·x + b·y <= c. With a = b = 0 it is always true or always false.
struct Inequality {
  Integer a;
  Integer b;
  Integer c;

  /// The row with exactly these binary values, scaled to integers: 0.1 is not 1/10 here.
  /// Throws `std::invalid_argument` for a NaN or an infinity.
  static Inequality from_doubles(double a, double b, double c);
  /// The same for fractions. Throws `std::invalid_argument` for a zero denominator.
  static Inequality from_rationals(const mpq_class& a, const mpq_class& b, const mpq_class& c);

  /// Compares coefficients: 2x <= 2 differs from x <= 1.
  friend bool operator==(const Inequality&, const Inequality&) = default;
};

/// The row as the text format spells it, such as `-x - 3y <= 8`.
std::string to_string(const Inequality& row, std::string_view x = "x", std::string_view y = "y");
std::ostream& operator<<(std::ostream& out, const Inequality& row);

}  // namespace hull2d

template <>
struct std::hash<hull2d::Inequality> {
  std::size_t operator()(const hull2d::Inequality& row) const noexcept;
};
