#include "formats/numbers.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <optional>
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

constexpr std::string_view hex_digits = "0123456789abcdefABCDEF";

bool is_suffix(std::string_view text) {
  if (text.starts_with('_')) text.remove_prefix(1);
  return text.size() <= 5 && !text.empty() &&
         std::string_view(
             " f d l ll u ul ull lu n m f32 f64 i8 i16 i32 i64 i128 u8 u16 u32 u64 isize usize dp ")
                 .find(' ' + lowered(text) + ' ') != std::string_view::npos;
}

/// The parts of an unsigned literal: its digits and mark, and its exponent with any sign.
struct Literal {
  std::string_view digits;
  std::string_view exponent{};
  bool is_hex = false;
};

bool is_exponent(std::string_view text) {
  take_sign(text);
  return !text.empty() && skip_digits(text, 0) == text.size();
}

std::optional<Literal> literal_in(std::string_view text, char mark) {
  if (text.size() > 2 && text[0] == '0' && to_lower(text[1]) == 'x') {
    text.remove_prefix(2);
    const std::size_t whole_digits = std::min(text.find_first_not_of(hex_digits), text.size());
    const std::size_t end =
        text.substr(whole_digits).starts_with('.')
            ? std::min(text.find_first_not_of(hex_digits, whole_digits + 1), text.size())
            : whole_digits;
    const std::string_view digits = text.substr(0, end);
    std::string_view rest = text.substr(end);
    if (digits.empty() || digits == ".") return std::nullopt;
    if (rest.empty() || to_lower(rest[0]) != 'p')
      return rest.empty() || is_suffix(rest) ? std::optional(Literal{digits, {}, true})
                                             : std::nullopt;
    rest = rest.substr(1, rest.find_last_of("0123456789"));
    const std::string_view tail(rest.end(), text.end());
    return is_exponent(rest) && (tail.empty() || is_suffix(tail))
               ? std::optional(Literal{digits, rest, true})
               : std::nullopt;
  }
  const std::string_view digits = text.substr(0, decimal_length(text, mark));
  const std::string_view rest = text.substr(digits.size());
  if (digits.empty()) return std::nullopt;
  if (rest.empty() || is_suffix(rest)) return Literal{digits};
  const bool has_other_letter = to_lower(rest[0]) == 'd' || rest[0] == 'f';
  return has_other_letter && is_exponent(rest.substr(1))
             ? std::optional(Literal{digits, rest.substr(1)})
             : std::nullopt;
}

Number power_of(unsigned long base, long exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), base, static_cast<unsigned long>(std::abs(exponent)));
  return exponent < 0 ? Number{1, power} : Number{power};
}

}  // namespace

bool is_literal(std::string_view piece) {
  const std::size_t slash = piece.find('/');
  if (slash != std::string_view::npos && piece.find('/', slash + 2) == std::string_view::npos)
    return is_literal(piece.substr(0, slash)) && is_literal(piece.substr(piece.rfind('/') + 1));
  take_sign(piece);
  return literal_in(piece, '.').has_value();
}

Number sum_of(const Number& x, const Number& y) {
  return whole(x, y) ? Number{x.numerator + y.numerator} : Number::of(x.to_mpq() + y.to_mpq());
}

Number product_of(const Number& x, const Number& y) {
  return whole(x, y) ? Number{x.numerator * y.numerator} : Number::of(x.to_mpq() * y.to_mpq());
}

Number operator/(const Number& x, const Number& y) { return Number::of(x.to_mpq() / y.to_mpq()); }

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

  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, static_cast<unsigned long>(std::abs(shift)));
  if (shift >= 0) return {digits * power};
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

Number NumberReader::hexadecimal(std::string_view digits, std::string_view piece) {
  constexpr int base = 16;
  if (digits.size() > limits::digits) refuse_length(piece);
  const std::size_t mark = std::min(digits.find('.'), digits.size());
  const std::string_view fraction = digits.substr(std::min(mark + 1, digits.size()));
  const Number whole{mpz_class(std::string(digits.substr(0, mark)).append(fraction), base)};
  return whole * power_of(base, -std::ssize(fraction));
}

Number NumberReader::literal(std::string_view piece, char mark) {
  constexpr int ten = 10;
  std::string_view text = piece;
  const bool is_negative = take_sign(text);
  const std::optional<Literal> parts = literal_in(text, mark);
  if (!parts) return number(piece, mark);
  Number value = parts->is_hex ? hexadecimal(parts->digits, piece) : decimal(parts->digits);
  if (!parts->exponent.empty())
    value = value * power_of(parts->is_hex ? 2 : ten, exponent(parts->exponent, piece));
  return is_negative ? -value : value;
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
