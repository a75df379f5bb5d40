// Between a Polyhedron and its points and rays.
#include <hull2d/polyhedron.h>

#include <algorithm>

#include "core/angles.h"
#include "core/balanced_hull.h"
#include "core/new_rows.h"
#include "core/points.h"

namespace hull2d {
namespace {

/// The row with the normal (a, b) that `point` saturates.
Inequality touching(const Point& point, const Integer& a, const Integer& b) {
  const mpq_class c = detail::evaluate(a, b, point);
  const Integer scale = c.get_den();
  return {a * scale, b * scale, c.get_num()};
}

Polyhedron single(const Point& point) {
  const Integer x = point.x.get_num(), x_scale = point.x.get_den();
  const Integer y = point.y.get_num(), y_scale = point.y.get_den();
  return {{x_scale, 0, x}, {0, y_scale, y}, {-x_scale, 0, -x}, {0, -y_scale, -y}};
}

Polyhedron half_line(const Point& start, const Ray& ray) {
  if (ray == Ray{}) return single(start);
  return {touching(start, ray.y, -ray.x), touching(start, -ray.y, ray.x),
          touching(start, -ray.x, -ray.y)};
}

void add_ray(std::vector<Ray>& rays, const Integer& x, const Integer& y) {
  const Inequality reduced = detail::primitive({x, y, 0});
  const Ray ray{reduced.a, reduced.b};
  if (std::find(rays.begin(), rays.end(), ray) == rays.end()) rays.push_back(ray);
}

}  // namespace

Polyhedron::Polyhedron(const Generators& generators) : Polyhedron() {
  const auto& [points, rays] = generators;
  if (points.empty() && rays.empty()) {
    *this = empty();
    return;
  }
  const Point start = points.empty() ? Point{} : detail::checked(points.front());
  const auto piece = [&](std::size_t i) {
    const std::size_t count = generators.points.size();
    return i < count ? single(detail::checked(generators.points[i]))
                     : half_line(start, generators.rays[i - count]);
  };
  *this = detail::balanced_hull(0, points.size() + rays.size(), piece, Engine::fast);
}

Generators Polyhedron::generators() const {
  if (kind_ == Kind::empty) return {};
  if (kind_ == Kind::plane) return {{Point{}}, {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

  Generators result;
  const bool holds_line = size_ <= 2 && kind_ != Kind::wedge;
  std::size_t first = 0;  // Will be the first vertex after the open end.
  for (std::size_t i = 0; i < size_; ++i) {
    const Inequality& row = rows_[i];
    const Inequality& next = rows_[(i + 1) % size_];
    if (detail::turn<detail::Adaptive>(row, next) > 0) {
      result.points.push_back(detail::intersection(row, next));
      continue;
    }
    first = result.points.size();
    if (holds_line) result.points.push_back(detail::boundary_point(row));
    add_ray(result.rays, -row.b, row.a);
    add_ray(result.rays, next.b, -next.a);
  }
  if (kind_ == Kind::half_plane) add_ray(result.rays, -rows_[0].a, -rows_[0].b);

  // On a point, a ray or a segment, the rows around a cap meet in the same vertex.
  std::vector<Point>& points = result.points;
  std::rotate(points.begin(), points.begin() + static_cast<std::ptrdiff_t>(first), points.end());
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() > 1 && points.front() == points.back()) points.pop_back();
  return result;
}

}  // namespace hull2d
