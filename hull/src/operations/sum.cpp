// In each direction, a sum reaches as far as both operands together, and a difference as far as the
// first less the second.
#include <hull2d/analysis.h>

#include "core/builder.h"
#include "operations/balanced.h"
#include "operations/moved_row.h"
#include "operations/support.h"

namespace hull2d {
namespace {

using detail::Arithmetic;

/// `row`, moved forward or back by as much as a set reaches in its direction, if that has a bound.
template <Arithmetic A>
std::optional<Inequality> moved_by(const detail::Support<A>& reach, const Inequality& row,
                                   int sign) {
  if (reach.has_corner()) return detail::moved(row, *reach.before, *reach.row, sign);
  if (!reach.is_along_row) return std::nullopt;
  return detail::moved(row, *reach.row, {-row.b, row.a, 0}, sign);
}

/// Merges the rows of both by their angles. Each that stays is an edge, unless it was a cap.
template <Arithmetic A>
Polyhedron merged_sum(const Polyhedron& p, const Polyhedron& q) {
  const std::array<RowView, 2> rows{p.inequalities(), q.inequalities()};
  const bool are_polygons = p.kind() == Kind::polygon && q.kind() == Kind::polygon;
  Polyhedron result;
  detail::Builder out(result, p.size() + q.size());
  for (std::array<std::size_t, 2> next{}; next[0] < p.size() || next[1] < q.size();) {
    const int order = next[0] == p.size() ? 1
                      : next[1] == q.size()
                          ? -1
                          : detail::compare_angles<A>(rows[0][next[0]], rows[1][next[1]]);
    const std::size_t own = order > 0 ? 1 : 0;
    const Inequality& row = rows[own][next[own]++];
    const auto reach = detail::Support<A>::at(rows[1 - own], next[1 - own], order == 0);
    if (are_polygons) {
      out.add(detail::moved(row, *reach.before, *reach.row, 1));
    } else if (std::optional<Inequality> edge = moved_by(reach, row, 1)) {
      out.add(std::move(*edge));
    }
    if (order == 0) ++next[1];
  }
  are_polygons ? out.set_kind(Kind::polygon) : out.set_kind_by_gaps();
  return result;
}

}  // namespace

Polyhedron minkowski_sum(const Polyhedron& p, const Polyhedron& q) {
  if (p.kind() == Kind::empty || q.kind() == Kind::empty) return Polyhedron::empty();
  const auto sum = [&] {
    return detail::with_arithmetic(detail::Builder::width(p) | detail::Builder::width(q),
                                   [&]<class A>(A) { return merged_sum<A>(p, q); });
  };
  if (!detail::has_caps(p.kind()) && !detail::has_caps(q.kind())) return sum();
  return Polyhedron(sum().inequalities());
}

Polyhedron minkowski_sum(std::span<const Polyhedron> operands) {
  if (operands.empty()) return Polyhedron::box({}, {});
  return detail::balanced(
      0, operands.size(), [&](std::size_t i) { return operands[i]; },
      [](const Polyhedron& p, const Polyhedron& q) { return minkowski_sum(p, q); });
}

Polyhedron minkowski_difference(const Polyhedron& p, const Polyhedron& q) {
  if (q.kind() == Kind::empty) return Polyhedron::plane();
  if (p.kind() == Kind::empty) return p;
  detail::SupportWalk<detail::Adaptive> along_q(q.inequalities());
  std::vector<Inequality> rows;
  rows.reserve(p.size());
  for (const Inequality& row : p.inequalities()) {
    std::optional<Inequality> narrowed = moved_by(along_q.to(row), row, -1);
    if (!narrowed) return Polyhedron::empty();
    rows.push_back(std::move(*narrowed));
  }
  return Polyhedron(rows);
}

}  // namespace hull2d
