#include "operations/posing.h"

#include "families/promises.h"
#include "judge/templates.h"
#include "operations/arguments.h"
#include "operations/truth.h"

namespace hullcheck {
namespace {

Part step_of(const Operation& operation, Posing posing) {
  const std::vector<Part> parts =
      operation.operands != nullptr ? operation.operands(posing) : posing.usual();
  const Step step =
      step_for(operation.signature, parts.back().value, posing.promise, posing.random);
  std::vector<Program> programs;
  programs.reserve(parts.size());
  for (const Part& part : parts) programs.push_back(part.program);
  return {applied(step, programs),
          true_value(step.operation, {step.argument, parts.front().value, parts.back().value})};
}

std::optional<Request> request_on(const Operation& operation, const Request& given,
                                  const Promise& promise, Random& random, bool keeps_operands) {
  constexpr int attempts = 12;
  // Steps multiply the work, so large operands get none.
  constexpr std::size_t heaviest_nested = 64;
  const Posing posing{.signature = operation.signature,
                      .first = given.operands.front(),
                      .second = given.operands.back(),
                      .promise = promise,
                      .random = random,
                      .keeps_operands = keeps_operands,
                      .depth = weight(given.operands) > heaviest_nested ? 0 : promise.depth - 1};
  for (int attempt = 0; attempt < attempts; ++attempt) {
    Program whole = step_of(operation, posing).program;
    for (Description& operand : whole.operands) {
      if (promise.shape && !keeps_operands && has_shape(rows_of(operand), *promise.shape))
        operand = with_unit_coefficients(rows_of(operand));
    }
    whole.operands = as_sent(whole.operands, promise);
    Request result;
    if (whole.operands == given.operands) result.forms = given.forms;
    set_program(result, std::move(whole));
    if (fit_to(promise, result)) return result;
  }
  return std::nullopt;
}

}  // namespace

Part leaf(const Description& set) { return {{{set}}, oracle::Set::of(set)}; }

Part Posing::leaf_around(const oracle::Set& set) const {
  return leaf(promise.shape ? best_around(set, *promise.shape) : set.rows());
}

Part Posing::operand(const Description& own, const Description& other) {
  constexpr std::size_t plain_one_in = 3;
  if (depth == 0) return leaf(own);
  std::vector<const Operation*> nested = operations_of(promise);
  std::erase_if(nested, [](const Operation* one) { return !one->signature.nests; });
  if (nested.empty() || random.one_in(plain_one_in)) return leaf(own);
  const Operation& inner = *random.pick(nested);
  return step_of(inner, {inner.signature, own, other, promise, random, keeps_operands, depth - 1});
}

std::vector<Part> Posing::usual() {
  const Part one = first_operand();
  if (signature.sets == 1) return {one};
  // Most sets that are compared are akin, and a few of the others.
  constexpr std::size_t seldom = 4;
  const bool compares = signature.gives != Gives::set;
  if (keeps_operands || random.one_in(seldom) == compares) return {one, operand(second, first)};
  const Part other = leaf(kin_of(one.value, promise, random));
  return random.one_in(2) ? std::vector{one, other} : std::vector{other, one};
}

std::vector<Part> Posing::a_set_and_a_larger() {
  const Part previous = leaf(first);
  const bool is_close = !keeps_operands && random.one_in(2);
  const Part added = leaf(is_close ? kin_of(previous.value, promise, random) : second);
  if (added.value.includes(previous.value)) return {previous, added};
  return {previous, leaf_around(oracle::Set::hull(std::array{previous.value, added.value}))};
}

std::optional<Request> posed(const Operation& operation, const Operands& pair,
                             const Promise& promise, Random& random) {
  return request_on(operation, {pair}, promise, random, false);
}

std::optional<Request> posed_as_given(const Operation& operation, const Request& given,
                                      const Promise& promise, Random& random) {
  return request_on(operation, given, promise, random, true);
}

}  // namespace hullcheck
