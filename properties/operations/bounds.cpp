#include "operations/bounds.h"

#include <oracle/distances.h>

#include <algorithm>

#include "cases/expressions.h"
#include "cases/floating.h"
#include "cases/templates.h"
#include "operations/truth.h"

namespace hullcheck {
namespace {

mpq_class distance_for(const Terms& terms, const std::function<mpq_class()>& largest) {
  const mpq_class relative = std::max(terms.tolerance, terms.relative_tolerance);
  mpq_class absolute = std::max(terms.tolerance, terms.absolute_tolerance);
  if (relative == 0) return absolute;
  return std::max<mpq_class>(absolute, relative * largest());
}

/// The largest coordinate that the steps of `expression` make or meet. Its leaves are `sets`.
mpq_class largest_in(const Expression& expression, std::span<const oracle::Set> sets) {
  if (is_leaf(expression)) return oracle::extent(sets.first(1), 0);
  const Step& step = expression.step;
  const std::vector<oracle::Set> taken = values_taken(expression, sets);
  mpq_class largest = oracle::extent(std::array{true_value(step, taken.front(), taken.back())}, 0);
  for (const Expression& operand : expression.operands) {
    largest = std::max(largest, largest_in(operand, sets));
    sets = sets.subspan(count_leaves(operand));
  }
  if (step.point) largest = std::max<mpq_class>({largest, abs(step.point->x), abs(step.point->y)});
  if (!step.map || step.operation != Operation::image) return largest;
  // The terms of a new coordinate may be far larger than their sum.
  const mpq_class before = oracle::extent(taken, 0);
  for (const auto& [a, b, c] : step.map->lines())
    largest = std::max<mpq_class>({largest, abs(a) * before, abs(b) * before, abs(c)});
  return largest;
}

/// The largest coordinate of the operands. Rows that contradict have no vertex, and count with
/// their distances from the origin.
mpq_class largest_written(const Truth& truth) {
  mpq_class largest = oracle::extent(truth.operands, 0);
  for (std::size_t i = 0; i < truth.operands.size(); ++i) {
    if (truth.operands[i].kind() != Kind::empty) continue;
    for (const Row& row : rows_of(truth.request.operands[i])) {
      if (!is_trivial(row))
        largest = std::max<mpq_class>(largest, mpq_class(abs(row.c)) / (abs(row.a) + abs(row.b)));
    }
  }
  return largest;
}

/// With each row moved outwards by at least the distance, and by at most √2 times that.
oracle::Set loosened(const Rows& rows, const Leeway& move) {
  const mpz_class& scale = move.distance.get_den();
  Rows moved;
  moved.reserve(rows.size());
  for (const auto& [a, b, c] : rows)
    moved.push_back(
        {a * scale, b * scale, c * scale + move.distance.get_num() * (abs(a) + abs(b))});
  return opened(oracle::Set(moved), move.angle);
}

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

/// What no move takes from a set.
struct Remainder {
  oracle::Set set;
  bool is_thick;  ///< If not, it may lie a little elsewhere.
};

/// A move never makes a set vanish. A flat one stays whole, and the rows of a thin one move in by
/// under half of what would leave nothing.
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

oracle::Set square(const mpq_class& reach) {
  return oracle::Set(
      Generators{{{-reach, -reach}, {reach, -reach}, {reach, reach}, {-reach, reach}}, {}});
}

/// Sets that only touch may miss each other. These do not if the origin lies deep in the set of
/// their differences.
bool meet_however_moved(const oracle::Set& p, const oracle::Set& q, const mpq_class& margin) {
  const oracle::Map negation{{{-1, 0, 0}, {0, -1, 0}}};
  return core_of(sum(p, image(q, negation)), 2 * margin).contains({0, 0});
}

Bounds intersection_of(const Bounds& p, const Bounds& q, Leeway move) {
  move.distance += p.blur + q.blur;
  const Remainder of_p = remainder_of(p.least, move);
  const Remainder of_q = remainder_of(q.least, move);
  const oracle::Set nothing{Generators{}};
  Bounds result{of_p.is_thick || of_q.is_thick ? meet(of_p.set, of_q.set) : nothing,
                meet(loosened(p.most.rows(), move), loosened(q.most.rows(), move)),
                std::max(p.blur, q.blur)};
  const oracle::Set common = is_empty(result.least) ? meet(p.least, q.least) : nothing;
  if (is_empty(common)) return result;

  // Thin sets may cross, and where they do is known only roughly.
  const mpq_class extent = oracle::extent(std::array{p.least, q.least, common}, move.distance);
  const mpq_class reach = extent > 0 ? mpq_class(4 * extent) : 1;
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

/// A bound on the factor by which `map` stretches a distance.
mpq_class stretch_of(const Affine& map) {
  return mpq_class(abs(map.xx) + abs(map.xy) + abs(map.yx) + abs(map.yy)) / map.divisor;
}

Bounds preimage_of(const Bounds& p, const Affine& map, Leeway move) {
  const oracle::Map lines = map.lines();
  const oracle::Set most = preimage(loosened(p.most.rows(), move), lines);
  if (map.is_singular()) {
    const oracle::Set reached = image(oracle::Set(Rows{}), lines);
    const Bounds met = intersection_of(p, {reached, reached}, move);
    // Some axis is stretched by at least a quarter of the bound.
    constexpr int entries = 4;
    const mpq_class stretch = stretch_of(map);
    return {preimage(met.least, lines), most,
            stretch > 0 ? mpq_class(entries * met.blur / stretch) : 0};
  }
  move.distance += p.blur;
  const Remainder rest = remainder_of(p.least, move);
  const mpq_class determinant =
      mpq_class(abs(map.xx * map.yy - map.xy * map.yx)) / (map.divisor * map.divisor);
  return {preimage(rest.set, lines), most,
          rest.is_thick ? 0 : mpq_class(move.distance * stretch_of(map) / determinant)};
}

/// The more is taken away, the less is left. Taking away a point only shifts a set, however thin.
Bounds difference_of(const Bounds& p, const Bounds& q, const oracle::Set& true_q, Leeway move) {
  move.distance += p.blur + q.blur;
  const Remainder rest = remainder_of(p.least, move);
  const bool is_shifted = !rest.is_thick && true_q.kind() == Kind::point;
  return {difference(rest.set, is_shifted ? true_q : q.most),
          difference(loosened(p.most.rows(), move), q.least),
          rest.is_thick ? 0 : mpq_class(p.blur + q.blur)};
}

class Walk {
 public:
  Walk(const Truth& truth, const Terms& terms, Numbers numbers) : truth_(truth), terms_(terms) {
    // The hull of plain operands is held to its tolerance as it is.
    if (!truth.request.expression) return;
    move_ = {distance_for(terms, [&] { return largest_written(truth); }),
             angle_for(terms, numbers)};
  }

  struct Value {
    oracle::Set truth;
    Bounds bounds;
  };

  std::vector<Value> taken_by(const Expression& expression) {
    std::vector<Value> all;
    all.reserve(expression.operands.size());
    for (const Expression& operand : expression.operands) {
      Value& value = all.emplace_back(is_leaf(operand) ? of_leaf() : of(operand));
      if (!is_leaf(operand) && may_vanish(value.truth, terms_, move_.distance))
        value.bounds.least = oracle::Set(Generators{});
    }
    return all;
  }

  Value of(const Expression& expression) {
    const Step& step = expression.step;
    const std::vector<Value> taken = taken_by(expression);
    Value result = applied(step, taken.front(), taken.back());
    for (std::size_t i = 1; i + 1 < taken.size(); ++i) result = applied(step, result, taken[i]);
    if (!terms_.best_of) return result;
    const bool can_be_best = !step.map || is_a_translation(*step.map);
    result.bounds.most =
        oracle::Set(can_be_best ? best_around(result.bounds.most, *terms_.best_of) : Rows{});
    return result;
  }

 private:
  [[nodiscard]] bool moves() const { return move_.distance > 0 || move_.angle > 0; }

  [[nodiscard]] Value applied(const Step& step, const Value& first, const Value& second) const {
    const Bounds& p = first.bounds;
    const Bounds& q = second.bounds;
    oracle::Set truth = true_value(step, first.truth, second.truth);
    if (step.operation == Operation::difference && !moves())
      return {truth, {difference(p.least, q.most), difference(p.most, q.least)}};
    if (step.operation == Operation::difference)
      return {truth, difference_of(p, q, second.truth, move_)};
    if (step.operation == Operation::intersect && moves())
      return {truth, intersection_of(p, q, move_)};
    if (step.operation == Operation::preimage && moves())
      return {truth, preimage_of(p, *step.map, move_)};
    return {truth,
            {true_value(step, p.least, q.least), true_value(step, p.most, q.most),
             (p.blur + q.blur) * (step.map ? stretch_of(*step.map) : 1)}};
  }

  Value of_leaf() {
    const Rows* const rows = std::get_if<Rows>(&truth_.request.operands.at(next_));
    const oracle::Set& set = truth_.operands.at(next_++);
    if (rows == nullptr || !moves()) return {set, {set, set}};
    return {set, {remainder_of(set, move_).set, loosened(*rows, move_)}};
  }

  const Truth& truth_;
  const Terms& terms_;
  Leeway move_;
  std::size_t next_ = 0;
};

}  // namespace

mpq_class largest_coordinate(const Truth& truth) {
  const std::optional<Expression>& expression = truth.request.expression;
  return expression ? largest_in(*expression, truth.operands) : oracle::extent(truth.operands, 0);
}

mpq_class allowed_error(const Truth& truth, const Terms& terms) {
  return distance_for(terms, [&] { return largest_coordinate(truth); });
}

bool may_vanish(const oracle::Set& set, const Terms& terms, const mpq_class& distance) {
  return terms.allow.flat_as_empty && core_of(set, distance).dimension() < 2;
}

mpq_class angle_for(const Terms& terms, Numbers numbers) {
  return std::max<mpq_class>(is_floating(numbers) ? terms.tolerance : 0, terms.relative_tolerance);
}

Leeway leeway_for(const Truth& truth, const Terms& terms, Numbers numbers) {
  return {allowed_error(truth, terms), angle_for(terms, numbers)};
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

std::vector<Bounds> bounds_taken(const Truth& truth, const Terms& terms, Numbers numbers) {
  std::vector<Bounds> all;
  for (Walk::Value& value : Walk(truth, terms, numbers).taken_by(expression_of(truth.request)))
    all.push_back(std::move(value.bounds));
  return all;
}

Bounds bounds_of_result(const Truth& truth, const Terms& terms, Numbers numbers) {
  return Walk(truth, terms, numbers).of(expression_of(truth.request)).bounds;
}

}  // namespace hullcheck
