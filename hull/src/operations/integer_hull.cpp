// The hull of the integer points of a set. Between the first and the last column that has one, its
// upper side is that of the highest integer points under the rows, and its lower side likewise.
#include <hull2d/operations.h>
#include <hull2d/relations.h>

#include <algorithm>
#include <array>
#include <vector>

namespace hull2d {
namespace {

mpz_class floor_of(const mpz_class& above, const mpz_class& below) {
  mpz_class result;
  mpz_fdiv_q(result.get_mpz_t(), above.get_mpz_t(), below.get_mpz_t());
  return result;
}

/// a·x + b·h <= c with b > 0, where the height h is y for an upper row, and -y for a lower one.
struct Roof {
  mpz_class a;
  mpz_class b;
  mpz_class c;

  [[nodiscard]] mpz_class height_at(const mpz_class& x) const { return floor_of(c - a * x, b); }
};

/// Walks from the column `from` towards `to`, and adds each column in which the highest integer
/// point comes nearer to the roof than before. Of those that come at equal steps, it adds the last.
/// The steps are the best approximations of the slope, from Euclid's algorithm.
void add_nearer_columns(const Roof& roof, const mpz_class& from, const mpz_class& to,
                        std::vector<mpz_class>& columns) {
  const int way = to < from ? -1 : 1;
  mpz_class x = columns.emplace_back(from);
  mpz_class room = abs(to - from);
  mpz_class gap = roof.c - roof.a * x - roof.b * roof.height_at(x);
  // A step of `ahead` columns closes the gap by `gain`, and one of `aside` opens it by `loss`.
  mpz_class ahead = 1;
  mpz_class gain = way * roof.a - roof.b * floor_of(way * roof.a, roof.b);
  mpz_class aside = 0;
  mpz_class loss = roof.b;
  for (mpz_class count; gain > 0 && gap > 0 && ahead <= room;) {
    if (gain <= gap) {
      count = std::min<mpz_class>(gap / gain, room / ahead);
      gap -= count * gain;
      room -= count * ahead;
      x += way * count * ahead;
      columns.push_back(x);
    } else {
      count = (loss - 1) / gain;
      aside += count * ahead;
      loss -= count * gain;
      count = std::min<mpz_class>((gain - gap + loss - 1) / loss, gain / loss);
      ahead += count * aside;
      gain -= count * loss;
    }
  }
}

/// Columns that have one upper row and one lower row.
struct Slab {
  mpz_class first;
  mpz_class last;
  std::array<const Roof*, 2> roofs;

  [[nodiscard]] bool has_a_point_at(const mpz_class& x) const {
    return roofs[0]->height_at(x) + roofs[1]->height_at(x) >= 0;
  }

  /// Those of all vertices of the hull of the highest points under one roof.
  [[nodiscard]] std::vector<mpz_class> telling_columns(std::size_t side, const mpz_class& from,
                                                       const mpz_class& to) const {
    std::vector<mpz_class> columns;
    add_nearer_columns(*roofs.at(side), from, to, columns);
    add_nearer_columns(*roofs.at(side), to, from, columns);
    return columns;
  }

  /// If any of the highest points is above the lower row, a vertex of their hull is.
  [[nodiscard]] bool has_a_point_between(const mpz_class& from, const mpz_class& to) const {
    return has_a_point_at(from) ||
           std::ranges::any_of(telling_columns(0, from, to),
                               [&](const mpz_class& x) { return has_a_point_at(x); });
  }

