// The composition of two relations. At each height y that both have, it is the box of their two
// sections. So each quarter of its boundary comes from one side of each operand.
#include <hull2d/relations.h>

#include <algorithm>
#include <array>
#include <vector>

#include "core/division.h"
#include "operations/support.h"

namespace hull2d {
namespace {

/// A value of y, with a positive `below`.
struct Height {
  Integer above;
  Integer below;

  friend bool operator<(const Height& one, const Height& other) {
    return detail::Adaptive::cross(one.above, one.below, other.above, other.below) < 0;
  }
};

/// The values of y that a set has.
struct Range {
  std::optional<Height> low;
  std::optional<Height> high;

  /// Keeps those that `set` has too, whose variable on `axis` is y.
  void narrow_to(const Polyhedron& set, Axis axis) {
    const std::optional<Height> least = end_of(set, axis, -1);
    const std::optional<Height> most = end_of(set, axis, 1);
    if (least && (!low || *low < *least)) low = least;
    if (most && (!high || *most < *high)) high = most;
  }

 private:
  static std::optional<Height> end_of(const Polyhedron& set, Axis axis, int sign) {
    const bool is_x = axis == Axis::x;
    const auto support = detail::Support<detail::Adaptive>::find(
        set.inequalities(), is_x ? Inequality{sign, 0, 0} : Inequality{0, sign, 0});
    const Inequality* const row = support.row;
    if (support.is_along_row) return Height{sign * row->c, sign * (is_x ? row->a : row->b)};
    if (!support.has_corner()) return std::nullopt;
    const auto [x, y, w] = detail::meet<Integer>(*support.before, *row);
    return Height{is_x ? x : y, w};
  }
};

/// The row a·v + b·y <= c with a > 0, where v is the operand's own variable, or its negative.
struct Stretch {
  Inequality row;
  Height top;  ///< Where the next edge of its side takes over, if there is one.
};

/// The rows that bound v, from the lowest y at which each is an edge to the highest.
using Side = std::span<const Stretch>;

/// Appends a side of `set`, whose variable on `axis` is y, and returns it. `edges` has the room.
Side add_side(const Polyhedron& set, Axis axis, int sign, std::vector<Stretch>& edges) {
  const auto first = std::ssize(edges);
  for (const auto& [a, b, c] : set.inequalities()) {
    const Integer& own = axis == Axis::y ? a : b;
    if (own.sign() == sign) edges.push_back({{sign * own, axis == Axis::y ? b : a, c}, {}});
  }
  const std::span side(edges.begin() + first, edges.end());
  // The rows go counter-clockwise from the angle 0, which is in the middle of one side.
  if (axis == Axis::y && sign > 0) {
    std::ranges::rotate(side, std::ranges::find_if(
                                  side, [](const Stretch& edge) { return edge.row.b.sign() < 0; }));
  } else if (axis == Axis::y || sign > 0) {
    std::ranges::reverse(side);
  }
  for (std::size_t i = 0; i + 1 < side.size(); ++i) {
    const Inequality& r = side[i].row;
    const Inequality& s = side[i + 1].row;
    side[i].top = {r.a * s.c - s.a * r.c, r.a * s.b - s.a * r.b};
  }
  return side;
}

/// Adds the bound on v within `range`, if there is one, as a row along `direction`.
void add_bound(Side side, const Range& range, const Ray& direction, std::vector<Inequality>& rows) {
  if (side.empty()) return;
  const auto add = [&](const Integer& a, const Integer& c) {
    rows.push_back({direction.x * a, direction.y * a, c});
  };
  const auto add_at = [&](const Inequality& row, const Height& y) {
    add(row.a * y.below, row.c * y.below - row.b * y.above);
  };
  // v grows with y as long as b is negative. The first edge that ends inside the range, and on
  // which v does not grow all the way to its end there, has the bound.
  for (const Stretch& edge : side) {
    const bool is_last = &edge == &side.back() || (range.high && *range.high < edge.top);
    if (!is_last && (edge.row.b.sign() < 0 || (range.low && edge.top < *range.low))) continue;
    if (edge.row.b.sign() == 0) return add(edge.row.a, edge.row.c);
    std::optional<Height> best = edge.row.b.sign() < 0 ? range.high : range.low;
    if (edge.row.b.sign() > 0 && &edge != &side.front() && (!best || *best < (&edge)[-1].top))
      best = (&edge)[-1].top;
    if (best) add_at(edge.row, *best);
    return;
  }
}

/// Eliminates y from each two rows that are edges at one height, and bound y from opposite sides.
/// No other pair gives an edge. They come in the order of their angles.
void add_resultants(Side of_x, Side of_z, const Ray& signs, std::vector<Inequality>& rows) {
  const auto first = std::ssize(rows);
  for (std::size_t i = 0, k = 0; i < of_x.size() && k < of_z.size();) {
    const Inequality& r = of_x[i].row;
    const Inequality& s = of_z[k].row;
    if (r.b.sign() * s.b.sign() < 0) {
      const Integer of_r = detail::absolute(s.b);
      const Integer of_s = detail::absolute(r.b);
      rows.push_back({signs.x * of_r * r.a, signs.y * of_s * s.a, of_r * r.c + of_s * s.c});
    }
    const bool ends_first =
        i + 1 < of_x.size() && (k + 1 == of_z.size() || of_x[i].top < of_z[k].top);
    ++(ends_first ? i : k);
  }
  if (std::ssize(rows) > first && detail::angle_less(rows.back(), rows.begin()[first]))
    std::reverse(rows.begin() + first, rows.end());
}

}  // namespace

Polyhedron compose(const Polyhedron& p, const Polyhedron& q) {
  if (p.kind() == Kind::empty || q.kind() == Kind::empty) return Polyhedron::empty();
  Range range;
  range.narrow_to(p, Axis::y);
  range.narrow_to(q, Axis::x);
  if (range.low && range.high && *range.high < *range.low) return Polyhedron::empty();

  std::vector<Stretch> edges;
  edges.reserve(p.size() + q.size());
  const Side right = add_side(p, Axis::y, 1, edges);
  const Side left = add_side(p, Axis::y, -1, edges);
  const Side top = add_side(q, Axis::x, 1, edges);
  const Side bottom = add_side(q, Axis::x, -1, edges);
  std::vector<Inequality> rows;
  rows.reserve(2 * edges.size());
  add_bound(right, range, {1, 0}, rows);
  add_resultants(right, top, {1, 1}, rows);
  add_bound(top, range, {0, 1}, rows);
  add_resultants(left, top, {-1, 1}, rows);
  add_bound(left, range, {-1, 0}, rows);
  add_resultants(left, bottom, {-1, -1}, rows);
  add_bound(bottom, range, {0, -1}, rows);
  add_resultants(right, bottom, {1, -1}, rows);
  return Polyhedron(rows);
}

}  // namespace hull2d
