// Boost.Geometry, on doubles.
#include <hullcheck/serve.h>

#include <boost/geometry.hpp>

namespace bg = boost::geometry;
using Xy = bg::model::d2::point_xy<double>;

int main() {
  using namespace hullcheck;
  return serve([](const Points& points) {
    bg::model::multi_point<Xy> all;
    for (const auto& [x, y] : points) all.emplace_back(to_double(x), to_double(y));
    bg::model::ring<Xy> hull;
    bg::convex_hull(all, hull);
    Ring ring;
    for (const Xy& point : hull) ring.points.push_back({point.x(), point.y()});
    return ring;
  });
}
