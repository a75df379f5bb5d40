#include "cases/clouds.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace hullcheck {

bool has_only_points(const Description& operand) {
  const Generators* const set = std::get_if<Generators>(&operand);
  return set != nullptr && set->rays.empty();
}

Points all_points(const Operands& operands) {
  Points all;
  for (const Description& operand : operands) {
    if (const Generators* const set = std::get_if<Generators>(&operand))
      all.insert(all.end(), set->points.begin(), set->points.end());
  }
  return all;
}

Points distinct(Points points) {
  std::ranges::sort(points, point_less);
  points.erase(std::unique(points.begin(), points.end()), points.end());
  return points;
}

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

mpq_class largest_coordinate(const Points& points) {
  mpq_class most;
  for (const auto& [x, y] : points) most = std::max<mpq_class>({most, abs(x), abs(y)});
  return most;
}

}  // namespace hullcheck
