#include "polygons/situations.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "families/polygon_limits.h"
#include "model/program.h"
#include "real_data/figures.h"

namespace hullcheck {
namespace {

/// "Nearly" is within this share of the size, and "tiny", "thin" and "far" are by the other.
constexpr double hair = 1e-3;
constexpr double small_share = 1.0 / 32;

struct Edge {
  Xy from;
  Xy way;

  [[nodiscard]] double length() const { return std::sqrt(way[0] * way[0] + way[1] * way[1]); }
  /// From its line.
  [[nodiscard]] double distance_of(const Xy& p) const {
    return std::fabs(way[0] * (p[1] - from[1]) - way[1] * (p[0] - from[0])) / length();
  }
  [[nodiscard]] double sine_with(const Edge& other) const {
    return std::fabs(way[0] * other.way[1] - way[1] * other.way[0]) / (length() * other.length());
  }
};

/// A polygon, exactly and in doubles.
struct Figure {
  explicit Figure(const oracle::Set& given) : set(given), vertices(given.vertices()) {
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      const Point& p = vertices[i];
      const Point& q = vertices[(i + 1) % vertices.size()];
      edges.push_back(
          {{p.x.get_d(), p.y.get_d()}, {q.x.get_d() - p.x.get_d(), q.y.get_d() - p.y.get_d()}});
      size += edges.back().length() / 2;
      largest = std::max({largest, std::fabs(p.x.get_d()), std::fabs(p.y.get_d())});
    }
  }

  [[nodiscard]] std::ptrdiff_t rows_through(const Point& point) const {
    return std::ranges::count_if(
        set.rows(), [&](const Row& row) { return row.a * point.x + row.b * point.y == row.c; });
  }

  const oracle::Set& set;
  Points vertices;
  std::vector<Edge> edges;
  double size = 0;  ///< Half of its perimeter.
  double largest = 0;
};

struct Sight {
  Figure p;
  Figure q;
  const Argument& argument;

  [[nodiscard]] const Point& point() const { return std::get<Point>(argument); }
  [[nodiscard]] bool has_point_on(std::ptrdiff_t rows) const {
    return p.set.contains(point()) && p.rows_through(point()) == rows;
  }

  template <class Test>
  [[nodiscard]] bool has_edges(const Test& test) const {
    return std::ranges::any_of(p.edges, [&](const Edge& e) {
      return std::ranges::any_of(q.edges, [&](const Edge& f) { return test(e, f); });
    });
  }
  [[nodiscard]] bool shares_a_line() const {
    return std::ranges::any_of(p.set.rows(), [&](const Row& row) {
      return std::ranges::count(q.set.rows(), row) +
                 std::ranges::count(q.set.rows(), opposite(row)) >
             0;
    });
  }
  [[nodiscard]] int common_dimension() const {
    if (!dimension) dimension = meet(p.set, q.set).dimension();
    return *dimension;
  }

