// Bounds, projections and the composition of two relations.
#include <hull2d/analysis.h>
#include <hull2d/operations.h>
#include <hull2d/relations.h>

#include <algorithm>
#include <vector>

#include "core/angles.h"

namespace hull2d {
namespace {

using Chain = std::vector<const Inequality*>;

/// The row that bounds `p` in a direction along an axis, if any does.
void add_bound(const Polyhedron& p, const Ray& in_p, const Ray& normal,
               std::vector<Inequality>& rows) {
  const Maximum most = maximize(p, in_p.x, in_p.y);
  if (most.status != Maximum::Status::attained) return;
  const Integer scale = most.value.get_den();
  rows.push_back({normal.x * scale, normal.y * scale, most.value.get_num()});
}

/// The rows whose a has the sign `side`, from the lowest y at which each is an edge to the highest.
Chain chain_of(const Polyhedron& p, int side) {
  Chain chain;
  for (const Inequality& row : p.inequalities()) {
    if (row.a.sign() == side) chain.push_back(&row);
  }
  if (side < 0) {
    std::ranges::reverse(chain);
  } else {
    std::ranges::rotate(chain, std::ranges::find_if(
                                   chain, [](const Inequality* row) { return row->b.sign() < 0; }));
  }
  return chain;
}

/// The y at which one row of a chain gives way to the next.
struct Height {
  Height(const Inequality& r, const Inequality& s)
      : above(r.a * s.c - s.a * r.c), below(r.a * s.b - s.a * r.b) {}

  [[nodiscard]] bool is_under(const Height& other) const {
    return detail::Adaptive::cross(above, below, other.above, other.below) * below.sign() *
               other.below.sign() <
           0;
  }

  Integer above;
  Integer below;
};

/// Eliminates y from each two rows that are edges at one height, and bound y from opposite sides.
/// No other pair gives an edge. They come in the order of their angles.
void add_resultants(const Chain& of_x, const Chain& of_z, std::vector<Inequality>& rows) {
  const auto first = static_cast<std::ptrdiff_t>(rows.size());
  for (std::size_t i = 0, k = 0; i < of_x.size() && k < of_z.size();) {
    const Inequality& r = *of_x[i];
    const Inequality& s = *of_z[k];
    if (r.b.sign() * s.b.sign() < 0) {
      const Integer of_r = s.b * s.b.sign();
      const Integer of_s = r.b * r.b.sign();
      rows.push_back({of_r * r.a, of_s * s.a, of_r * r.c + of_s * s.c});
    }
    const bool ends_first =
        i + 1 < of_x.size() &&
        (k + 1 == of_z.size() || Height(r, *of_x[i + 1]).is_under(Height(s, *of_z[k + 1])));
    ++(ends_first ? i : k);
  }
  if (std::ssize(rows) > first && detail::angle_less(rows.back(), rows.begin()[first]))
    std::reverse(rows.begin() + first, rows.end());
}

}  // namespace

Bounds bounds(const Polyhedron& p, Axis axis) {
  const int a = axis == Axis::x ? 1 : 0;
  const auto value_of = [](const Maximum& end) {
    return end.status == Maximum::Status::attained ? std::optional(end.value) : std::nullopt;
  };
  return {value_of(minimize(p, a, 1 - a)), value_of(maximize(p, a, 1 - a)),
          p.kind() == Kind::empty};
}

Polyhedron forget(const Polyhedron& p, Axis axis) {
  if (p.kind() == Kind::empty || p.kind() == Kind::plane) return p;
  std::vector<Inequality> rows;
  for (const int sign : {1, -1}) {
    const Ray normal = axis == Axis::x ? Ray{0, sign} : Ray{sign, 0};
    add_bound(p, normal, normal, rows);
  }
  return Polyhedron(rows);
}

Polyhedron transpose(const Polyhedron& p) {
  static const AffineMap exchange({0, 1, 0}, {1, 0, 0});
  return image(p, exchange);
}

Polyhedron compose(const Polyhedron& p, const Polyhedron& q) {
  // Both have y as their second variable, and keep only the values of y that the other has.
  const Polyhedron turned = transpose(q);
  Polyhedron of_x = intersect(p, forget(turned, Axis::x));
  if (of_x.kind() == Kind::empty) return of_x;
  const Polyhedron of_z = intersect(turned, forget(p, Axis::x));

  const Chain right = chain_of(of_x, 1);
  const Chain left = chain_of(of_x, -1);
  const Chain top = chain_of(of_z, 1);
  const Chain bottom = chain_of(of_z, -1);
  std::vector<Inequality> rows;
  add_bound(of_x, {1, 0}, {1, 0}, rows);
  add_resultants(right, top, rows);
  add_bound(of_z, {1, 0}, {0, 1}, rows);
  add_resultants(left, top, rows);
  add_bound(of_x, {-1, 0}, {-1, 0}, rows);
  add_resultants(left, bottom, rows);
  add_bound(of_z, {-1, 0}, {0, -1}, rows);
  add_resultants(right, bottom, rows);
  return Polyhedron(rows);
}

}  // namespace hull2d
