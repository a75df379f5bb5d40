#include <hull2d/analysis.h>

#include "core/angles.h"
#include "operations/balanced.h"

namespace hull2d {

std::optional<mpq_class> area(const Polyhedron& p) {
  if (p.kind() == Kind::empty || p.kind() == Kind::line || detail::has_caps(p.kind())) return 0;
  if (p.kind() != Kind::polygon) return std::nullopt;
  const std::vector<Point> vertices = p.generators().points;
  // The denominators pile up, so a running sum would take quadratic time.
  const mpq_class doubled = detail::balanced(
      0, vertices.size(),
      [&](std::size_t i) -> mpq_class {
        const Point& next = vertices[(i + 1) % vertices.size()];
        return vertices[i].x * next.y - vertices[i].y * next.x;
      },
      [](const mpq_class& x, const mpq_class& y) -> mpq_class { return x + y; });
  return doubled / 2;
}

}  // namespace hull2d
