// Boost.Geometry's operations on polygons, in doubles.
#include <hullcheck/polygons.h>

#include <boost/geometry.hpp>

namespace {

namespace bg = boost::geometry;
using Xy = bg::model::d2::point_xy<double>;
using Polygon = bg::model::polygon<Xy>;
using Corners = hullcheck::PlainPoints<double>;

Polygon built(const Corners& corners) {
  Polygon polygon;
  for (const auto& [x, y] : corners) polygon.outer().emplace_back(x, y);
  bg::correct(polygon);
  return polygon;
}

Corners common(const Corners& p, const Corners& q) {
  std::vector<Polygon> pieces;
  bg::intersection(built(p), built(q), pieces);
  Corners corners;
  for (const Polygon& piece : pieces) {
    for (const Xy& point : piece.outer()) corners.push_back({point.x(), point.y()});
  }
  return corners;
}

}  // namespace

int main() {
  return hullcheck::serve(hullcheck::Polygons<double>{
      .intersect = common,
      .includes = [](auto& p, auto& q) { return bg::covered_by(built(q), built(p)); },
      .equal = [](auto& p, auto& q) { return bg::equals(built(p), built(q)); },
      .overlaps = [](auto& p, auto& q) { return bg::intersects(built(p), built(q)); },
      .contains = [](auto& p, auto& at) { return bg::covered_by(Xy(at[0], at[1]), built(p)); },
      .area = [](auto& p) { return bg::area(built(p)); },
      .distance = [](auto& p, auto& q) { return bg::distance(built(p), built(q)); }});
}
