#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace hull2d::formats {

/// The nearest decimal with that many significant digits, without an exponent.
std::string rounded_decimal(const mpq_class& value, std::size_t digits);

/// In the title of a rounded result, between its kind and the number of digits.
inline constexpr std::string_view rounded_mark = ", rounded to ";

/// Nothing if the decimal would not end.
std::optional<std::string> exact_decimal(const mpq_class& value);

}  // namespace hull2d::formats
