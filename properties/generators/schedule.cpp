#include "generators/schedule.h"

#include <fmt/format.h>
#include <hullcheck/generators.h>

#include <algorithm>

#include "cases/expressions.h"
#include "cases/floating.h"
#include "cases/promises.h"
#include "generators/arguments.h"
#include "generators/building.h"
#include "generators/posing.h"
#include "generators/rapid.h"
#include "generators/real_data.h"
#include "generators/triples.h"

namespace hullcheck {
namespace {

constexpr std::uint64_t triple_every = 4;
constexpr int attempts_at_real_data = 3;
/// RapidCheck's size starts here, and grows by one after so many cases.
constexpr std::uint64_t first_size = 4;
constexpr std::uint64_t cases_for_each_size = 25;

Input of_triple(const Triple& triple, Plan plan, const Promise& promise, Random& random) {
  // One map moves both operands, and nothing is nudged, so that the triple stays.
  plan.position = Position::apart;
  plan.nudged = false;
  const Pair& pair = random.pick(pairs_for(triple));
  Input input = dressed(pair, plan, promise, random);
  if (!promise.admits(input)) input.operands = as_sent({pair[0], pair[1]}, promise);
  return in_any_order(std::move(input), random);
}

Promise for_plain_operands(Promise promise) {
  promise.operations.clear();
  promise.depth = 1;
  promise.shape.reset();
  return promise;
}

}  // namespace

std::size_t real_eighths(const Promise& promise) {
  constexpr std::size_t in_floating_point = 3;
  return is_floating(promise.numbers) ? in_floating_point : 1;
}

Schedule::Schedule(std::uint64_t seed, const Promise& promise)
    : seed_(seed),
      whole_promise_(promise),
      promise_(for_plain_operands(promise)),
      shapes_(exact_shapes(promise_)) {
  const rc::Gen<Plan> plans = gen::plan();
  for (const Triple& triple : promised_triples(promise_)) {
    for_triples_.push_back(within(promise_, [=, plain = promise_](Random& random, int size) {
      return of_triple(triple, drawn(plans, random, size), plain, random);
    }));
  }
  static_cast<void>(at(0));  // A promise that nothing is within fails now, and not in a job.
}

Generated Schedule::at(std::uint64_t index) const {
  if (!has_operations(whole_promise_)) return operands_at(index);
  constexpr std::uint64_t most_attempts = 2000;
  const std::vector<Operation> operations = operations_of(whole_promise_);
  const Operation operation = operations[index % operations.size()];
  Random random(rc::Random(rc::Random::Key{seed_, index, 3, 0}));
  for (std::uint64_t attempt = 0; attempt < most_attempts; ++attempt) {
    // A further attempt takes one of the small pairs.
    const std::uint64_t place =
        attempt == 0 ? index / operations.size() : random.below(most_attempts / 4);
    const Operands pair = whole_promise_.shape
                              ? shaped_pair(*whole_promise_.shape, whole_promise_, random)
                              : operands_at(place).request.operands;
    if (std::optional<Request> request = posed(operation, pair, whole_promise_, random))
      return {std::move(*request)};
  }
  throw std::invalid_argument(
      fmt::format("no request for {} is within these limits", name(operation)));
}

Generated Schedule::operands_at(std::uint64_t index) const {
  const auto size = static_cast<int>(
      std::min<std::uint64_t>(first_size + index / cases_for_each_size, rc::kNominalSize));
  const rc::Random source(rc::Random::Key{seed_, index, 0, 0});
  Random random(source);
  if (promise_.one_list) return {any_real_data(promise_, random, size), random.word(), true};
  // The odd places are free of triples.
  const bool is_real = index % 2 == 1 && index % eighths / 2 < real_eighths(promise_);
  for (int attempt = 0; (is_real || for_triples_.empty()) && attempt < attempts_at_real_data;
       ++attempt) {
    if (std::optional<Request> request =
            real_data(RealDataPlan::any(random, size), promise_, random))
      return {std::move(*request), random.word(), true};
  }
  const bool is_for_triple = index % triple_every == 0 && !for_triples_.empty();
  try {
    Input input = (is_for_triple ? for_triples_[index / triple_every % for_triples_.size()]
                                 : shapes_)(source, size)
                      .value();
    return {{std::move(input.operands)}, input.seed};
  } catch (const rc::GenerationFailure&) {
    // A narrow range may hold real data, and no small whole numbers.
    return {any_real_data(promise_, random, size), random.word(), true};
  }
}

}  // namespace hullcheck
