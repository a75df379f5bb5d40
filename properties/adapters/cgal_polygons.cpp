// Operations on polygons from the primitives of CGAL's exact kernel. Only the answers are rounded.
#include <CGAL/Exact_rational.h>
#include <CGAL/Polygon_2_algorithms.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/convex_hull_2.h>
#include <hullcheck/polygons.h>

#include <algorithm>

namespace {

using Kernel = CGAL::Simple_cartesian<CGAL::Exact_rational>;
using Point = Kernel::Point_2;
using Ring = std::vector<Point>;
using Corners = hullcheck::PlainPoints<double>;

Ring exact(const Corners& corners) {
  Ring ring;
  for (const auto& [x, y] : corners) ring.emplace_back(x, y);
  return ring;
}

Corners rounded(const Ring& ring) {
  Corners corners;
  for (const Point& point : ring)
    corners.push_back({CGAL::to_double(point.x()), CGAL::to_double(point.y())});
  return corners;
}

Ring hull_of(const Ring& points) {
  Ring hull;
  CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(hull));
  return hull;
}

bool holds(const Ring& ring, const Point& point) {
  return CGAL::bounded_side_2(ring.begin(), ring.end(), point) != CGAL::ON_UNBOUNDED_SIDE;
}

/// Cuts the first by each edge of the second.
Ring common(const Corners& p, const Corners& q) {
  Ring rest = exact(p);
  const Ring blade = hull_of(exact(q));
  for (std::size_t i = 0; i < blade.size(); ++i) {
    const Kernel::Line_2 edge(blade[i], blade[(i + 1) % blade.size()]);
    const auto height = [&](const Point& at) -> Kernel::FT {
      return edge.a() * at.x() + edge.b() * at.y() + edge.c();
    };
    Ring kept;
    for (std::size_t j = 0; j < rest.size(); ++j) {
      const Point& from = rest[j];
      const Point& to = rest[(j + 1) % rest.size()];
      if (height(from) >= 0) kept.push_back(from);
      if (height(from) * height(to) < 0)
        kept.push_back(CGAL::barycenter(from, height(to), to, -height(from)));
    }
    rest = std::move(kept);
  }
  return hull_of(rest);
}

Kernel::FT area(const Ring& ring) {
  return abs(CGAL::polygon_area_2(ring.begin(), ring.end(), Kernel()));
}

}  // namespace

int main() {
  return hullcheck::serve(hullcheck::Polygons<double>{
      .hull =
          [](Corners p, auto& q) {
            p.insert(p.end(), q.begin(), q.end());
            return rounded(hull_of(exact(p)));
          },
      .intersect = [](auto& p, auto& q) { return rounded(common(p, q)); },
      .includes =
          [](auto& p, auto& q) {
            return std::ranges::all_of(exact(q),
                                       [outer = exact(p)](auto& at) { return holds(outer, at); });
          },
      .overlaps = [](auto& p, auto& q) { return !common(p, q).empty(); },
      .contains =
          [](auto& p, auto& at) {
            return holds(exact(p), {at[0], at[1]});
          },
      .area = [](auto& p) { return CGAL::to_double(area(exact(p))); },
      .iou =
          [](auto& p, auto& q) {
            const Kernel::FT both = area(common(p, q));
            return CGAL::to_double(Kernel::FT(both / (area(exact(p)) + area(exact(q)) - both)));
          }});
}
