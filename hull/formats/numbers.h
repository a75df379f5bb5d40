// Exact numbers, as every format spells them.
#pragma once

#include <hull2d/generators.h>
#include <hull2d/inequality.h>

#include <cstddef>
#include <string_view>

#include "support/source.h"

namespace hull2d::formats {

/// A fraction in lowest terms. Small integers, which most input is made of, never reach GMP.
struct Number {
  Integer numerator;
  Integer denominator = 1;

  static Number of(const mpq_class& value) { return {value.get_num(), value.get_den()}; }
  [[nodiscard]] mpq_class to_mpq() const { return {numerator.to_mpz(), denominator.to_mpz()}; }
  [[nodiscard]] int sign() const { return numerator.sign(); }
};

Number sum_of(const Number& x, const Number& y);
Number product_of(const Number& x, const Number& y);

// Two of the three numbers in a term are zero, so these spare the call.
inline Number operator-(const Number& x) {
  return x.numerator == 0 ? Number{} : Number{-x.numerator, x.denominator};
}
inline Number operator+(const Number& x, const Number& y) {
  return x.numerator == 0 ? y : y.numerator == 0 ? x : sum_of(x, y);
}
inline Number operator*(const Number& x, const Number& y) {
  return x.numerator == 0 ? Number{} : product_of(x, y);
}
Number operator/(const Number& x, const Number& y);

/// The row a·x + b·y <= c, scaled by the least common denominator.
Inequality make_row(const Number& a, const Number& b, const Number& c);
Ray make_ray(const Number& x, const Number& y);
inline Point make_point(const Number& x, const Number& y) { return {x.to_mpq(), y.to_mpq()}; }

/// Whether `word` spells a NaN or an infinity.
bool is_not_finite(std::string_view word);

/// Whether `NumberReader::literal` takes `piece`, or Julia's quotient of two such.
bool is_literal(std::string_view piece);

/// Reads the numbers of one source, and holds them to the limits.
class NumberReader {
 public:
  explicit NumberReader(const Source& source) : source_(source) {}

  /// `piece` is a whole decimal, by `decimal_length`.
  Number decimal(std::string_view piece);
  /// All of `piece`: a decimal or a quotient of two, with signs.
  Number number(std::string_view piece, char mark = '.');
  /// The same, or a number as source code has it: with a suffix such as `f`, `L` or `_f64`, with
  /// Fortran's or Julia's letter for the exponent, or in hexadecimal.
  Number literal(std::string_view piece, char mark = '.');
  /// Fails at `piece` if `divisor` is zero.
  [[nodiscard]] Number quotient(const Number& x, const Number& divisor,
                                std::string_view piece) const;
  /// Fails at `piece`, which is no number, with the likeliest cause.
  [[noreturn]] void refuse(std::string_view piece) const;

 private:
  Number hexadecimal(std::string_view digits, std::string_view piece);
  Number long_decimal(std::string_view piece);
  [[noreturn]] void refuse_length(std::string_view piece) const;
  long exponent(std::string_view text, std::string_view piece);

  const Source& source_;
  std::size_t exponent_total_ = 0;
};

}  // namespace hull2d::formats
