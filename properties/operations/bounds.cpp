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

mpq_class angle_for(const Terms& terms, Numbers numbers) {
  return std::max<mpq_class>(is_floating(numbers) ? terms.tolerance : 0, terms.relative_tolerance);
}

class Walk {
 public:
  Walk(const Truth& truth, const Terms& terms, Numbers numbers)
      : truth_(truth), shape_(terms.best_of) {
    // The hull of plain operands is held to its tolerance as it is.
    if (!truth.request.expression) return;
    move_ = {distance_for(terms, [&] { return largest_written(truth); }),
             angle_for(terms, numbers)};
  }

  std::vector<Bounds> taken_by(const Expression& expression) {
    std::vector<Bounds> all;
    all.reserve(expression.operands.size());
    const bool keeps_flat = signature(expression.step.operation).gives_a_set;
    for (const Expression& operand : expression.operands)
      all.push_back(is_leaf(operand) ? of_leaf(keeps_flat) : of(operand));
    return all;
  }

  Bounds of(const Expression& expression) {
    const Step& step = expression.step;
    std::vector<Bounds> taken = taken_by(expression);
    const bool is_difference = step.operation == Operation::difference;
    // These cut sets, so that the least move can make a point come or go.
    if (moves() && (step.operation == Operation::intersect ||
                    step.operation == Operation::preimage || is_difference)) {
      for (Bounds& one : std::span(taken).first(is_difference ? 1 : taken.size()))
        one = {tightened(one.least, move_), loosened(one.most.rows(), move_)};
    }
    // The more is taken away, the less is left.
    if (is_difference) std::swap(taken.back().least, taken.back().most);
    Bounds result{true_value(step, taken.front().least, taken.back().least),
                  true_value(step, taken.front().most, taken.back().most)};
    for (std::size_t i = 1; i + 1 < taken.size(); ++i) {
      result = {true_value(step, result.least, taken[i].least),
                true_value(step, result.most, taken[i].most)};
    }
    if (!shape_) return result;
    const bool can_be_best = !step.map || is_a_translation(*step.map);
    result.most = oracle::Set(can_be_best ? best_around(result.most, *shape_) : Rows{});
    return result;
  }

 private:
  [[nodiscard]] bool moves() const { return move_.distance > 0 || move_.angle > 0; }

  Bounds of_leaf(bool keeps_flat) {
    const Rows* const rows = std::get_if<Rows>(&truth_.request.operands.at(next_));
    const oracle::Set& set = truth_.operands.at(next_++);
    if (rows == nullptr || !moves()) return {set, set};
    return {keeps_flat && set.dimension() < 2 ? set : tightened(set, move_),
            loosened(*rows, move_)};
  }

  const Truth& truth_;
  std::optional<Template> shape_;
  Leeway move_;
  std::size_t next_ = 0;
};

}  // namespace

mpq_class allowed_error(const Truth& truth, const Terms& terms) {
  const std::optional<Expression>& expression = truth.request.expression;
  return distance_for(terms, [&] {
    return expression ? largest_in(*expression, truth.operands) : oracle::extent(truth.operands, 0);
  });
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
  return Walk(truth, terms, numbers).taken_by(expression_of(truth.request));
}

Bounds bounds_of_result(const Truth& truth, const Terms& terms, Numbers numbers) {
  return Walk(truth, terms, numbers).of(expression_of(truth.request));
}

}  // namespace hullcheck