  mutable std::optional<int> dimension{};
};

bool is_nearly_equal(const Sight& s) {
  return s.p.set != s.q.set &&
         std::ranges::all_of(s.q.edges,
                             [&](const Edge& f) {
                               return std::ranges::any_of(s.p.edges, [&](const Edge& e) {
                                 return std::fabs(e.from[0] - f.from[0]) +
                                            std::fabs(e.from[1] - f.from[1]) <
                                        hair * s.p.size;
                               });
                             }) &&
         s.q.size > s.p.size * (1 - small_share);
}

bool has_a_right_angle(const Sight& s) {
  const std::vector<Edge>& edges = s.p.edges;
  return std::ranges::adjacent_find(edges, [](const Edge& e, const Edge& f) {
           return e.sine_with(f) > 1 - hair * hair;
         }) != edges.end();
}

bool is_whole(const Sight& s) {
  return std::ranges::all_of(
      s.p.vertices, [](const Point& v) { return v.x.get_den() == 1 && v.y.get_den() == 1; });
}

/// Which requests can be in it.
enum class Of : std::uint8_t { any, fractions, pairs, touching_pairs, points, touching_points };

struct Test {
  std::string_view name;
  Of of;
  bool (*is_met)(const Sight&);
};

constexpr auto tests = std::to_array<Test>({
    {"right-angle", Of::any, has_a_right_angle},
    {"edge-along-an-axis", Of::any,
     [](const Sight& s) {
       return std::ranges::any_of(s.p.edges,
                                  [](const Edge& e) { return e.way[0] * e.way[1] == 0; });
     }},
    {"edge-at-45-degrees", Of::any,
     [](const Sight& s) {
       return std::ranges::any_of(s.p.edges, [](const Edge& e) {
         return std::min(e.sine_with({{}, {1, 1}}), e.sine_with({{}, {1, -1}})) < hair;
       });
     }},
    {"whole-numbers", Of::any, is_whole},
    {"fractions", Of::fractions, [](const Sight& s) { return !is_whole(s); }},
    {"in-a-unit-square", Of::fractions, [](const Sight& s) { return s.p.largest <= 1; }},
    {"far-from-the-origin", Of::any,
     [](const Sight& s) { return s.p.size < small_share * s.p.largest; }},
    {"thin", Of::any,
     [](const Sight& s) {
       return std::fabs(doubled_area(s.p.vertices).get_d()) < small_share * s.p.size * s.p.size;
     }},
    {"equal", Of::touching_pairs, [](const Sight& s) { return s.p.set == s.q.set; }},
    {"nearly-equal", Of::pairs, is_nearly_equal},
    {"shared-edge", Of::touching_pairs,
     [](const Sight& s) {
       return s.p.set != s.q.set && s.shares_a_line() && s.common_dimension() > 0;
     }},
    {"nearly-shared-edge", Of::pairs,
     [](const Sight& s) {
       return s.has_edges([&](const Edge& e, const Edge& f) {
         return e.sine_with(f) < hair && e.distance_of(f.from) < hair * s.p.size;
       }) && !s.shares_a_line();
     }},
    {"nearly-parallel-edges", Of::pairs,
     [](const Sight& s) {
       return s.has_edges([](const Edge& e, const Edge& f) {
         return e.sine_with(f) > 0 && e.sine_with(f) < hair;
       });
     }},
    {"vertex-on-an-edge", Of::touching_pairs,
     [](const Sight& s) {
       return std::ranges::any_of(s.q.vertices, [&](const Point& v) {
         return s.p.set.contains(v) && s.p.rows_through(v) == 1;
       });
     }},
    {"second-inside", Of::pairs,
     [](const Sight& s) { return s.p.set != s.q.set && s.p.set.includes(s.q.set); }},
    {"first-inside", Of::pairs,
     [](const Sight& s) { return s.p.set != s.q.set && s.q.set.includes(s.p.set); }},
    {"touching-at-a-point", Of::touching_pairs,
     [](const Sight& s) { return s.common_dimension() == 0; }},
    {"touching-along-an-edge", Of::touching_pairs,
     [](const Sight& s) { return s.common_dimension() == 1; }},
    {"apart", Of::pairs, [](const Sight& s) { return s.common_dimension() < 0; }},
    {"tiny-beside-large", Of::pairs,
     [](const Sight& s) {
       return std::min(s.p.size, s.q.size) < small_share * std::max(s.p.size, s.q.size);
     }},
    {"point-at-a-vertex", Of::touching_points, [](const Sight& s) { return s.has_point_on(2); }},
    {"point-on-an-edge", Of::touching_points, [](const Sight& s) { return s.has_point_on(1); }},
    {"point-inside", Of::points, [](const Sight& s) { return s.has_point_on(0); }},
    {"point-outside", Of::points, [](const Sight& s) { return !s.p.set.contains(s.point()); }},
    {"point-nearly-on-an-edge", Of::points,
     [](const Sight& s) {
       const Xy point{s.point().x.get_d(), s.point().y.get_d()};
       return s.p.rows_through(s.point()) == 0 &&
              std::ranges::any_of(
                  s.p.edges, [&](const Edge& e) { return e.distance_of(point) < hair * s.p.size; });
     }},
});

bool applies(Of of, std::size_t operands, const Argument& argument) {
  if (of == Of::pairs || of == Of::touching_pairs) return operands == 2;
  return (of != Of::points && of != Of::touching_points) || std::holds_alternative<Point>(argument);
}

std::string named(std::string_view operation, const Test& test) {
  return fmt::format("{}: {}", operation, test.name);
}

}  // namespace

Names situations_in(const Seen& seen) {
  const Step step = steps_of(seen.request).back();
  const Sight sight{Figure(seen.p), Figure(seen.q), step.argument};
  Names found;
  for (const Test& test : tests) {
    if (applies(test.of, seen.operands.size(), step.argument) && test.is_met(sight))
      found.insert(named(step.operation, test));
  }
  return found;
}

Names situations_for(const Signature& signature, const Promise& promise) {
  Names all;
  for (const Test& test : tests) {
    const bool is_excluded = (promise.without.touching &&
                              (test.of == Of::touching_pairs || test.of == Of::touching_points)) ||
                             (promise.numbers == Numbers::integer && test.of == Of::fractions);
    if (applies(test.of, signature.sets, signature.takes) && !is_excluded)
      all.insert(named(signature.name, test));
  }
  return all;
}

}  // namespace hullcheck
