// Bounds, projections, and a relation read the other way round.
#include <hull2d/operations.h>
#include <hull2d/relations.h>

#include <ranges>
#include <vector>

#include "core/builder.h"
#include "operations/support.h"

namespace hull2d {

Bounds bounds(const Polyhedron& p, Axis axis) {
  const int a = axis == Axis::x ? 1 : 0;
  const auto value_of = [](const Maximum& end) {
    return end.status == Maximum::Status::attained ? std::optional(end.value) : std::nullopt;
  };
  return {value_of(minimize(p, a, 1 - a)), value_of(maximize(p, a, 1 - a)),
          p.kind() == Kind::empty};
}

Polyhedron forget(const Polyhedron& p, Axis axis) {
  if (p.kind() == Kind::empty) return p;
  Polyhedron result;
  detail::Builder out(result, 2);
  for (const int sign : {1, -1}) {
    const Inequality direction = axis == Axis::x ? Inequality{0, sign, 0} : Inequality{sign, 0, 0};
    const auto support = detail::Support<detail::Adaptive>::find(p.inequalities(), direction);
    if (std::optional<Inequality> bound = support.touching(direction)) out.add(std::move(*bound));
  }
  out.set_kind_by_gaps();
  return result;
}

Polyhedron transpose(const Polyhedron& p) {
  if (p.kind() == Kind::empty) return p;
  Polyhedron result;
  detail::Builder out(result, p.size());
  for (const auto& [a, b, c] : std::views::reverse(p.inequalities())) out.add({b, a, c});
  out.start_at_least_angle();
  out.set_kind(p.kind());
  // A cap may now be on the wrong axis.
  if (detail::has_caps(p.kind())) return Polyhedron(result.inequalities());
  return result;
}

}  // namespace hull2d