  /// The first column with a point on the way from `from` to `to`; there must be one. It is seldom
  /// far, so the strides start short.
  [[nodiscard]] mpz_class first_with_a_point(mpz_class from, const mpz_class& to) const {
    const int way = to < from ? -1 : 1;
    for (mpz_class stride = 0; !has_a_point_at(from);) {
      const mpz_class end = from + way * std::min<mpz_class>(stride, abs(to - from));
      if (has_a_point_between(from, end)) {
        stride /= 2;
      } else {
        from = end + way;
        stride = 2 * stride + 1;
      }
    }
    return from;
  }
};

/// The rows of one side of a bounded set, from left to right.
std::vector<Roof> roofs_of(const Polyhedron& p, int side) {
  std::vector<Roof> roofs;
  for (const auto& [a, b, c] : p.inequalities()) {
    if (b.sign() == side) roofs.push_back({a.to_mpz(), side * b.to_mpz(), c.to_mpz()});
  }
  if (side > 0) std::ranges::reverse(roofs);
  return roofs;
}

std::vector<Slab> slabs_of(const std::array<std::vector<Roof>, 2>& sides, const Bounds& range) {
  mpz_class end = floor_of(range.high->get_num(), range.high->get_den());
  std::array<std::size_t, 2> at{};
  const auto last_column_of = [&](std::size_t side) -> mpz_class {
    if (at.at(side) + 1 == sides.at(side).size()) return end;
    const Roof& r = sides.at(side)[at.at(side)];
    const Roof& s = sides.at(side)[at.at(side) + 1];
    return std::min(end, floor_of(r.c * s.b - s.c * r.b, r.a * s.b - s.a * r.b));
  };
  std::vector<Slab> slabs;
  for (mpz_class x = -floor_of(-range.low->get_num(), range.low->get_den()); x <= end;) {
    const std::array lasts{last_column_of(0), last_column_of(1)};
    const std::size_t sooner = lasts[1] < lasts[0] ? 1 : 0;
    if (lasts.at(sooner) >= x) {
      slabs.push_back({x, lasts.at(sooner), {&sides[0][at[0]], &sides[1][at[1]]}});
      x = lasts.at(sooner) + 1;
    }
    ++at.at(sooner);
  }
  return slabs;
}

/// Among them are all vertices of the integer hull of `bounded`.
std::vector<Point> telling_points(const Polyhedron& bounded) {
  const std::array sides{roofs_of(bounded, 1), roofs_of(bounded, -1)};
  std::vector<Slab> slabs = slabs_of(sides, bounds(bounded, Axis::x));
  std::erase_if(slabs,
                [](const Slab& slab) { return !slab.has_a_point_between(slab.first, slab.last); });
  if (slabs.empty()) return {};
  slabs.front().first = slabs.front().first_with_a_point(slabs.front().first, slabs.front().last);
  slabs.back().last = slabs.back().first_with_a_point(slabs.back().last, slabs.back().first);
  std::vector<Point> points;
  for (const Slab& slab : slabs) {
    for (std::size_t side = 0; side < 2; ++side) {
      for (const mpz_class& x : slab.telling_columns(side, slab.first, slab.last)) {
        const mpz_class height = slab.roofs.at(side)->height_at(x);
        if (slab.has_a_point_at(x)) points.push_back({x, side == 0 ? height : mpz_class(-height)});
      }
    }
  }
  return points;
}

/// Each integer point of a set is one in this box, plus whole multiples of its rays.
Polyhedron box_of_one_period(const Generators& set) {
  mpq_class reach = 0;
  for (const auto& [x, y] : set.points) reach = std::max<mpq_class>({reach, abs(x), abs(y)});
  for (const auto& [x, y] : set.rays) reach += abs(x.to_mpz()) + abs(y.to_mpz());
  const mpz_class whole = mpz_class(reach) + 1;
  return Polyhedron::box({-whole, -whole}, {whole, whole});
}

}  // namespace

Polyhedron integer_hull(const Polyhedron& p) {
  if (p.kind() == Kind::empty || p.kind() == Kind::plane) return p;
  Generators set = p.generators();
  const auto is_whole = [](const Point& point) {
    return point.x.get_den() == 1 && point.y.get_den() == 1;
  };
  if (std::ranges::all_of(set.points, is_whole)) return p;
  set.points = telling_points(set.rays.empty() ? p : intersect(p, box_of_one_period(set)));
  return set.points.empty() ? Polyhedron::empty() : Polyhedron(set);
}

}  // namespace hull2d
