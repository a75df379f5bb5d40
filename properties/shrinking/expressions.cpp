// Fewer steps in a nested request, and smaller arguments in each.
#include "cases/expressions.h"

#include <algorithm>

#include "cases/promises.h"
#include "shrinking/changes.h"

namespace hullcheck {
namespace {

/// The way to a part of an expression: which operand to take, from the outermost on.
using Path = std::vector<std::size_t>;

/// The part at `path`, and the number of leaves before it.
std::pair<Expression&, std::size_t> part_at(Expression& whole, const Path& path) {
  Expression* part = &whole;
  std::size_t before = 0;
  for (const std::size_t turn : path) {
    for (std::size_t i = 0; i < turn; ++i) before += count_leaves(part->operands[i]);
    part = &part->operands[turn];
  }
  return {*part, before};
}

Operands leaves_at(const Request& request, const Path& path) {
  Expression whole = expression_of(request);
  const auto [part, before] = part_at(whole, path);
  const auto first = request.operands.begin() + static_cast<std::ptrdiff_t>(before);
  return {first, first + static_cast<std::ptrdiff_t>(count_leaves(part))};
}

Simplification replacing(const Path& path, const Expression& stand_in, const Operands& leaves) {
  return [=](Request& request) {
    Expression whole = expression_of(request);
    const auto [part, before] = part_at(whole, path);
    const auto first = request.operands.begin() + static_cast<std::ptrdiff_t>(before);
    const auto end =
        request.operands.erase(first, first + static_cast<std::ptrdiff_t>(count_leaves(part)));
    request.operands.insert(end, leaves.begin(), leaves.end());
    part = stand_in;
    request.forms.clear();
    set_expression(request, std::move(whole));
  };
}

/// As rows or as points, like the first of the `leaves`.
Description value_of(const Expression& part, const Operands& leaves) {
  std::vector<oracle::Set> sets;
  sets.reserve(leaves.size());
  for (const Description& leaf : leaves) sets.push_back(oracle::Set::of(leaf));
  const std::vector<oracle::Set> taken = values_taken(part, sets);
  const oracle::Set value = true_value(part.step, taken.front(), taken.back());
  if (std::holds_alternative<Rows>(leaves.front())) return value.rows();
  return fewest_generators(value);
}

void add_changes_at(const Request& request, const Expression& part, const Path& path,
                    Simplifications& all) {
  if (is_leaf(part)) return;
  if (!path.empty()) {
    all.emplace_back([=](Request& other) {
      replacing(path, {}, {value_of(part, leaves_at(other, path))})(other);
    });
  }
  for (std::size_t i = 0; i < part.operands.size(); ++i) {
    Path inner = path;
    inner.push_back(i);
    if (!path.empty() || !is_leaf(part.operands[i]))
      all.push_back(replacing(path, part.operands[i], leaves_at(request, inner)));
    add_changes_at(request, part.operands[i], inner, all);
  }
  for (const ChangeOfStep& change : changes_of(part.step)) {
    all.emplace_back([=](Request& other) {
      Expression whole = expression_of(other);
      change(part_at(whole, path).first.step);
      other.expression = std::move(whole);
    });
  }
}

/// A point or an objective as a further operand, so that it can move with the others.
std::optional<Description> as_operand(const Step& step, bool has_rows) {
  if (step.point) {
    const Generators point{{*step.point}, {}};
    return has_rows ? Description(rows_of(point)) : point;
  }
  if (!step.objective || !has_rows) return std::nullopt;
  return Rows{{step.objective->x, step.objective->y, 0}};
}

void take_argument_from(const Description& operand, Step& step) {
  const oracle::Set set = oracle::Set::of(operand);
  if (step.point && set.kind() == Kind::point) step.point = set.vertices().front();
  if (step.objective && set.kind() == Kind::half_plane) {
    const Row normal = lowest_terms({set.rows()[0].a, set.rows()[0].b, 0});
    step.objective = {normal.a, normal.b};
  }
}

void add_joint_changes(const Request& request, const Step& outermost, Simplifications& all) {
  const bool has_rows = std::holds_alternative<Rows>(request.operands.front());
  const std::optional<Description> argument = as_operand(outermost, has_rows);
  if (!argument) return;
  Request joint{request.operands};
  joint.operands.push_back(*argument);
  if (std::ranges::count(joint.operands, argument->index(), &Description::index) !=
      std::ssize(joint.operands))
    return;
  Simplifications changes;
  has_rows ? add_changes_of_rows(joint, changes) : add_changes_of_points(joint, changes);
  for (const Simplification& change : changes) {
    all.emplace_back([change, argument](Request& other) {
      other.operands.push_back(*argument);
      change(other);
      Expression whole = expression_of(other);
      take_argument_from(other.operands.back(), whole.step);
      other.expression = std::move(whole);
      other.operands.pop_back();
    });
  }
}

}  // namespace

void add_changes_of_expression(const Request& request, Simplifications& all) {
  if (!request.expression) return;
  add_changes_at(request, *request.expression, {}, all);
  add_joint_changes(request, request.expression->step, all);
}

}  // namespace hullcheck
