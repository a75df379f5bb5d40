#include "formats/numbers.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <string>

#include "support/characters.h"
#include "support/input_limits.h"

namespace hull2d::formats {
namespace {

inline bool whole(const Number& x, const Number& y) {
  return x.denominator == 1 && y.denominator == 1;
}

/// Removes a leading sign, and tells whether it was a minus.
bool take_sign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

}  // namespace

Number sum_of(const Number& x, const Number& y) {
  return whole(x, y) ? Number{x.numerator + y.numerator} : Number::of(x.to_mpq() + y.to_mpq());
}

Number product_of(const Number& x, const Number& y) {
  return whole(x, y) ? Number{x.numerator * y.numerator} : Number::of(x.to_mpq() * y.to_mpq());
}

Number operator/(const Number& x, const Number& y) {
  return whole(y, y) && y.numerator == 1 ? x : Number::of(x.to_mpq() / y.to_mpq());
}

Inequality make_row(const Number& a, const Number& b, const Number& c) {
  if (whole(a, b) && whole(b, c)) return {a.numerator, b.numerator, c.numerator};
  const mpz_class common =
      lcm(lcm(a.denominator.to_mpz(), b.denominator.to_mpz()), c.denominator.to_mpz());
  const auto scaled = [&](const Number& x) {
    return x.numerator * Integer(common / x.denominator.to_mpz());
  };
  return {scaled(a), scaled(b), scaled(c)};
}

Ray make_ray(const Number& x, const Number& y) {
  const Inequality scaled = make_row(x, y, {});
  return {scaled.a, scaled.b};
}

bool is_not_finite(std::string_view word) {
  take_sign(word);
  return same_word(word, "nan") || same_word(word, "inf") || same_word(word, "infinity") ||
         word == "oo" || word == "∞";
}

long NumberReader::exponent(std::string_view text, std::string_view piece) {
  const bool negative = take_sign(text);
  std::size_t value = 0;
  for (const char c : text) {
    value = value * 10 + static_cast<std::size_t>(c - '0');
    if (value > limits::exponent) {
      source_.fail(piece, fmt::format("the exponent is over the limit of {}", limits::exponent));
    }
  }
  if (value > limits::free_exponent) exponent_total_ += value;
  if (exponent_total_ > limits::exponent_total) {
    source_.fail(piece, fmt::format("the exponents of this input add up to over the limit of {}",
                                    limits::exponent_total));
  }
  return negative ? -static_cast<long>(value) : static_cast<long>(value);
}

Number NumberReader::decimal(std::string_view piece) {
  if (piece.size() <= 18) {
    long value = 0;
    const char* at = piece.begin();
    for (; at != piece.end() && is_digit(*at); ++at) value = value * 10 + (*at - '0');
    if (at == piece.end()) return {value};
  }
  return long_decimal(piece);
}

Number NumberReader::long_decimal(std::string_view piece) {
  const std::size_t whole_digits = skip_digits(piece, 0);
  const bool has_mark = whole_digits < piece.size() && to_lower(piece[whole_digits]) != 'e';
  const std::size_t first = whole_digits + (has_mark ? 1 : 0);
  const std::size_t end = skip_digits(piece, first);
  if (whole_digits + end - first > limits::digits) refuse_length(piece);
  long shift = -static_cast<long>(end - first);
  if (end < piece.size()) shift += exponent(piece.substr(end + 1), piece);

  const mpz_class digits(
      std::string(piece.substr(0, whole_digits)).append(piece.substr(first, end - first)), 10);
  if (shift == 0) return {digits};
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, static_cast<unsigned long>(std::abs(shift)));
  if (shift > 0) return {digits * power};
  mpq_class value(digits, power);
  value.canonicalize();
  return Number::of(value);
}

Number NumberReader::number(std::string_view piece, char mark) {
  if (piece.size() > 3 * limits::digits) refuse_length(piece);
  const auto signed_decimal = [&](std::string_view text) {
    text = trimmed(text);
    const bool negative = take_sign(text);
    if (text.empty() || decimal_length(text, mark) != text.size()) refuse(piece);
    return negative ? -decimal(text) : decimal(text);
  };
  const std::size_t slash = piece.find('/');
  if (slash == std::string_view::npos) return signed_decimal(piece);
  const Number numerator = signed_decimal(piece.substr(0, slash));
  return quotient(numerator, signed_decimal(piece.substr(slash + 1)), piece);
}

Number NumberReader::quotient(const Number& x, const Number& divisor,
                              std::string_view piece) const {
  if (divisor.sign() == 0) source_.fail(piece, "zero denominator; divide by another number");
  return x / divisor;
}

void NumberReader::refuse_length(std::string_view piece) const {
  source_.fail(piece, fmt::format("the number is over the limit of {} digits", limits::digits));
}

void NumberReader::refuse(std::string_view piece) const {
  const std::string shown = quoted_excerpt(piece);
  if (is_not_finite(trimmed(piece))) {
    source_.fail(piece, shown + " is NaN or infinite; give a finite number, or leave the row out");
  }
  if (std::any_of(piece.begin(), piece.end(), is_digit) &&
      piece.find_first_not_of("0123456789+-.,'_ \u00A0\u2009\u202F") == std::string_view::npos &&
      piece.find_first_not_of("0123456789+-") != std::string_view::npos) {
    source_.fail(piece, "the separators in " + shown +
                            " are ambiguous; write one decimal point and no thousands separators");
  }
  source_.fail(piece, "expected a number such as 3, -1/2 or 2.5e3, and found " +
                          (piece.empty() ? "nothing" : shown));
}

}  // namespace hull2d::formats
