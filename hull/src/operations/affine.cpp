// Images and preimages.
#include <hull2d/analysis.h>
#include <hull2d/operations.h>

#include <algorithm>

#include "core/builder.h"
#include "core/new_rows.h"
#include "core/points.h"

namespace hull2d {
namespace {

/// The map (x, y) -> (xx·x + xy·y + tx, yx·x + yy·y + ty) / w, in that order. The inverse of a
/// singular map has w = 0, and otherwise w is positive.
using Entries = std::array<Integer, 7>;

// A pulled-back coefficient is a sum of three products, which 63 bits hold for factors of 30 bits.
constexpr int narrow_map_bits = 30;

int orientation(const Entries& map) {
  const auto& [xx, xy, tx, yx, yy, ty, w] = map;
  return detail::Adaptive::cross(xx, xy, yx, yy);
}

/// The row that holds where `row` holds after the map.
template <class N>
std::array<N, 3> pulled_back(const Inequality& row, const Entries& map) {
  const auto n = detail::load<N>;
  const auto& [xx, xy, tx, yx, yy, ty, w] = map;
  return {n(row.a) * n(xx) + n(row.b) * n(yx), n(row.a) * n(xy) + n(row.b) * n(yy),
          n(row.c) * n(w) - n(row.a) * n(tx) - n(row.b) * n(ty)};
}

Inequality pulled_back_row(const Inequality& row, const Entries& map) {
  const auto [a, b, c] = pulled_back<Integer>(row, map);
  return {a, b, c};
}

/// An invertible map keeps the kind, and the rows' order around the set or its reverse.
Polyhedron with_same_shape(const Polyhedron& p, const Entries& map) {
  detail::Width width = detail::Builder::width(p);
  for (const Integer& entry : map) width |= detail::width_of(entry);
  const bool is_map_short =
      std::ranges::all_of(map, [](const Integer& entry) { return detail::Limbs::can_take(entry); });
  const RowView rows = p.inequalities();
  const bool is_mirrored = orientation(map) < 0;
  Polyhedron result;
  detail::Builder out(result, p.size());
  for (std::size_t i = 0; i < p.size(); ++i) {
    const Inequality& row = rows[is_mirrored ? p.size() - 1 - i : i];
    if (detail::fits(width, narrow_map_bits)) {
      const auto [a, b, c] = pulled_back<std::int64_t>(row, map);
      out.add(detail::primitive(a, b, c));
    } else if (is_map_short && detail::Limbs::can_take_rows(row)) {
      const auto [a, b, c] = pulled_back<detail::Limbs>(row, map);
      out.add(detail::primitive(a, b, c));
    } else {
      out.add(detail::primitive(pulled_back_row(row, map)));
    }
  }
  out.start_at_least_angle();
  out.set_kind(p.kind());
  return result;
}

Polyhedron preimage_under(const Polyhedron& p, const Entries& map) {
  if (p.kind() == Kind::empty) return p;
  if (orientation(map) != 0 && !detail::has_caps(p.kind())) return with_same_shape(p, map);
  std::vector<Inequality> rows;
  rows.reserve(p.size());
  for (const Inequality& row : p.inequalities()) rows.push_back(pulled_back_row(row, map));
  // Under a singular map all normals are parallel, so this sorts them.
  std::partition(rows.begin(), rows.end(),
                 [](const Inequality& row) { return !detail::in_lower_half(row); });
  return Polyhedron(rows);
}

/// The image lies in a line, and runs as far along it as one linear function does on the set.
Polyhedron flattened(const Polyhedron& p, const Entries& map) {
  const auto& [xx, xy, tx, yx, yy, ty, w] = map;
  const bool moves_x = xx != 0 || xy != 0;
  const Ray along = moves_x ? Ray{xx, xy} : Ray{yx, yy};
  Generators ends{{maximize(p, 0, 0).point}, {}};
  for (const Ray& way : {along, Ray{-along.x, -along.y}}) {
    const Maximum end = maximize(p, way.x, way.y);
    if (end.status == Maximum::Status::attained) {
      ends.points.push_back(end.point);
    } else {
      ends.rays.push_back({xx * way.x + xy * way.y, yx * way.x + yy * way.y});
    }
  }
  for (Point& point : ends.points) {
    point = {(detail::evaluate(xx, xy, point) + tx.to_mpz()) / w.to_mpz(),
             (detail::evaluate(yx, yy, point) + ty.to_mpz()) / w.to_mpz()};
  }
  return Polyhedron(ends);
}

}  // namespace

AffineMap::AffineMap(const AffineForm& new_x, const AffineForm& new_y) {
  std::array entries{new_x.a, new_x.b, new_x.c, new_y.a, new_y.b, new_y.c, mpq_class(1)};
  mpz_class scale = 1;
  for (mpq_class& entry : entries) {
    entry = detail::quotient(entry.get_num(), entry.get_den());
    scale = lcm(scale, entry.get_den());
  }
  std::transform(entries.begin(), entries.end(), forward_.begin(),
                 [&](const mpq_class& entry) { return mpz_class(entry * scale); });
  const auto& [xx, xy, tx, yx, yy, ty, w] = forward_;
  backward_ = {w * yy, -w * xy,           xy * ty - yy * tx, -w * yx,
               w * xx, yx * tx - xx * ty, xx * yy - xy * yx};
  for (Integer& entry : backward_) entry = entry * orientation(forward_);
}

Polyhedron image(const Polyhedron& p, const AffineMap& map) {
  if (p.kind() != Kind::empty && map.backward_.back() == 0) return flattened(p, map.forward_);
  return preimage_under(p, map.backward_);
}

Polyhedron preimage(const Polyhedron& p, const AffineMap& map) {
  return preimage_under(p, map.forward_);
}

}  // namespace hull2d
