#include "families/polygon_limits.h"

#include <algorithm>
#include <cmath>

namespace hullcheck {
namespace {

bool is_on_boundary(const Point& point, const oracle::Set& set) {
  return set.contains(point) && std::ranges::any_of(set.rows(), [&](const Row& row) {
           return row.a * point.x + row.b * point.y == row.c;
         });
}

bool goes_round(Points ring, const Points& vertices, Winding winding) {
  const bool is_clockwise = doubled_area(ring) < 0;
  if (winding != Winding::any && is_clockwise != (winding == Winding::clockwise)) return false;
  if (is_clockwise) std::ranges::reverse(ring);
  std::ranges::rotate(ring, std::ranges::find(ring, vertices.front()));
  return ring == vertices;
}

bool is_a_polygon_within(const Promise& promise, const Description& operand) {
  if (!has_only_points(operand)) return false;
  const Points& ring = std::get<Generators>(operand).points;
  const oracle::Set set = oracle::Set::of(operand);
  const PolygonLimits& limits = promise.polygons();
  return set.dimension() == 2 &&
         goes_round(ring, set.vertices(),
                    limits.shape == Shape::box ? Winding::any : limits.winding) &&
         ring.size() >= promise.min_points &&
         ring.size() <=
             std::min(promise.max_points.value_or(SIZE_MAX), promise.max_rows.value_or(SIZE_MAX)) &&
         (promise.min_thickness == 0 || thickness(set) >= promise.min_thickness) &&
         (limits.min_size == 0 || width_of(set) >= limits.min_size);
}

bool has_its_boxes(const Request& request) {
  Request made;
  set_boxes(made, request.boxes);
  return made.operands == request.operands &&
         std::ranges::all_of(request.boxes, [](const Box& box) {
           const auto& [x, y, width, height, angle] = box;
           return width > 0 && height > 0;
         });
}

}  // namespace

bool has_polygons_within(const Promise& promise, const Request& request) {
  return (promise.polygons().shape == Shape::box ? has_its_boxes(request)
                                                 : request.boxes.empty()) &&
         std::ranges::all_of(
             request.operands,
             [&](const Description& one) { return is_a_polygon_within(promise, one); }) &&
         !(promise.without.touching && has_touching(request));
}

double width_of(const oracle::Set& polygon) {
  double least = HUGE_VAL;
  for (const auto& [a, b, c] : polygon.rows()) {
    const mpq_class depth = c + polygon.maximum(-a, -b).value();
    least = std::min(least, std::sqrt(mpq_class(depth * depth / (a * a + b * b)).get_d()));
  }
  return least;
}

bool has_touching(const Request& request) {
  const Operands& operands = request.operands;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    Points others =
        operands.size() > 1 ? all_points({operands[(i + 1) % operands.size()]}) : Points();
    for (const Step& step : request.steps) {
      if (const Point* const point = std::get_if<Point>(&step.argument)) others.push_back(*point);
    }
    const oracle::Set set = oracle::Set::of(operands[i]);
    if (std::ranges::any_of(others, [&](const Point& point) { return is_on_boundary(point, set); }))
      return true;
  }
  return false;
}

}  // namespace hullcheck
