// What the readers refuse to go beyond. docs/formats.md states the same figures.
#pragma once

#include <cstddef>

namespace hull2d::limits {

inline constexpr std::size_t file_bytes = std::size_t{256} << 20;
/// JSON, which often comes as one line, is held only to `file_bytes`.
inline constexpr std::size_t line_bytes = std::size_t{16} << 20;
inline constexpr std::size_t rows = 5'000'000;
inline constexpr std::size_t digits = 100'000;
inline constexpr std::size_t exponent = 10'000;
/// A few bytes such as 1e9999 take kilobytes, so exponents beyond a double's are added up per file.
inline constexpr std::size_t free_exponent = 400;
inline constexpr std::size_t exponent_total = 50'000'000;
inline constexpr std::size_t nesting = 100;
inline constexpr std::size_t terms = 10'000;
inline constexpr std::size_t name_bytes = 200;

}  // namespace hull2d::limits
