// How streams, GoogleTest and RapidCheck print the types of `sets.h`. The operators are templates,
// so that one of the user's own is preferred.
#pragma once

#include <hullcheck/modes.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>
#include <ostream>
#include <type_traits>

namespace hullcheck::detail {

inline bool is_double(const mpq_class& value) {
  const Modes modes;
  return abs(value) <= std::numeric_limits<double>::max() && value == value.get_d();
}

inline std::string shortest_decimal(double value) {
  constexpr std::size_t longest = 32;
  const Modes modes;
  std::array<char, longest> text{};
  return {text.data(), std::to_chars(text.data(), &text.back(), value).ptr};
}

/// Whether these seem to have been doubles: each is one, and some would be a long fraction.
inline bool look_like_doubles(const Points& points) {
  constexpr std::size_t short_bits = 10;
  constexpr std::size_t word_bits = 64;
  const auto bits = [](const mpz_class& value) { return mpz_sizeinbase(value.get_mpz_t(), 2); };
  bool has_long = false;
  for (const Point& point : points) {
    for (const mpq_class* value : {&point.x, &point.y}) {
      if (!is_double(*value)) return false;
      has_long =
          has_long || bits(value->get_den()) > short_bits || bits(value->get_num()) > word_bits;
    }
  }
  return has_long;
}

inline std::string printed(const Point& point, bool as_doubles) {
  const auto number = [&](const mpq_class& value) {
    return as_doubles ? shortest_decimal(value.get_d()) : value.get_str();
  };
  return '{' + number(point.x) + ", " + number(point.y) + '}';
}

inline std::string printed(const Point& point) {
  return printed(point, look_like_doubles({point}));
}

inline std::string printed(const Ray& ray) { return printed({ray.x, ray.y}, false); }

inline std::string printed(const Row& row) {
  return row.a.get_str() + (row.b < 0 ? "x - " : "x + ") + mpz_class(abs(row.b)).get_str() +
         "y <= " + row.c.get_str();
}

template <class Item>
std::string printed(const std::vector<Item>& items) {
  bool as_doubles = false;
  if constexpr (std::is_same_v<Item, Point>) as_doubles = look_like_doubles(items);
  std::string text;
  for (const Item& item : items) {
    if (!text.empty()) text += ", ";
    if constexpr (std::is_same_v<Item, Point>) {
      text += printed(item, as_doubles);
    } else {
      text += printed(item);
    }
  }
  return '{' + text + '}';
}

inline std::string printed(const Generators& set) {
  return "points " + printed(set.points) + (set.rays.empty() ? "" : ", rays " + printed(set.rays));
}

inline std::string printed(const Ring& ring) { return "ring " + printed(ring.points); }
inline std::string printed(const Unsupported& answer) { return "unsupported: " + answer.why; }

template <class Value, class... Types>
using IfOneOf = std::enable_if_t<(std::is_same_v<Value, Types> || ...), int>;

}  // namespace hullcheck::detail

namespace oracle {

template <class Value, hullcheck::detail::IfOneOf<Value, Row, Point, Ray, Generators> = 0>
std::ostream& operator<<(std::ostream& out, const Value& value) {
  return out << hullcheck::detail::printed(value);
}

}  // namespace oracle

namespace hullcheck {

template <class Value, detail::IfOneOf<Value, Ring, Unsupported> = 0>
std::ostream& operator<<(std::ostream& out, const Value& value) {
  return out << detail::printed(value);
}

}  // namespace hullcheck
