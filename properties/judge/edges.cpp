#include "judge/edges.h"

#include <algorithm>

namespace hullcheck {

Points with_points_on_edges(const Points& ring, const Points& points) {
  // Points on one line are sorted along it.
  const Points sorted = distinct(points);
  Points all;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point& from = ring[i];
    const Point& to = ring[(i + 1) % ring.size()];
    all.push_back(from);
    if (from == to || (ring.size() == 2 && i == 1)) continue;
    const auto [least, most] = std::minmax(from, to, point_less);
    Points between;
    std::copy_if(std::ranges::upper_bound(sorted, least, point_less),
                 std::ranges::lower_bound(sorted, most, point_less), std::back_inserter(between),
                 [&](const Point& point) {
                   return doubled_area({from, point, to}) == 0;
                 });
    if (from == most) std::ranges::reverse(between);
    all.insert(all.end(), between.begin(), between.end());
  }
  return all;
}

}  // namespace hullcheck
