#include "judge/sets.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace hullcheck {

std::vector<std::size_t> collinear_points(const Points& points) {
  std::vector<std::size_t> found;
  Points kept;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Point& p = points[i];
    if (std::ranges::count(kept, p) != 0) continue;
    std::set<std::optional<mpq_class>> slopes;
    const bool is_on_a_line = std::ranges::any_of(kept, [&](const Point& q) {
      return !slopes
                  .insert(p.x == q.x ? std::nullopt
                                     : std::optional<mpq_class>((p.y - q.y) / (p.x - q.x)))
                  .second;
    });
    is_on_a_line ? found.push_back(i) : kept.push_back(p);
  }
  return found;
}

double thickness(const oracle::Set& set) {
  if (set.dimension() < 2) return 0;
  // In this unit and from the first vertex, doubles neither overflow nor cancel.
  Points vertices = set.vertices();
  const Point first = vertices.front();
  for (Point& p : vertices) p = {p.x - first.x, p.y - first.y};
  const mpq_class unit = largest_coordinate(vertices);
  std::vector<std::array<double, 2>> plain;
  plain.reserve(vertices.size());
  for (const auto& [x, y] : vertices)
    plain.push_back({mpq_class(x / unit).get_d(), mpq_class(y / unit).get_d()});
  double diameter_squared = 0;
  for (const auto& [px, py] : plain) {
    for (const auto& [qx, qy] : plain)
      diameter_squared = std::max(diameter_squared, (px - qx) * (px - qx) + (py - qy) * (py - qy));
  }
  double width_squared = diameter_squared;
  for (const auto& [a, b, c] : set.rows()) {
    const mpq_class depth = (c + set.maximum(-a, -b).value_or(0)) / unit;
    width_squared = std::min(width_squared, mpq_class(depth * depth / (a * a + b * b)).get_d());
  }
  return std::sqrt(width_squared / diameter_squared);
}

Rows rows_of(const Description& description) {
  const Rows* const rows = std::get_if<Rows>(&description);
  return rows != nullptr ? *rows : oracle::Set::of(description).rows();
}

Generators generators_of(const Description& description) {
  const Generators* const given = std::get_if<Generators>(&description);
  return given != nullptr ? *given : fewest_generators(oracle::Set::of(description));
}

Generators fewest_generators(const oracle::Set& set) {
  Generators result{set.vertices(), set.rays()};
  if (!result.points.empty() || set.kind() == Kind::empty) return result;
  // A set that holds a line has no vertex. It takes the point of each edge on an axis.
  for (const auto& [a, b, c] : set.rows()) {
    const Point point = b != 0 ? Point{0, mpq_class(c) / b} : Point{mpq_class(c) / a, 0};
    if (result.points.empty() || result.points[0] != point) result.points.push_back(point);
  }
  if (result.points.empty()) result.points.emplace_back();
  return result;
}

bool row_less(const Row& r, const Row& s) {
  if (is_trivial(r) || is_trivial(s)) return !is_trivial(s);
  if (oracle::direction_less(r, s)) return true;
  if (oracle::direction_less(s, r)) return false;
  return r.c * (abs(s.a) + abs(s.b)) < s.c * (abs(r.a) + abs(r.b));
}

oracle::Set square(const mpq_class& reach) {
  return oracle::Set(
      Generators{{{-reach, -reach}, {reach, -reach}, {reach, reach}, {-reach, reach}}, {}});
}

}  // namespace hullcheck
