// Bagnara, Hill and Zaffanella's test: the hull adds a point just if some row of p cuts q, while
// the face of p on that row is not all in q. Just outside that face, towards q, lies such a point.
#include <hull2d/analysis.h>
#include <hull2d/operations.h>

#include "core/builder.h"
#include "core/points.h"
#include "operations/support.h"

namespace hull2d {
namespace {

using detail::Adaptive;

Polyhedron face_on(const Polyhedron& set, const Inequality& row) {
  return intersect(set, {{-row.a, -row.b, -row.c}});
}

bool includes_face(const Polyhedron& outer, const Polyhedron& set, std::size_t index) {
  const RowView rows = set.inequalities();
  const Inequality& before = rows[(index + rows.size() - 1) % rows.size()];
  const Inequality& row = rows[index];
  const Inequality& after = rows[(index + 1) % rows.size()];
  // At most two edges are endless.
  if (detail::turn<Adaptive>(before, row) <= 0 || detail::turn<Adaptive>(row, after) <= 0)
    return includes(outer, face_on(set, row));
  return detail::contains_corner(outer, detail::meet<Integer>(before, row)) &&
         detail::contains_corner(outer, detail::meet<Integer>(row, after));
}

/// The index of a row of `p` that cuts `q`, and for which `counts` holds.
template <class Counts>
std::optional<std::size_t> cutting_row(const Polyhedron& p, const Polyhedron& q,
                                       const Counts& counts) {
  return detail::with_arithmetic(detail::Builder::width(p) | detail::Builder::width(q),
                                 [&]<class A>(A) -> std::optional<std::size_t> {
                                   detail::SupportWalk<A> walk(q.inequalities());
                                   for (std::size_t i = 0;
                                        const Inequality& row : p.inequalities()) {
                                     if (walk.to(row).beyond(row) > 0 && counts(i)) return i;
                                     ++i;
                                   }
                                   return std::nullopt;
                                 });
}

/// A point of `set` that violates `row`. There is one.
Point point_beyond(const Polyhedron& set, const Inequality& row) {
  const Maximum best = maximize(set, row.a, row.b);
  if (best.status == Maximum::Status::attained) return best.point;
  return maximize(intersect(set, {{-row.a, -row.b, -row.c - 1}}), 0, 0).point;
}

Point point_between(const Polyhedron& p, const Inequality& row, const Polyhedron& q) {
  const Polyhedron face = face_on(p, row);
  const Inequality wall =
      q.inequalities()[cutting_row(q, face, [](std::size_t) { return true; }).value()];
  const Point from = point_beyond(face, wall);
  const Point to = point_beyond(q, row);
  const mpq_class height = detail::evaluate(wall.a, wall.b, from);
  const mpq_class share =
      (height - wall.c.to_mpz()) / (height - detail::evaluate(wall.a, wall.b, to)) / 2;
  return {from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

}  // namespace

bool is_union_convex(const Polyhedron& p, const Polyhedron& q, Point* witness) {
  if (p.kind() == Kind::empty || q.kind() == Kind::empty) return true;
  const std::optional<std::size_t> index =
      cutting_row(p, q, [&](std::size_t i) { return !includes_face(q, p, i); });
  if (index && witness != nullptr) *witness = point_between(p, p.inequalities()[*index], q);
  return !index;
}

}  // namespace hull2d
