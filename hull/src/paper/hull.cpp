// The paper's Figure 2. Line numbers are the paper's; docs/algorithm.md lists the departures.
#include "paper/hull.h"

#include <algorithm>
#include <utility>

#include "core/builder.h"
#include "paper/auxiliary.h"
#include "paper/graham.h"
#include "paper/trace.h"

namespace hull2d::paper {
namespace {

/// The variables of one run; `Trace` explains them.
struct Run {
  std::vector<Spot> p;
  std::vector<Spot> r;
  Fraction s{0, 1};
  std::vector<Spot> q;
  std::optional<Spot> pivot;
  std::vector<Spot> sorted;
  std::vector<Inequality> result;
  std::size_t comparisons = 0;
  std::size_t inner_steps = 0;
  std::vector<Edge>* edges = nullptr;  ///< Where to note them down, if anywhere.
};

/// The rows sign·x <= sign·p.x, and the same for y.
Inequality limit_x(int sign, const Spot& p) {
  return detail::primitive({sign * p.w(), 0, sign * p.x()});
}
Inequality limit_y(int sign, const Spot& p) {
  return detail::primitive({0, sign * p.w(), sign * p.y()});
}

/// Lines 28-36: fills in P, R, s and Q.
void decompose(std::span<const Inequality> e1, std::span<const Inequality> e2, Run& t) {
  t.p.reserve(e1.size() + e2.size());
  extreme(e1, t.p, t.r);         // 28
  extreme(e2, t.p, t.r);         // 29
  make_set(t.p, t.comparisons);  // 30
  make_set(t.r, t.comparisons);  // 31

  for (const Spot& point : t.p) t.s = std::max(t.s, point.maximum_norm());  // 32
  t.s.top = t.s.top + t.s.bottom;

  t.q.reserve(t.p.size() * (t.r.size() + 1));
  t.q = t.p;  // 35
  const Fraction reach{2 * t.s.top, t.s.bottom};
  for (const Spot& ray : t.r) {  // 36
    const Spot step = reach * ray;
    for (const Spot& point : t.p) t.q.push_back(point + step);
  }
  make_set(t.q, t.comparisons);
}

/// Lines 40-44: fills in the pivot and the sorted points, and returns the vertices' indices.
std::vector<std::size_t> find_vertices(Run& t) {
  t.pivot = interior_point(t.q);  // 40
  if (!t.pivot) {
    t.sorted = t.q;  // Along their line already.
    return {0, t.q.size() - 1};
  }
  t.sorted = sort_around(*t.pivot, t.q, t.comparisons);  // 42
  return scan(t.sorted, t.comparisons);                  // 44
}

/// Whether the boundary of `e` stays out of the open box, where |a·x + b·y| < (|a| + |b|)·s.
bool misses_box(const Fraction& s, const Inequality& e) {
  return !(Fraction{absolute(e.c), absolute(e.a) + absolute(e.b)} < s);
}

struct Decision {
  Edge::Fate fate;
  const Spot* found = nullptr;
};

/// Lines 50-56: whether `e`, the edge from q[first] to q[last], belongs to the result.
Decision decide(const Inequality& e, std::size_t first, std::size_t last, std::size_t m, Run& t) {
  const std::vector<Spot>& q = t.sorted;
  if (in_box(t.s, q[first])) return {Edge::Fate::first_end_in_box};  // 50
  if (in_box(t.s, q[last])) return {Edge::Fate::second_end_in_box};
  if (m == 2) return {Edge::Fate::one_dimensional};
  if (misses_box(t.s, e)) return {Edge::Fate::misses_box};

  const std::size_t n = q.size();
  for (std::size_t j = (first + 1) % n; j != last; j = (j + 1) % n) {  // 51, 52, 55
    ++t.inner_steps;
    if (saturates(q[j], e) && in_box(t.s, q[j])) return {Edge::Fate::point_in_box, &q[j]};  // 54
  }
  return {Edge::Fate::no_point_in_box};
}

/// The row that ends a one-dimensional set at `p1`, where `p2` is another of its points.
Inequality cap(const Spot& p1, const Spot& p2) {
  if (compare_y(p1, p2) == 0) return limit_x(compare_x(p1, p2), p1);  // 58
  return limit_y(compare_y(p1, p2), p1);                              // 59
}

/// Lines 45-62.
void reconstruct(const std::vector<std::size_t>& k, Run& t) {
  const std::size_t m = k.size();
  t.result.reserve(m + 2);
  for (std::size_t i = 0; i < m; ++i) {  // 46
    const std::size_t next = k[(i + 1) % m];
    const Spot& p1 = t.sorted[k[i]];  // 47
    const Spot& p2 = t.sorted[next];
    const Inequality e = connect(p1, p2);  // 48
    const auto [fate, found] = decide(e, k[i], next, m, t);
    std::optional<Inequality> end;
    if (m == 2 && in_box(t.s, p1)) end = cap(p1, p2);  // 57
    if (end) t.result.push_back(*end);
    if (Edge::keeps(fate)) t.result.push_back(e);  // 60
    if (t.edges == nullptr) continue;
    t.edges->push_back({p1.point(), p2.point(), e, fate, std::nullopt, end});
    if (found != nullptr) t.edges->back().found = found->point();
  }
}

/// Runs the algorithm, and returns the line at which it ends.
int run(std::span<const Inequality> e1, std::span<const Inequality> e2, Run& t) {
  if (e1.empty() || e2.empty()) return 27;
  decompose(e1, e2, t);
  if (t.q.size() == 1) {
    const Spot& only = t.q.front();
    t.result = {limit_x(1, only), limit_y(1, only), limit_x(-1, only), limit_y(-1, only)};
    return 38;
  }
  reconstruct(find_vertices(t), t);
  return 63;
}

std::vector<Point> points_of(const std::vector<Spot>& spots) {
  std::vector<Point> points;
  points.reserve(spots.size());
  for (const Spot& spot : spots) points.push_back(spot.point());
  return points;
}

Extremes extremes_of(std::span<const Inequality> e) {
  std::vector<Spot> v;
  std::vector<Spot> r;
  extreme(e, v, r);
  return {points_of(v), points_of(r)};
}

}  // namespace

Trace traced_hull(std::span<const Inequality> e1, std::span<const Inequality> e2) {
  Trace trace;
  Run t;
  t.edges = &trace.edges;
  trace.exit_line = run(e1, e2, t);
  if (trace.exit_line != 27) trace.operands = {extremes_of(e1), extremes_of(e2)};
  trace.joined = {points_of(t.p), points_of(t.r)};
  trace.s = detail::quotient(t.s.top.to_mpz(), t.s.bottom.to_mpz());
  trace.q = points_of(t.q);
  if (t.pivot) trace.pivot = t.pivot->point();
  trace.sorted = points_of(t.sorted);
  trace.result = std::move(t.result);
  trace.comparisons = t.comparisons;
  trace.inner_steps = t.inner_steps;
  return trace;
}

Polyhedron hull(const Polyhedron& p, const Polyhedron& q) {
  Run t;
  const int exit_line = run(p.inequalities(), q.inequalities(), t);
  Polyhedron result;
  detail::Builder out(result, t.result.size());
  for (const Inequality& e : t.result) out.add(e);
  out.start_at_least_angle();
  if (exit_line == 38) {
    out.set_kind(Kind::point);
  } else if (!t.pivot && t.result.size() > 2) {
    out.set_kind(t.result.size() == 3 ? Kind::ray : Kind::segment);
  } else {
    out.set_kind_by_gaps();
  }
  return result;
}

}  // namespace hull2d::paper
