#include "support/characters.h"

#include <algorithm>
#include <array>
#include <bit>

namespace hull2d {
inline namespace support {

char32_t next_character(std::string_view text, std::size_t& at) {
  const auto first = static_cast<unsigned char>(text[at++]);
  if (first < 0x80) return first;
  const auto length = static_cast<std::size_t>(std::countl_one(first));
  if (length < 2 || length > 4 || at + length - 1 > text.size()) return invalid_character;
  char32_t value = first & (0x7FU >> length);
  for (std::size_t i = 0; i + 1 < length; ++i) {
    const auto byte = static_cast<unsigned char>(text[at + i]);
    if ((byte & 0xC0) != 0x80) return invalid_character;
    value = value << 6 | (byte & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
  if (value < least[length] || value > 0x10FFFF || (value >= 0xD800 && value < 0xE000)) {
    return invalid_character;
  }
  at += length - 1;
  return value;
}

std::string lowered(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = to_lower(c);
  return result;
}

bool same_word(std::string_view x, std::string_view y) {
  return std::equal(x.begin(), x.end(), y.begin(), y.end(),
                    [](char c, char d) { return to_lower(c) == to_lower(d); });
}

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::size_t skip_digits(std::string_view text, std::size_t at) {
  while (at < text.size() && is_digit(text[at])) ++at;
  return at;
}

std::size_t decimal_length(std::string_view text, char mark) {
  std::size_t end = skip_digits(text, 0);
  if (end < text.size() && text[end] == mark) {
    end = skip_digits(text, end + 1);
    if (end == 1) return 0;
  }
  if (end == 0 || end == text.size() || to_lower(text[end]) != 'e') return end;
  std::size_t digits = end + 1;
  if (digits < text.size() && (text[digits] == '+' || text[digits] == '-')) ++digits;
  const std::size_t last = skip_digits(text, digits);
  return last > digits ? last : end;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

std::string_view take_word(std::string_view& text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  std::size_t length = 0;
  while (length < text.size() && !is_space(text[length])) ++length;
  const std::string_view word = text.substr(0, length);
  text.remove_prefix(length);
  return word;
}

std::string printable(std::string_view text) {
  std::string result;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at;
    const char32_t c = next_character(text, at);
    const bool hidden = c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0xFFFD && c <= 0xFFFF);
    if (hidden) {
      result += is_space(text[start]) ? " " : "\uFFFD";
    } else {
      result += text.substr(start, at - start);
    }
  }
  return result;
}

std::string quoted_excerpt(std::string_view text) {
  std::size_t end = 0;
  for (int count = 0; count < 40 && end < text.size(); ++count) next_character(text, end);
  return "'" + printable(text.substr(0, end)) + (end < text.size() ? "...'" : "'");
}

std::string printable_lines(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    result += printable(take_line(text));
    if (!text.empty()) result += '\n';
  }
  return result;
}

std::string xml_escaped(std::string_view text) {
  std::string result;
  for (const char c : printable_lines(text)) {
    const bool is_markup = c == '<' || c == '>' || c == '&' || c == '"' || c == '\'';
    result += is_markup ? "&#" + std::to_string(int{c}) + ';' : std::string{c};
  }
  return result;
}

}  // namespace support
}  // namespace hull2d
