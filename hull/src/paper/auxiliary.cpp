#include "paper/auxiliary.h"

#include <algorithm>

#include "core/new_rows.h"
#include "core/points.h"

namespace hull2d::paper {
namespace {

/// (x, y) scaled to maximum norm 1, where the paper takes a square root.
Point unit(const Integer& x, const Integer& y) {
  const mpz_class norm = std::max<mpz_class>(abs(x.to_mpz()), abs(y.to_mpz()));
  return {detail::quotient(x.to_mpz(), norm), detail::quotient(y.to_mpz(), norm)};
}

/// Whether `to` is at least π counter-clockwise of `from`. It also holds for a row and itself,
/// which covers the paper's n = 1.
bool is_degenerate(const Inequality& from, const Inequality& to) {
  return from.a * to.b <= from.b * to.a;
}

}  // namespace

Extremes extreme(std::span<const Inequality> e) {  // 1
  const std::size_t n = e.size();                  // 2: sorted already
  Extremes result;                                 // 3
  auto& [v, r] = result;
  if (n == 1) r.push_back(unit(-e[0].a, -e[0].b));  // 4
  for (std::size_t i = 0; i < n; ++i) {             // 5
    const Inequality& next = e[(i + 1) % n];
    const bool d_pre = is_degenerate(e[(i + n - 1) % n], e[i]);      // 7
    const bool d_post = is_degenerate(e[i], next);                   // 8
    if (d_pre) r.push_back(unit(e[i].b, -e[i].a));                   // 9
    if (d_post) r.push_back(unit(-e[i].b, e[i].a));                  // 10
    if (!d_post) v.push_back(detail::intersection(e[i], next));      // 11
    if (d_pre && d_post) v.push_back(detail::boundary_point(e[i]));  // 12
  }
  return result;  // 14
}

Inequality connect(const Point& p1, const Point& p2) {  // 17
  const mpq_class a = p2.y - p1.y;
  const mpq_class b = p1.x - p2.x;
  return detail::primitive(a, b, mpq_class(a * p1.x + b * p1.y));  // 18
}

bool saturates(const Point& p, const Inequality& e) {    // 20
  return detail::evaluate(e.a, e.b, p) == e.c.to_mpz();  // 21
}

bool in_box(const mpq_class& s, const Point& p) {  // 23
  return abs(p.x) < s && abs(p.y) < s;             // 24
}

void make_set(std::vector<Point>& points, std::size_t& comparisons) {
  std::sort(points.begin(), points.end(), [&](const Point& p, const Point& q) {
    ++comparisons;
    return p.x != q.x ? p.x < q.x : p.y < q.y;
  });
  points.erase(std::unique(points.begin(), points.end()), points.end());
}

}  // namespace hull2d::paper
