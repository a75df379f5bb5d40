#include "rows/schedule.h"

#include <fmt/format.h>
#include <hullcheck/generators.h>

#include <algorithm>

#include "families/promises.h"
#include "model/floating.h"
#include "real_data/real_data.h"
#include "rows/building.h"
#include "rows/rapid.h"
#include "rows/triples.h"

namespace hullcheck {
namespace {

constexpr std::uint64_t triple_every = 4;
constexpr int attempts_at_real_data = 3;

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

      promise_(for_plain_operands(promise)),
      shapes_(exact_shapes(promise_)) {
  const rc::Gen<Plan> plans = gen::plan();
  for (const Triple& triple : promised_triples(promise_)) {
    for_triples_.push_back(within(promise_, [=, plain = promise_](Random& random, int size) {
      return of_triple(triple, drawn(plans, random, size), plain, random);
    }));
  }
}

Generated Schedule::at(std::uint64_t index) const {
  const int size = size_of_case(index);
  const rc::Random source = source_of_case(seed_, index);
  Random random(source);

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
