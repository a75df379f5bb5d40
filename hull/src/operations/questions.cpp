// The operations that give an answer, and no set.
#include <hull2d/operations.h>

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "core/builder.h"
#include "core/points.h"
#include "operations/support.h"

namespace hull2d {
namespace {

using detail::Adaptive;
using detail::Corner;

bool satisfies(const Corner<Integer>& point, const Inequality& row) {
  return row.a * point.x + row.b * point.y <= row.c * point.w;
}

/// `chain` is all the rows that face up, or all that face down. Their edges follow each other along
/// the x axis, and only the one over or under the point matters.
bool satisfies_chain(const Corner<Integer>& point, RowView chain) {
  if (chain.empty()) return true;
  const Integer way = chain.front().b.sign();
  const Inequality past_the_point{way * point.w, 0, way * point.x};
  return satisfies(
      point, *std::partition_point(chain.begin(), chain.end() - 1, [&](const Inequality& row) {
        return Adaptive::side(row, (&row)[1], past_the_point) > 0;
      }));
}

/// Up to here, trying all vertices against each row costs less than a walk's mispredicted branches.
constexpr std::size_t few_vertices = 16;

/// `Narrow::side` for each vertex of the polygon `inner` and each row of `outer`.
bool includes_small_polygon(RowView outer, RowView inner) {
  using Number = std::int64_t;
  std::array<Corner<Number>, few_vertices> vertices;
  auto* end = vertices.data();
  for (const Inequality* before = &inner.back(); const Inequality& row : inner)
    *end++ = detail::meet<Number>(*std::exchange(before, &row), row);
  return std::all_of(outer.begin(), outer.end(), [&](const Inequality& row) {
    const auto n = detail::load<Number>;
    Number slacks = 0;
    for (const auto& [x, y, w] : std::span(vertices.data(), end))
      slacks |= n(row.c) * w - n(row.a) * x - n(row.b) * y;
    return slacks >= 0;
  });
}

/// For the corner of `r` and `s`.
template <detail::Arithmetic A>
void set_maximum(Maximum& best, const Inequality& r, const Inequality& s,
                 const Inequality& objective) {
  if constexpr (std::same_as<A, detail::Narrow>) {
    // With no allocation between them, the processor overlaps the three gcds.
    const auto [x, y, w] = detail::meet<std::int64_t>(r, s);
    const std::array<detail::WordFraction, 3> parts{
        {{x, w}, {y, w}, {detail::side_value<std::int64_t>(r, s, objective), w}}};
    parts[0].copy_to(best.point.x);
    parts[1].copy_to(best.point.y);
    parts[2].copy_to(best.value);
  } else if constexpr (std::same_as<A, detail::Word>) {
    detail::set_intersection(best.point, r, s);
    detail::set_quotient(best.value, detail::side_value<detail::Int128>(r, s, objective),
                         detail::meet<detail::Int128>(r, s).w);
  } else {
    detail::set_intersection(best.point, r, s);
    best.value = detail::evaluate(objective.a, objective.b, best.point);
  }
}

/// For one of `rows` whose edge comes in from infinity.
void set_maximum_along(Maximum& best, RowView rows, const Inequality& row,
                       const Inequality& objective) {
  const Inequality& after = &row == &rows.back() ? rows.front() : (&row)[1];
  best.point = detail::turn<Adaptive>(row, after) > 0 ? detail::intersection(row, after)
                                                      : detail::boundary_point(row);
  best.value = detail::evaluate(objective.a, objective.b, best.point);
}

}  // namespace

bool detail::contains_corner(const Polyhedron& set, const Corner<Integer>& point) {
  const RowView rows = set.inequalities();
  const auto holds = [&](const Inequality& row) { return satisfies(point, row); };
  if (rows.size() <= 4) return std::all_of(rows.begin(), rows.end(), holds);
  // Each half of the turn may start with an upright row.
  const auto lower = std::partition_point(
      rows.begin(), rows.end(), [](const Inequality& row) { return !in_lower_half(row); });
  for (RowView half : {RowView(rows.begin(), lower), RowView(lower, rows.end())}) {
    if (!half.empty() && half.front().b == 0) {
      if (!holds(half.front())) return false;
      half = {half.begin() + 1, half.end()};
    }
    if (!satisfies_chain(point, half)) return false;
  }
  return true;
}

bool includes(const Polyhedron& outer, const Polyhedron& inner) {
  if (inner.kind() == Kind::empty) return true;
  if (outer.kind() == Kind::empty) return false;
  const detail::Width outside = detail::Builder::width(outer);
  const detail::Width inside = detail::Builder::width(inner);
  const detail::Width width = outside | inside;
  // Each product has one factor from `outer`, and two from `inner`.
  if (inner.kind() == Kind::polygon && inner.size() <= few_vertices &&
      detail::fits(width, detail::small_bits) &&
      detail::bits_of(outside) + 2 * detail::bits_of(inside) <= 3 * detail::narrow_bits) {
    return includes_small_polygon(outer.inequalities(), inner.inequalities());
  }
  return detail::with_arithmetic(width, [&]<class A>(A) {
    detail::SupportWalk<A> walk(inner.inequalities());
    for (const Inequality& row : outer.inequalities()) {
      if (walk.to(row).beyond(row) > 0) return false;
    }
    return true;
  });
}

bool contains(const Polyhedron& polyhedron, const Point& point) {
  return detail::contains_corner(polyhedron, detail::as_corner(point));
}

Maximum detail::maximize_fractions(const Polyhedron& polyhedron, const mpq_class& a,
                                   const mpq_class& b) {
  const Inequality direction = Inequality::from_rationals(a, b, 0);
  Maximum best = maximize(polyhedron, direction.a, direction.b);
  const Point factors = checked({a, b});
  best.value = factors.x * best.point.x + factors.y * best.point.y;
  return best;
}

Maximum maximize(const Polyhedron& polyhedron, const Integer& a, const Integer& b) {
  Maximum best;
  if (polyhedron.kind() == Kind::empty) return best;
  best.status = Maximum::Status::attained;
  const RowView rows = polyhedron.inequalities();
  const Inequality objective{a, b, 0};
  const bool is_constant = a == 0 && b == 0;
  if (is_constant && rows.empty()) return best;
  const Inequality& direction = is_constant ? rows.front() : objective;
  detail::with_arithmetic(detail::Builder::width(polyhedron) | detail::width_of(objective),
                          [&]<class A>(A) {
                            const auto support = detail::Support<A>::find(rows, direction);
                            if (support.has_corner()) {
                              set_maximum<A>(best, *support.before, *support.row, objective);
                            } else if (support.is_along_row) {
                              set_maximum_along(best, rows, *support.row, objective);
                            } else {
                              best.status = Maximum::Status::unbounded;
                            }
                          });
  return best;
}

}  // namespace hull2d
