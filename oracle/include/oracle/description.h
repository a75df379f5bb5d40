// Sets as plain data. Candidates include this as C++17.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <variant>
#include <vector>

namespace oracle {

/// a·x + b·y <= c.
struct Row {
  mpz_class a;
  mpz_class b;
  mpz_class c;

  friend bool operator==(const Row& p, const Row& q) {
    return p.a == q.a && p.b == q.b && p.c == q.c;
  }
  friend bool operator!=(const Row& p, const Row& q) { return !(p == q); }
};

struct Point {
  mpq_class x;
  mpq_class y;

  friend bool operator==(const Point& p, const Point& q) { return p.x == q.x && p.y == q.y; }
  friend bool operator!=(const Point& p, const Point& q) { return !(p == q); }
};

struct Ray {
  mpz_class x;
  mpz_class y;

  friend bool operator==(const Ray& p, const Ray& q) { return p.x == q.x && p.y == q.y; }
  friend bool operator!=(const Ray& p, const Ray& q) { return !(p == q); }
};

using Rows = std::vector<Row>;

/// conv(points) + cone(rays). Rays alone are a cone at the origin.
struct Generators {
  std::vector<Point> points;
  std::vector<Ray> rays;

  friend bool operator==(const Generators& p, const Generators& q) {
    return p.points == q.points && p.rays == q.rays;
  }
  friend bool operator!=(const Generators& p, const Generators& q) { return !(p == q); }
};

/// A set as it was written: in any order, redundant or unsatisfiable.
using Description = std::variant<Rows, Generators>;

enum class Kind : std::uint8_t {
  empty,
  plane,
  half_plane,
  strip,
  line,
  ray,
  segment,
  point,
  wedge,
  half_strip,
  unbounded,
  polygon,
};

inline constexpr std::size_t kind_count = 12;

std::string_view name(Kind kind);

}  // namespace oracle
