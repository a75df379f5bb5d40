#include "kernel.h"

#include <CGAL/Simple_homogeneous.h>
#include <CGAL/ch_graham_andrew.h>
#include <CGAL/gmpxx.h>

#include <algorithm>
#include <iterator>

namespace oracle {
namespace {

using Kernel = CGAL::Simple_homogeneous<mpz_class>;

/// Lets CGAL's hull move addresses about, where moving points would copy their numbers.
struct ByAddress {
  using Point_2 = const Kernel::Point_2*;  // NOLINT(readability-identifier-naming): CGAL's name

  template <class Predicate>
  struct Indirect {
    bool operator()(const auto*... points) const { return Predicate()(*points...); }
  };
  using Less_xy_2 = Indirect<Kernel::Less_xy_2>;      // NOLINT(readability-identifier-naming)
  using Left_turn_2 = Indirect<Kernel::Left_turn_2>;  // NOLINT(readability-identifier-naming)
  using Equal_2 = Indirect<Kernel::Equal_2>;          // NOLINT(readability-identifier-naming)

  static Less_xy_2 less_xy_2_object() { return {}; }
  static Left_turn_2 left_turn_2_object() { return {}; }
  static Equal_2 equal_2_object() { return {}; }
};

}  // namespace

std::vector<Homogeneous> convex_hull(const std::vector<Homogeneous>& points) {
  if (points.size() < 2) return points;
  std::vector<Kernel::Point_2> exact;
  exact.reserve(points.size());
  std::vector<ByAddress::Point_2> all;
  all.reserve(points.size());
  for (const auto& [x, y, w] : points) all.push_back(&exact.emplace_back(x, y, w));

  std::vector<ByAddress::Point_2> vertices;
  CGAL::ch_graham_andrew(all.begin(), all.end(), std::back_inserter(vertices), ByAddress());
  // CGAL promises the direction of the round, but not where it starts.
  std::rotate(vertices.begin(),
              std::min_element(vertices.begin(), vertices.end(), ByAddress::Less_xy_2()),
              vertices.end());

  std::vector<Homogeneous> result;
  result.reserve(vertices.size());
  for (const auto* vertex : vertices) {
    result.push_back(points[static_cast<std::size_t>(vertex - exact.data())]);
  }
  return result;
}

bool direction_less(const Row& r, const Row& s) {
  return Kernel::Direction_2(r.a, r.b) < Kernel::Direction_2(s.a, s.b);
}

}  // namespace oracle
