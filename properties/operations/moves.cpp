#include "operations/moves.h"

#include <algorithm>

#include "judge/templates.h"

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

bool can_be_best(const Step& step) {
  const Affine* const map = std::get_if<Affine>(&step.argument);
  return map == nullptr || is_a_translation(*map);
}

std::vector<Bounds> bounds_of_values(const Truth& truth, const Terms& terms, const Leeway& move) {
  std::vector<Bounds> all;
  for (const oracle::Set& set : truth.operands) {
    const Rows* const rows = std::get_if<Rows>(&truth.request.operands.at(all.size()));
    all.push_back(rows == nullptr || move.is_none()
                      ? Bounds{set, set}
                      : Bounds{remainder_of(set, move).set, loosened(*rows, move)});
  }
  const Steps steps = steps_of(truth.request);
  for (const Step& step : steps) {
    const SetRule* const rule = std::get_if<SetRule>(&operation_named(step.operation).rule);
    if (rule == nullptr) break;
    // The plain hull may have more than two operands.
    Bounds bounds = all.at(step.of.front());
    for (const std::size_t other : std::span(step.of).subspan(step.of.size() > 1 ? 1 : 0))
      bounds = bounds_of(*rule, {step.argument, bounds, all.at(other), truth.value(other), move});
    if (terms.best_of)
      bounds.most =
          oracle::Set(can_be_best(step) ? best_around(bounds.most, *terms.best_of) : Rows{});
    if (&step != &steps.back() && may_vanish(truth.value(all.size()), terms, move.distance))
      bounds.least = empty_set();
    all.push_back(std::move(bounds));
  }
  return all;
}

}  // namespace hullcheck
