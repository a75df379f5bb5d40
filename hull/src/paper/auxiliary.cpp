#include "paper/auxiliary.h"

#include <algorithm>

#include "core/angles.h"

namespace hull2d::paper {
namespace {

/// (x, y) scaled to maximum norm 1, where the paper takes a square root.
Spot unit(const Integer& x, const Integer& y) { return {x, y, std::max(absolute(x), absolute(y))}; }

/// Whether `to` is at least π counter-clockwise of `from`. It also holds for a row and itself,
/// which covers the paper's n = 1.
bool is_degenerate(const Inequality& from, const Inequality& to) {
  return detail::turn<detail::Adaptive>(from, to) <= 0;
}

/// `to` is less than π counter-clockwise of `from`.
Spot intersection(const Inequality& from, const Inequality& to) {
  const auto [x, y, w] = detail::meet<Integer>(from, to);
  return {x, y, w};
}

/// Where the boundary crosses the y axis or, if it is vertical, the x axis.
Spot on_boundary(const Inequality& e) {
  if (e.b == 0) return {e.a.sign() * e.c, 0, absolute(e.a)};
  return {0, e.b.sign() * e.c, absolute(e.b)};
}

}  // namespace

void extreme(std::span<const Inequality> e, std::vector<Spot>& v, std::vector<Spot>& r) {  // 1
  const std::size_t n = e.size();                   // 2: sorted already
  if (n == 1) r.push_back(unit(-e[0].a, -e[0].b));  // 4
  for (std::size_t i = 0; i < n; ++i) {             // 5
    const Inequality& next = e[(i + 1) % n];
    const bool d_pre = is_degenerate(e[(i + n - 1) % n], e[i]);  // 7
    const bool d_post = is_degenerate(e[i], next);               // 8
    if (d_pre) r.push_back(unit(e[i].b, -e[i].a));               // 9
    if (d_post) r.push_back(unit(-e[i].b, e[i].a));              // 10
    if (!d_post) v.push_back(intersection(e[i], next));          // 11
    if (d_pre && d_post) v.push_back(on_boundary(e[i]));         // 12
  }
}

Inequality connect(const Spot& p1, const Spot& p2) {  // 17
  return detail::primitive({p2.y() * p1.w() - p1.y() * p2.w(), p1.x() * p2.w() - p2.x() * p1.w(),
                            p1.x() * p2.y() - p2.x() * p1.y()});  // 18
}

bool saturates(const Spot& p, const Inequality& e) {  // 20
  return e.a * p.x() + e.b * p.y() == e.c * p.w();    // 21
}

bool in_box(const Fraction& s, const Spot& p) {  // 23
  return p.maximum_norm() < s;                   // 24
}

void make_set(std::vector<Spot>& points, std::size_t& comparisons) {
  std::sort(points.begin(), points.end(), [&](const Spot& p, const Spot& q) {
    ++comparisons;
    return is_less(p, q);
  });
  points.erase(std::unique(points.begin(), points.end()), points.end());
}

}  // namespace hull2d::paper
