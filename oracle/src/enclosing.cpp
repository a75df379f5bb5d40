#include <CGAL/Min_circle_2.h>
#include <CGAL/Min_circle_2_traits_2.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/gmpxx.h>
#include <CGAL/min_quadrilateral_2.h>
#include <oracle/enclosing.h>

#include <iterator>

namespace oracle {
namespace {

using Kernel = CGAL::Simple_cartesian<mpq_class>;
using Corners = std::vector<Kernel::Point_2>;

Corners corners_of(const Set& set) {
  Corners corners;
  for (const auto& [x, y] : set.vertices()) corners.emplace_back(x, y);
  return corners;
}

}  // namespace

Disc least_disc(const Set& set) {
  const Corners corners = corners_of(set);
  const bool shuffles = true;
  const CGAL::Min_circle_2<CGAL::Min_circle_2_traits_2<Kernel>> least(corners.begin(),
                                                                      corners.end(), shuffles);
  const Kernel::Point_2 centre = least.circle().center();
  return {{centre.x(), centre.y()}, least.circle().squared_radius()};
}

std::vector<Point> least_rectangle(const Set& set) {
  if (set.dimension() < 2) {
    const std::vector<Point> ends = set.vertices();
    return {ends.front(), ends.back(), ends.back(), ends.front()};
  }
  const Corners corners = corners_of(set);
  Corners least;
  CGAL::min_rectangle_2(corners.begin(), corners.end(), std::back_inserter(least));
  std::vector<Point> rectangle;
  for (const Kernel::Point_2& corner : least) rectangle.push_back({corner.x(), corner.y()});
  return rectangle;
}

}  // namespace oracle
