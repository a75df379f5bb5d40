#include "generators/schedule.h"

#include <hullcheck/generators.h>

#include <algorithm>
#include <stdexcept>

#include "cases/promises.h"
#include "generators/building.h"
#include "generators/rapid.h"
#include "generators/triples.h"

namespace hullcheck {
namespace {

constexpr std::uint64_t triple_every = 4;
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

}  // namespace

Schedule::Schedule(std::uint64_t seed, const Promise& promise)
    : seed_(seed), any_(gen::inputs(promise)) {
  const rc::Gen<Plan> plans = gen::plan();
  for (const Triple& triple : promised_triples(promise)) {
    for_triples_.push_back(within(promise, [=](Random& random, int size) {
      return of_triple(triple, drawn(plans, random, size), promise, random);
    }));
  }
  if (for_triples_.empty()) throw std::invalid_argument("no operand is within these limits");
}

Input Schedule::at(std::uint64_t index) const {
  const auto size = static_cast<int>(
      std::min<std::uint64_t>(first_size + index / cases_for_each_size, rc::kNominalSize));
  const rc::Gen<Input>& source =
      index % triple_every == 0 ? for_triples_[index / triple_every % for_triples_.size()] : any_;
  return source(rc::Random(rc::Random::Key{seed_, index, 0, 0}), size).value();
}

}  // namespace hullcheck
