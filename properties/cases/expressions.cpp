#include "cases/expressions.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <oracle/operations.h>

#include <algorithm>
#include <stdexcept>

namespace hullcheck {

std::vector<std::string> offered_operations() {
  std::vector<std::string> names;
  for (const Signature& one : signatures) {
    if (one.is_offered) names.emplace_back(one.name);
  }
  return names;
}

std::optional<Operation> offered_operation(std::string_view name) {
  const auto* const found = std::ranges::find(signatures, name, &Signature::name);
  if (found == signatures.end() || !found->is_offered) return std::nullopt;
  return found->operation;
}

std::vector<Operation> operations_of(const Promise& promise) {
  if (promise.operations.empty()) return {Operation::hull};
  std::vector<Operation> all;
  for (const std::string& word : promise.operations) {
    const std::optional<Operation> operation = offered_operation(word);
    if (!operation) {
      throw std::invalid_argument(fmt::format("unknown operation '{}'; choose from {}", word,
                                              fmt::join(offered_operations(), ", ")));
    }
    if (std::ranges::count(all, *operation) == 0) all.push_back(*operation);
  }
  return all;
}

bool has_operations(const Promise& promise) {
  return promise.shape || promise.depth > 1 ||
         std::ranges::any_of(promise.operations, [](const auto& word) { return word != "hull"; });
}

Operation operation_of(const Request& request) {
  return request.expression ? request.expression->step.operation : Operation::hull;
}

std::string_view name(Operation operation) { return signature(operation).name; }

bool can_be_nested(Operation operation) {
  return signature(operation).gives_a_set && operation != Operation::widen;
}

std::size_t count_leaves(const Expression& expression) {
  std::size_t count = is_leaf(expression) ? 1 : 0;
  for (const Expression& operand : expression.operands) count += count_leaves(operand);
  return count;
}

void for_each_step(const Expression& expression, const std::function<void(const Step&)>& visit) {
  if (!is_leaf(expression)) visit(expression.step);
  for (const Expression& operand : expression.operands) for_each_step(operand, visit);
}

Expression expression_of(const Request& request) {
  if (request.expression) return *request.expression;
  return {{Operation::hull}, std::vector<Expression>(request.operands.size())};
}

void set_expression(Request& request, Expression expression) {
  request.expression.reset();
  if (expression.step.operation != Operation::hull ||
      !std::ranges::all_of(expression.operands, is_leaf))
    request.expression = std::move(expression);
}

oracle::Set true_value(const Step& step, const oracle::Set& p, const oracle::Set& q) {
  switch (step.operation) {
    case Operation::given:
      return oracle::Set::of(step.set.value_or(Rows{}));
    case Operation::hull:
    case Operation::widen:
      return oracle::Set::hull(std::array{p, q});
    case Operation::intersect:
      return meet(p, q);
    case Operation::sum:
      return sum(p, q);
    case Operation::difference:
      return difference(p, q);
    case Operation::image:
      return image(p, step.map.value_or(Affine{}).lines());
    case Operation::preimage:
      return preimage(p, step.map.value_or(Affine{}).lines());
    default:
      return p;
  }
}

std::vector<oracle::Set> values_taken(const Expression& expression,
                                      std::span<const oracle::Set> sets) {
  std::vector<oracle::Set> values;
  for (const Expression& operand : expression.operands) {
    if (is_leaf(operand)) {
      values.push_back(sets.front());
    } else {
      const std::vector<oracle::Set> inner = values_taken(operand, sets);
      values.push_back(true_value(operand.step, inner.front(), inner.back()));
    }
    sets = sets.subspan(count_leaves(operand));
  }
  return values;
}

}  // namespace hullcheck
