// The hull of the integer points of a set. Between the first and the last column that has one, its
// upper side is that of the highest integer points under the rows, and its lower side likewise.
#include <hull2d/operations.h>
#include <hull2d/relations.h>

#include <algorithm>
#include <array>
#include <vector>

#include "core/division.h"

namespace hull2d {
namespace {

using detail::absolute;
using detail::floor_quotient;

/// a·x + b·h <= c with b > 0, where the height h is y for an upper row, and -y for a lower one.
struct Roof {
  Integer a;
  Integer b;
  Integer c;

  [[nodiscard]] Integer height_at(const Integer& x) const { return floor_quotient(c - a * x, b); }
};

/// Walks from the column `from` towards `to`, and adds each column in which the highest integer
/// point comes nearer to the roof than before. Of those that come at equal steps, it adds the last.
/// The steps are the best approximations of the slope, from Euclid's algorithm.
void add_nearer_columns(const Roof& roof, const Integer& from, const Integer& to,
                        std::vector<Integer>& columns) {
  const int way = to < from ? -1 : 1;
  Integer x = columns.emplace_back(from);
  Integer room = absolute(to - from);
  Integer gap = roof.c - roof.a * x - roof.b * roof.height_at(x);
  // A step of `ahead` columns closes the gap by `gain`, and one of `aside` opens it by `loss`.
  Integer ahead = 1;
  Integer gain = way * roof.a - roof.b * floor_quotient(way * roof.a, roof.b);
  Integer aside = 0;
  Integer loss = roof.b;
  for (Integer count; gain > 0 && gap > 0 && ahead <= room;) {
    if (gain <= gap) {
      count = std::min(floor_quotient(gap, gain), floor_quotient(room, ahead));
      gap = gap - count * gain;
      room = room - count * ahead;
      x = x + way * count * ahead;
      columns.push_back(x);
    } else {
      count = floor_quotient(loss - 1, gain);
      aside = aside + count * ahead;
      loss = loss - count * gain;
      count = std::min(detail::ceiling_quotient(gain - gap, loss), floor_quotient(gain, loss));
      ahead = ahead + count * aside;
      gain = gain - count * loss;
    }
  }
}

/// Columns that have one upper row and one lower row.
struct Slab {
  Integer first;
  Integer last;
  std::array<const Roof*, 2> roofs;

  [[nodiscard]] bool has_a_point_at(const Integer& x) const {
    return roofs[0]->height_at(x) + roofs[1]->height_at(x) >= 0;
  }

  /// Those of all vertices of the hull of the highest points under one roof.
  [[nodiscard]] std::vector<Integer> telling_columns(std::size_t side, const Integer& from,
                                                     const Integer& to) const {
    std::vector<Integer> columns;
    add_nearer_columns(*roofs.at(side), from, to, columns);
    add_nearer_columns(*roofs.at(side), to, from, columns);
    return columns;
  }

  /// If any of the highest points is above the lower row, a vertex of their hull is.
  [[nodiscard]] bool has_a_point_between(const Integer& from, const Integer& to) const {
    return has_a_point_at(from) ||
           std::ranges::any_of(telling_columns(0, from, to),
                               [&](const Integer& x) { return has_a_point_at(x); });
  }

  /// The first column with a point on the way from `from` to `to`; there must be one. It is seldom
  /// far, so the strides start short.
  [[nodiscard]] Integer first_with_a_point(Integer from, const Integer& to) const {
    const int way = to < from ? -1 : 1;
    for (Integer stride = 0; !has_a_point_at(from);) {
      const Integer end = from + way * std::min(stride, absolute(to - from));
      if (has_a_point_between(from, end)) {
        stride = floor_quotient(stride, 2);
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
    if (b.sign() == side) roofs.push_back({a, side * b, c});
  }
  if (side > 0) std::ranges::reverse(roofs);
  return roofs;
}

std::vector<Slab> slabs_of(const std::array<std::vector<Roof>, 2>& sides, const Bounds& range) {
  Integer end = floor_quotient(range.high->get_num(), range.high->get_den());
  std::array<std::size_t, 2> at{};
  const auto last_column_of = [&](std::size_t side) -> Integer {
    if (at.at(side) + 1 == sides.at(side).size()) return end;
    const Roof& r = sides.at(side)[at.at(side)];
    const Roof& s = sides.at(side)[at.at(side) + 1];
    return std::min(end, floor_quotient(s.c * r.b - r.c * s.b, s.a * r.b - r.a * s.b));
  };
  std::vector<Slab> slabs;
  for (Integer x = -floor_quotient(-range.low->get_num(), range.low->get_den()); x <= end;) {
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

using Spot = std::array<Integer, 2>;

/// Among them are all vertices of the integer hull of `bounded`.
std::vector<Spot> telling_points(const Polyhedron& bounded) {
  const std::array sides{roofs_of(bounded, 1), roofs_of(bounded, -1)};
  std::vector<Slab> slabs = slabs_of(sides, bounds(bounded, Axis::x));
  std::erase_if(slabs,
                [](const Slab& slab) { return !slab.has_a_point_between(slab.first, slab.last); });
  if (slabs.empty()) return {};
  slabs.front().first = slabs.front().first_with_a_point(slabs.front().first, slabs.front().last);
  slabs.back().last = slabs.back().first_with_a_point(slabs.back().last, slabs.back().first);
  std::vector<Spot> points;
  for (const Slab& slab : slabs) {
    for (std::size_t side = 0; side < 2; ++side) {
      for (const Integer& x : slab.telling_columns(side, slab.first, slab.last)) {
        const Integer height = slab.roofs.at(side)->height_at(x);
        if (slab.has_a_point_at(x)) points.push_back({x, side == 0 ? height : -height});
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

Polyhedron hull_of_spots(const std::vector<Spot>& spots) {
  std::vector<std::array<std::int64_t, 2>> words;
  for (const auto& [x, y] : spots) {
    if (x.to_int64() && y.to_int64()) words.push_back({*x.to_int64(), *y.to_int64()});
  }
  if (words.size() == spots.size()) return Polyhedron::from_points(words);
  Generators all;
  for (const auto& [x, y] : spots) all.points.push_back({x.to_mpz(), y.to_mpz()});
  return Polyhedron(all);
}

}  // namespace

Polyhedron integer_hull(const Polyhedron& p) {
  Generators set = p.generators();
  const auto is_whole = [](const Point& point) {
    return point.x.get_den() == 1 && point.y.get_den() == 1;
  };
  if (std::ranges::all_of(set.points, is_whole)) return p;
  if (set.rays.empty()) return hull_of_spots(telling_points(p));
  set.points =
      hull_of_spots(telling_points(intersect(p, box_of_one_period(set)))).generators().points;
  return set.points.empty() ? Polyhedron::empty() : Polyhedron(set);
}

}  // namespace hull2d
