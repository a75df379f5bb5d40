#include <hull2d/polyhedron.h>

#include <array>
#include <charconv>
#include <ostream>

namespace hull2d {
namespace {

void append_number(std::string& text, const Integer& value) {
  if (const std::optional<std::int64_t> word = value.to_int64()) {
    std::array<char, 20> digits;
    text.append(digits.data(), std::to_chars(digits.begin(), digits.end(), *word).ptr);
  } else {
    text += value.to_string();
  }
}

void append_term(std::string& text, const Integer& coefficient, std::string_view name) {
  const int sign = coefficient.sign();
  if (sign == 0) return;
  if (text.empty()) {
    if (sign < 0) text += '-';
  } else {
    text += sign < 0 ? " - " : " + ";
  }
  if (coefficient != sign) {
    append_number(text, sign < 0 ? -coefficient : coefficient);
    // Without the star, 2e1 would read back as twenty.
    if (name.starts_with('e') || name.starts_with('E')) text += '*';
  }
  text += name;
}

}  // namespace

std::string to_string(const Inequality& row, std::string_view x, std::string_view y) {
  std::string text;
  append_term(text, row.a, x);
  append_term(text, row.b, y);
  if (text.empty()) text += '0';
  text += " <= ";
  append_number(text, row.c);
  return text;
}

std::string_view to_string(Kind kind) {
  constexpr std::array<std::string_view, 12> names{"empty", "plane",      "half-plane", "strip",
                                                   "line",  "ray",        "segment",    "point",
                                                   "wedge", "half-strip", "unbounded",  "polygon"};
  return names.at(static_cast<std::size_t>(kind));
}

std::ostream& operator<<(std::ostream& out, const Inequality& row) { return out << to_string(row); }

std::ostream& operator<<(std::ostream& out, Kind kind) { return out << to_string(kind); }

std::ostream& operator<<(std::ostream& out, const Point& point) {
  return out << '(' << point.x.get_str() << ", " << point.y.get_str() << ')';
}

std::ostream& operator<<(std::ostream& out, const Ray& ray) {
  return out << '(' << ray.x << ", " << ray.y << ')';
}

std::ostream& operator<<(std::ostream& out, const Polyhedron& polyhedron) {
  if (polyhedron.kind() == Kind::plane) return out << "{true}";
  if (polyhedron.kind() == Kind::empty) return out << "{false}";
  const char* separator = "{";
  for (const Inequality& row : polyhedron.inequalities()) {
    out << std::exchange(separator, ", ") << row;
  }
  return out << '}';
}

}  // namespace hull2d
