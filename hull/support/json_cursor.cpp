#include "support/json_cursor.h"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "support/characters.h"
#include "support/input_limits.h"

namespace hull2d {
inline namespace support {

std::string_view JsonCursor::here() {
  while (!rest_.empty() && is_space(rest_[0])) rest_.remove_prefix(1);
  return rest_;
}

bool JsonCursor::accept(char c) {
  if (!here().starts_with(c)) return false;
  rest_.remove_prefix(1);
  return true;
}

void JsonCursor::expected(std::string_view what) {
  if (here().empty()) {
    source_.fail(source_.end(),
                 fmt::format("expected {}, and found the end: the JSON is cut short", what));
  }
  source_.fail(rest_, fmt::format("expected {} in JSON, and found {}", what,
                                  quoted_excerpt(rest_.substr(0, rest_.find('\n')))));
}

bool JsonCursor::enter(char opening, char closing, std::string_view what) {
  if (depth_ == limits::nesting) {
    source_.fail(here(), fmt::format("brackets are nested over the limit of {}", limits::nesting));
  }
  if (!accept(opening)) expected(what);
  if (accept(closing)) return false;
  ++depth_;
  return true;
}

bool JsonCursor::more(char closing) {
  if (accept(',')) return true;
  if (!accept(closing)) expected(fmt::format("',' or '{}'", closing));
  --depth_;
  return false;
}

std::string JsonCursor::key(std::set<std::string>& seen) {
  const std::string_view place = here();
  std::string name = string();
  if (!seen.insert(name).second) {
    source_.fail(place, "the key " + quoted_excerpt(name) + " comes twice; merge the two");
  }
  if (seen.size() > limits::terms) {
    source_.fail(place, fmt::format("the object is over the limit of {} keys", limits::terms));
  }
  if (!accept(':')) expected("':'");
  return name;
}

std::string_view JsonCursor::raw_string() {
  if (!accept('"')) expected("a string in double quotes");
  std::size_t length = 0;
  while (length < rest_.size() && rest_[length] != '"') length += rest_[length] == '\\' ? 2U : 1U;
  if (length >= rest_.size()) source_.fail(rest_, "the string has no end: the JSON is cut short");
  const std::string_view inside = rest_.substr(0, length);
  rest_.remove_prefix(length + 1);
  return inside;
}

std::string JsonCursor::string() {
  const std::string_view inside = raw_string();
  if (inside.size() > limits::line_bytes) {
    source_.fail(inside,
                 fmt::format("the string is over the limit of {} MiB", limits::line_bytes >> 20));
  }
  std::string text = printable(inside);
  if (text.find('\\') == std::string::npos) return text;
  const auto decoded = nlohmann::json::parse('"' + text + '"', nullptr, false);
  if (decoded.is_discarded())
    source_.fail(inside, "the string has an invalid escape, or is not UTF-8");
  return printable(decoded.get<std::string>());
}

std::string_view JsonCursor::scalar() {
  if (here().starts_with('"')) return raw_string();
  std::size_t length = 0;
  const auto ends = [](char c) { return is_space(c) || c == ',' || c == ']' || c == '}'; };
  while (length < rest_.size() && !ends(rest_[length])) ++length;
  if (length == 0) expected("a value");
  const std::string_view spelling = rest_.substr(0, length);
  // Between bare numbers, [1,000, 2] may well mean a thousand.
  const std::string_view digits = spelling.substr(spelling.starts_with('-') ? 1 : 0);
  if (digits.size() > 1 && digits[0] == '0' && is_digit(digits[1])) {
    source_.fail(spelling, "a leading zero is ambiguous; write no thousands separators");
  }
  rest_.remove_prefix(length);
  return spelling;
}

bool JsonCursor::skip_value() {
  bool has_number = false;
  if (here().starts_with('[')) {
    array([&] { has_number = skip_value() || has_number; });
    return has_number;
  }
  if (here().starts_with('{')) {
    object([&](const std::string&, std::string_view) { has_number = skip_value() || has_number; });
    return has_number;
  }
  const bool is_string = here().starts_with('"');
  const std::string_view value = scalar();
  const std::string_view digits = value.substr(value.starts_with('-') ? 1 : 0);
  const std::size_t length = decimal_length(digits);
  if (!is_string && value != "true" && value != "false" && value != "null" &&
      (length == 0 || length != digits.size())) {
    source_.fail(value, quoted_excerpt(value) + " is no JSON value");
  }
  return length > 0 && (length == digits.size() || digits[length] == '/');
}

void JsonCursor::finish() {
  if (!here().empty()) expected("one value only");
}

}  // namespace support
}  // namespace hull2d
