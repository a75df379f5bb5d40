#include "judge/bounds.h"

#include <oracle/distances.h>

#include <algorithm>

#include "model/floating.h"

namespace hullcheck {
namespace {

/// The same inwards. The rows of an unbounded set are also turned both ways.
oracle::Set tightened(const oracle::Set& set, const Leeway& move) {
  oracle::Set core = oracle::core_of(set, move.distance);
  if (core.rays().empty() || move.angle == 0) return core;
  const mpz_class& scale = move.angle.get_den();
  Rows turned;
  for (const auto& [a, b, c] : core.rows()) {
    for (const int side : {1, -1}) {
      const mpz_class turn = side * move.angle.get_num();
      turned.push_back({a * scale - b * turn, b * scale + a * turn, c * scale});
    }
  }
  return oracle::Set(turned);
}

/// Sets that only touch may miss each other. These do not if the origin lies deep in the set of
/// their differences.
bool meet_however_moved(const oracle::Set& p, const oracle::Set& q, const mpq_class& margin) {
  const oracle::Map negation{{{-1, 0, 0}, {0, -1, 0}}};
  return core_of(sum(p, image(q, negation)), 2 * margin).contains({0, 0});
}

/// How far two lines must be followed to see that they cross however they are moved: until they are
/// well apart, or until their turns count for more than their shifts.
mpq_class reach_of_a_crossing(const oracle::Set& p, const oracle::Set& q, const Leeway& move) {
  if (move.angle > 0) return move.distance / move.angle;
  // The sine of an angle between whole normals is at least 1 over the product of their lengths.
  constexpr std::size_t spare_bits = 4;
  return move.distance << (bit_width(p.rows()) + bit_width(q.rows()) + spare_bits);
}

}  // namespace

bool may_vanish(const oracle::Set& set, const Terms& terms, const mpq_class& distance) {
  return terms.allow.flat_as_empty && core_of(set, distance).dimension() < 2;
}

mpq_class angle_for(const Terms& terms, Numbers numbers) {
  return std::max<mpq_class>(is_floating(numbers) ? terms.tolerance : 0, terms.relative_tolerance);
}

oracle::Set opened(const oracle::Set& set, const mpq_class& angle) {
  const Rows& rows = set.rows();
  Generators wider = set.generators();
  for (std::size_t i = 0; i < rows.size() && set.dimension() == 2; ++i) {
    const Row& r = rows[i];
    const Row& s = rows[(i + 1) % rows.size()];
    const mpz_class turn = r.a * s.b - r.b * s.a;
    if (turn > 0 && turn <= -angle * (r.a * s.a + r.b * s.b)) wider.rays.push_back({-r.b, r.a});
  }
  return wider.rays.size() == set.rays().size() ? set : oracle::Set(wider);
}

bool lies_nearly_in(const oracle::Set& inner, const oracle::Set& outer, const Leeway& leeway,
                    const mpq_class& extent) {
  if (outer.kind() == Kind::empty) return inner.kind() == Kind::empty;
  // A far vertex has much leeway, and must not hide an error where the operands are.
  const mpz_class side = 2 * (mpz_class(extent) + 1);
  const Rows box{{1, 0, side}, {0, 1, side}, {-1, 0, side}, {0, -1, side}};
  Points points = inner.vertices();
  std::ranges::copy(meet(inner, oracle::Set(box)).vertices(), std::back_inserter(points));
  if (points.empty()) points = inner.generators().points;
  return std::ranges::all_of(outer.rows(), [&](const Row& row) {
    const mpz_class length = abs(row.a) + abs(row.b);
    const auto turn_at = [&](const auto& pair) -> mpq_class {
      return leeway.angle * std::max<mpq_class>(abs(pair.x), abs(pair.y));
    };
    const auto is_near = [&](const Point& p) {
      return row.a * p.x + row.b * p.y - row.c <= length * std::max(leeway.distance, turn_at(p));
    };
    const auto runs_along = [&](const Ray& ray) {
      return row.a * ray.x + row.b * ray.y <= length * turn_at(ray);
    };
    return std::ranges::all_of(points, is_near) && std::ranges::all_of(inner.rays(), runs_along);
  });
}

mpq_class distance_for(const Terms& terms, const std::function<mpq_class()>& largest) {
  const mpq_class relative = std::max(terms.tolerance, terms.relative_tolerance);
  mpq_class absolute = std::max(terms.tolerance, terms.absolute_tolerance);
  if (relative == 0) return absolute;
  return std::max<mpq_class>(absolute, relative * largest());
}

oracle::Set loosened(const Rows& rows, const Leeway& move) {
  const mpz_class& scale = move.distance.get_den();
  Rows moved;
  moved.reserve(rows.size());
  for (const auto& [a, b, c] : rows)
    moved.push_back(
        {a * scale, b * scale, c * scale + move.distance.get_num() * (abs(a) + abs(b))});
  return opened(oracle::Set(moved), move.angle);
}

Remainder remainder_of(const oracle::Set& set, const Leeway& move) {
  if (set.dimension() < 2) return {set, false};
  const auto after = [&](std::size_t halvings) {
    return tightened(set, {move.distance >> halvings, move.angle >> halvings});
  };
  if (oracle::Set rest = after(0); rest.dimension() == 2) return {std::move(rest), true};
  std::size_t enough = 1;
  while (after(enough).dimension() < 2) enough *= 2;
  for (std::size_t too_few = enough / 2; enough - too_few > 1;) {
    const std::size_t middle = (enough + too_few) / 2;
    (after(middle).dimension() < 2 ? too_few : enough) = middle;
  }
  return {after(enough + 1), false};
}

Bounds intersection_of(const Bounds& p, const Bounds& q, Leeway move) {
  move.distance += p.blur + q.blur;
  const Remainder of_p = remainder_of(p.least, move);
  const Remainder of_q = remainder_of(q.least, move);

  Bounds result{of_p.is_thick || of_q.is_thick ? meet(of_p.set, of_q.set) : empty_set(),
                meet(loosened(p.most.rows(), move), loosened(q.most.rows(), move)),
                std::max(p.blur, q.blur)};
  const oracle::Set common = is_empty(result.least) ? meet(p.least, q.least) : empty_set();
  if (is_empty(common)) return result;

  // Thin sets may cross, and where they do is known only roughly.
  const mpq_class extent = oracle::extent(std::array{p.least, q.least, common}, move.distance);
  const mpq_class reach =
      std::max(extent > 0 ? mpq_class(4 * extent) : 1, reach_of_a_crossing(p.least, q.least, move));
  const oracle::Set near = square(reach);
  if (!meet_however_moved(meet(p.least, near), meet(q.least, near),
                          std::max<mpq_class>(move.distance, move.angle * reach)))
    return result;
  const Point crossing = meet(common, near).vertices().front();
  result.least = oracle::Set(Generators{{crossing}, {}});
  for (const auto& [x, y] : meet(result.most, near).vertices())
    result.blur = std::max<mpq_class>(result.blur, abs(x - crossing.x) + abs(y - crossing.y));
  return result;
}

mpq_class stretch_of(const Affine& map) {
  return mpq_class(abs(map.xx) + abs(map.xy) + abs(map.yx) + abs(map.yy)) / map.divisor;
}

void expect_sense(const Terms& terms) {
  if (terms.tight && (terms.over != Over::integers || terms.sound))
    throw std::invalid_argument("--tight needs --over integers, and goes without --sound");
  if (terms.over == Over::integers && has_tolerance(terms))
    throw std::invalid_argument("--over integers goes without a tolerance");
  if (terms.tolerance < 0 || terms.relative_tolerance < 0 || terms.absolute_tolerance < 0)
    throw std::invalid_argument("a tolerance is not negative");
}

}  // namespace hullcheck
