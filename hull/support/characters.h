// Small helpers on UTF-8 text that may hold invalid bytes.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace hull2d {
inline namespace support {

inline constexpr char32_t invalid_character = 0xFFFD;

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }

/// The character at `at`, which moves past it. A byte that is not UTF-8 is `invalid_character`.
char32_t next_character(std::string_view text, std::size_t& at);

std::string lowered(std::string_view text);
/// Whether the two are equal but for the case of ASCII letters.
bool same_word(std::string_view x, std::string_view y);
std::string_view trimmed(std::string_view text);

/// The place of the first character from `at` on that is no digit.
std::size_t skip_digits(std::string_view text, std::size_t at);
/// The length of the unsigned decimal, such as `3.5e2`, that `text` starts with; 0 if there is
/// none.
std::size_t decimal_length(std::string_view text, char mark = '.');

/// Removes and returns the first line of `text`, without its line break.
std::string_view take_line(std::string_view& text);
/// Removes and returns the first run of characters that are not white space; empty at the end.
std::string_view take_word(std::string_view& text);

/// `text` as valid UTF-8 on one line: control characters and invalid bytes are replaced.
std::string printable(std::string_view text);
/// The same for each line.
std::string printable_lines(std::string_view text);
/// The start of `text`, printable and in quotes, for a message.
std::string quoted_excerpt(std::string_view text);
/// `text`, fit for an XML element or attribute. Line breaks stay.
std::string xml_escaped(std::string_view text);

}  // namespace support
}  // namespace hull2d
