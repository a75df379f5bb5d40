#include "paper/graham.h"

#include <algorithm>

namespace hull2d::paper {
namespace {

/// Positive if the way from `p` over `q` to `r` turns left, zero if the three are on one line.
int orientation(const Point& p, const Point& q, const Point& r) {
  return cmp((q.x - p.x) * (r.y - p.y), (q.y - p.y) * (r.x - p.x));
}

/// The way from the pivot to a point: the vector (x, y) / scale.
struct Spoke {
  Integer x;
  Integer y;
  Integer scale;
  const Point* point;

  [[nodiscard]] bool in_lower_half() const { return y < 0 || (y == 0 && x < 0); }
};

Spoke spoke(const Point& pivot, const Point& point) {
  const mpq_class x = point.x - pivot.x;
  const mpq_class y = point.y - pivot.y;
  const mpz_class scale = lcm(x.get_den(), y.get_den());
  return {scale / x.get_den() * x.get_num(), scale / y.get_den() * y.get_num(), scale, &point};
}

bool comes_before(const Spoke& u, const Spoke& v) {
  if (u.in_lower_half() != v.in_lower_half()) return v.in_lower_half();
  const int turn = (u.x * v.y - u.y * v.x).sign();
  if (turn != 0) return turn > 0;
  // Both have the direction of u, so their products with it order them by length.
  return (u.x * u.x + u.y * u.y) * v.scale < (u.x * v.x + u.y * v.y) * u.scale;
}

}  // namespace

std::optional<Point> interior_point(const std::vector<Point>& q) {
  const Point& first = q.front();
  const Point& last = q.back();
  for (const Point& third : q) {
    if (orientation(first, last, third) != 0) {
      return Point{(first.x + last.x + third.x) / 3, (first.y + last.y + third.y) / 3};
    }
  }
  return std::nullopt;
}

std::vector<Point> sort_around(const Point& pivot, const std::vector<Point>& q,
                               std::size_t& comparisons) {
  std::vector<Spoke> spokes;
  spokes.reserve(q.size());
  for (const Point& point : q) {
    if (point != pivot) spokes.push_back(spoke(pivot, point));
  }
  std::sort(spokes.begin(), spokes.end(), [&](const Spoke& u, const Spoke& v) {
    ++comparisons;
    return comes_before(u, v);
  });
  const auto vertex = std::find_if(spokes.begin(), spokes.end(),
                                   [&](const Spoke& u) { return u.point == q.data(); });
  std::rotate(spokes.begin(), vertex, spokes.end());

  std::vector<Point> sorted;
  sorted.reserve(spokes.size());
  for (const Spoke& u : spokes) sorted.push_back(*u.point);
  return sorted;
}

std::vector<std::size_t> scan(const std::vector<Point>& q, std::size_t& comparisons) {
  std::vector<std::size_t> k{0};
  for (std::size_t i = 1; i <= q.size(); ++i) {
    while (k.size() >= 2) {
      ++comparisons;
      if (orientation(q[k[k.size() - 2]], q[k.back()], q[i % q.size()]) > 0) break;
      k.pop_back();
    }
    k.push_back(i);
  }
  k.pop_back();  // The round ended at q_0 again.
  return k;
}

}  // namespace hull2d::paper
