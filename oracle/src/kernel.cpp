#include "kernel.h"

#include <CGAL/Interval_nt.h>
#include <CGAL/ch_graham_andrew.h>
#include <CGAL/gmpxx.h>
#include <CGAL/predicates/sign_of_determinant.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <memory_resource>
#include <numeric>

#include "products.h"

namespace oracle {
namespace {

using Range = CGAL::Interval_nt_advanced;

Range enclosure(const mpz_class& value) {
  if (value.fits_sint_p()) return static_cast<int>(value.get_si());
  const std::size_t bits = mpz_sizeinbase(value.get_mpz_t(), 2);
  if (bits > 1000) return Range::largest();
  // GMP cuts off the bits that a double does not hold.
  return bits <= 53 ? Range(value.get_d()) : Range(value.get_d()) * Range(1, 1 + 0x1p-52);
}

/// A point, and intervals around its coordinates.
struct Enclosed {
  Range x;
  Range y;
  Range w;
  Homogeneous* exact;
};

/// As in CGAL's filtered kernels, a sign is taken from the intervals if they all agree on it.
template <class Sign>
CGAL::Sign filtered(const Sign& sign, const auto*... points) {
  const CGAL::Uncertain<CGAL::Sign> guess = sign(*points...);
  return CGAL::is_certain(guess) ? CGAL::get_certain(guess) : sign(*points->exact...);
}

CGAL::Sign compare_xy(const Enclosed* p, const Enclosed* q) {
  const CGAL::Sign by_x = filtered(
      [](auto& r, auto& s) { return CGAL::sign_of_determinant(r.x, r.w, s.x, s.w); }, p, q);
  if (by_x != CGAL::ZERO) return by_x;
  return filtered([](auto& r, auto& s) { return CGAL::sign_of_determinant(r.y, r.w, s.y, s.w); }, p,
                  q);
}

CGAL::Sign turn(const Enclosed* p, const Enclosed* q, const Enclosed* r) {
  return filtered(
      [](auto& s, auto& t, auto& u) {
        return CGAL::sign_of_determinant(s.x, s.y, s.w, t.x, t.y, t.w, u.x, u.y, u.w);
      },
      p, q, r);
}

/// Lets CGAL's hull move addresses about, where moving points would copy their numbers.
// NOLINTBEGIN(readability-identifier-naming): CGAL's names
struct ByAddress {
  using Point_2 = const Enclosed*;

  struct Less_xy_2 {
    bool operator()(Point_2 p, Point_2 q) const { return compare_xy(p, q) == CGAL::NEGATIVE; }
  };
  struct Equal_2 {
    bool operator()(Point_2 p, Point_2 q) const { return compare_xy(p, q) == CGAL::ZERO; }
  };
  struct Left_turn_2 {
    bool operator()(Point_2 p, Point_2 q, Point_2 r) const {
      return turn(p, q, r) == CGAL::POSITIVE;
    }
  };

  static Less_xy_2 less_xy_2_object() { return {}; }
  static Left_turn_2 left_turn_2_object() { return {}; }
  static Equal_2 equal_2_object() { return {}; }
};
// NOLINTEND(readability-identifier-naming)

using Addresses = std::pmr::vector<Homogeneous*>;

void find_vertices(std::vector<Homogeneous>& points, Addresses& vertices) {
  const CGAL::Protect_FPU_rounding<true> upward;
  std::pmr::vector<Enclosed> enclosed(vertices.get_allocator());
  enclosed.reserve(points.size());
  for (Homogeneous& point : points)
    enclosed.push_back({enclosure(point.x), enclosure(point.y), enclosure(point.w), &point});
  std::pmr::vector<const Enclosed*> all(points.size(), vertices.get_allocator());
  std::iota(all.begin(), all.end(), enclosed.data());

  std::pmr::vector<const Enclosed*> round(vertices.get_allocator());
  round.reserve(points.size());
  CGAL::ch_graham_andrew(all.begin(), all.end(), std::back_inserter(round), ByAddress());
  // CGAL promises the direction of the round, but not where it starts.
  std::rotate(round.begin(), std::min_element(round.begin(), round.end(), ByAddress::Less_xy_2()),
              round.end());
  vertices.resize(round.size());
  std::ranges::transform(round, vertices.begin(), &Enclosed::exact);
}

}  // namespace

std::vector<Homogeneous> convex_hull(std::vector<Homogeneous> points) {
  if (points.size() < 2) return points;
  std::array<std::byte, 4096> room;
  std::pmr::monotonic_buffer_resource on_the_stack(room.data(), room.size());
  Addresses vertices(points.size() <= 48 ? &on_the_stack : std::pmr::new_delete_resource());
  find_vertices(points, vertices);
  std::vector<Homogeneous> result;
  result.reserve(vertices.size());
  for (Homogeneous* vertex : vertices) result.push_back(std::move(*vertex));
  return result;
}

bool direction_less(const Row& r, const Row& s) {
  const auto half = [](const Row& row) { return row.b < 0 || (row.b == 0 && row.a < 0); };
  if (half(r) != half(s)) return half(s);
  return cross_sign(r.a, r.b, s.a, s.b) > 0;
}

}  // namespace oracle
