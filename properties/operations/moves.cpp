#include "operations/moves.h"

#include <algorithm>

#include "judge/expressible.h"
#include "judge/templates.h"

#include <oracle/lattice.h>

namespace hullcheck {
namespace {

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

/// An integer domain may tighten any value, so the least one has integer points alone at each step.
void take_over_integers(Bounds& bounds, const SetRule& rule, const Moved& moved, bool is_tight) {
  const auto tightened = [&](const oracle::Set& usual, const oracle::Set& p, const oracle::Set& q) {
    return integer_hull(rule.truth_over_integers != nullptr
                            ? rule.truth_over_integers({moved.argument, p, q})
                            : usual);
  };
  const bool are_one = moved.p.least == moved.p.most && moved.q.least == moved.q.most;
  bounds.least = tightened(bounds.least, moved.p.least, moved.q.least);
  if (is_tight)
    bounds.most = are_one ? bounds.least : tightened(bounds.most, moved.p.most, moved.q.most);
}

Bounds bounds_of(const SetRule& rule, const Moved& moved) {
  if (rule.bounds != nullptr) return rule.bounds(moved);
  const auto& [argument, p, q, true_q, move] = moved;
  const Affine* const map = std::get_if<Affine>(&argument);
  return {rule.truth({argument, p.least, q.least}), rule.truth({argument, p.most, q.most}),
          (p.blur + q.blur) * (map != nullptr ? stretch_of(*map) : 1)};
}

}  // namespace

Leeway move_of_operands(const Truth& truth, const Terms& terms, Numbers numbers) {
  return {distance_for(terms, [&] { return largest_written(truth); }), angle_for(terms, numbers)};
}

std::vector<Bounds> bounds_of_values(const Truth& truth, const Terms& terms, const Leeway& move) {
  const Steps steps = steps_of(truth.request);
  const SetRule* const last = std::get_if<SetRule>(&operation_named(steps.back().operation).rule);
  const bool is_whole = terms.over == Over::integers;
  const bool is_tight = terms.tight && (last == nullptr || last->name_of_most.empty());
  std::vector<Bounds> all;
  for (const oracle::Set& set : truth.operands) {
    const Rows* const rows = std::get_if<Rows>(&truth.request.operands.at(all.size()));
    Bounds& bounds =
        all.emplace_back(rows == nullptr || move.is_none()
                             ? Bounds{set, set}
                             : Bounds{remainder_of(set, move).set, loosened(*rows, move)});
    if (is_whole) bounds.least = integer_hull(set);
    if (is_tight) bounds.most = bounds.least;
  }
  for (const Step& step : steps) {
    const SetRule* const rule = std::get_if<SetRule>(&operation_named(step.operation).rule);
    if (rule == nullptr) break;
    const bool is_inner = &step != &steps.back();
    // The plain hull and a chain may have more than two operands.
    Bounds bounds = all.at(step.of.front());
    for (const std::size_t other : std::span(step.of).subspan(step.of.size() > 1 ? 1 : 0)) {
      const Moved moved{step.argument, bounds, all.at(other), truth.value(other), move};
      Bounds next = bounds_of(*rule, moved);
      if (is_whole) take_over_integers(next, *rule, moved, is_tight);
      bounds = std::move(next);
    }
    if (terms.sound || (terms.best_of && !is_expressible(step.argument, *terms.best_of))) {
      bounds.most = oracle::Set(Rows{});
    } else if (terms.best_of) {
      bounds.most = oracle::Set(best_around(bounds.most, *terms.best_of));
    }
    if (is_inner && may_vanish(truth.value(all.size()), terms, move.distance))
      bounds.least = empty_set();
    all.push_back(std::move(bounds));
  }
  return all;
}

}  // namespace hullcheck
