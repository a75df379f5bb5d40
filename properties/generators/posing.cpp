#include "generators/posing.h"

#include <oracle/operations.h>

#include <algorithm>

#include "cases/expressions.h"
#include "cases/promises.h"
#include "cases/templates.h"
#include "generators/arguments.h"

namespace hullcheck {
namespace {

constexpr int attempts_at_posing = 12;

/// An expression with its leaves and its true value.
struct Part {
  Expression expression;
  Operands leaves;
  oracle::Set value;
};

Part leaf(const Description& set) { return {{}, {set}, oracle::Set::of(set)}; }

class Poser {
 public:
  Poser(const Promise& promise, Random& random, bool keeps_operands)
      : promise_(promise),
        random_(random),
        keeps_operands_(keeps_operands),
        nested_(operations_of(promise)) {
    std::erase_if(nested_, std::not_fn(can_be_nested));
  }

  std::optional<Request> request(Operation operation, const Request& given) {
    // Steps multiply the work, so large operands get none.
    constexpr std::size_t heaviest_nested = 64;
    const std::size_t depth = weight(given.operands) > heaviest_nested ? 1 : promise_.depth;
    for (int attempt = 0; attempt < attempts_at_posing; ++attempt) {
      Part whole = applied(operation, given.operands.front(), given.operands.back(), depth);
      Request result{as_sent(whole.leaves, promise_)};
      if (result.operands == given.operands) result.forms = given.forms;
      set_expression(result, std::move(whole.expression));
      if (fit_to(promise_, result)) return result;
    }
    return std::nullopt;
  }

 private:
  /// `own`, or a request that is made from it and `other`.
  Part operand(const Description& own, const Description& other, std::size_t depth) {
    constexpr std::size_t plain_one_in = 3;
    if (depth == 0 || nested_.empty() || random_.one_in(plain_one_in)) return leaf(own);
    return applied(random_.pick(nested_), own, other, depth);
  }

  Part applied(Operation operation, const Description& first, const Description& second,
               std::size_t depth) {
    std::vector<Part> parts = parts_for(operation, first, second, depth);
    const Step step = step_for(operation, parts.front().value, promise_, random_);
    Part whole{{step}, {}, true_value(step, parts.front().value, parts.back().value)};
    for (Part& part : parts) {
      whole.expression.operands.push_back(std::move(part.expression));
      std::ranges::move(part.leaves, std::back_inserter(whole.leaves));
    }
    return whole;
  }

  std::vector<Part> parts_for(Operation operation, const Description& first,
                              const Description& second, std::size_t depth) {
    if (operation == Operation::widen) return for_widening(first, second);
    Part one = operand(first, second, depth - 1);
    if (signature(operation).sets == 1) {
      const bool is_cut = operation == Operation::is_empty ? !random_.one_in(3) : false;
      if (is_cut && !keeps_operands_ && is_leaf(one.expression))
        one = leaf(cut_to_the_bone(one.value, promise_, random_));
      return {one};
    }
    // Most differences of two sets that have nothing in common are empty.
    if (operation == Operation::difference && !keeps_operands_ && random_.one_in(2)) {
      const Part taken = leaf(second);
      const oracle::Set whole = sum(one.value, taken.value);
      return {leaf(promise_.shape ? best_around(whole, *promise_.shape) : whole.rows()), taken};
    }
    const bool compares = !signature(operation).gives_a_set;
    if (keeps_operands_ || random_.one_in(4) == compares)
      return {one, operand(second, first, depth - 1)};
    const Part other = leaf(kin_of(one.value, promise_, random_));
    return random_.one_in(2) ? std::vector{one, other} : std::vector{other, one};
  }

  std::vector<Part> for_widening(const Description& first, const Description& second) {
    const Part previous = leaf(first);
    const bool is_close = !keeps_operands_ && random_.one_in(2);
    const Part added = leaf(is_close ? kin_of(previous.value, promise_, random_) : second);
    if (added.value.includes(previous.value)) return {previous, added};
    const oracle::Set both = oracle::Set::hull(std::array{previous.value, added.value});
    return {previous, leaf(promise_.shape ? best_around(both, *promise_.shape) : both.rows())};
  }

  const Promise& promise_;
  Random& random_;
  bool keeps_operands_;
  std::vector<Operation> nested_;
};

}  // namespace

std::optional<Request> posed(Operation operation, const Operands& pair, const Promise& promise,
                             Random& random) {
  return Poser(promise, random, false).request(operation, {pair});
}

std::optional<Request> posed_as_given(Operation operation, const Request& given,
                                      const Promise& promise, Random& random) {
  return Poser(promise, random, true).request(operation, given);
}

}  // namespace hullcheck
