#include "rows/aiming.h"

#include <algorithm>

#include "rows/building.h"
#include "rows/needs.h"
#include "rows/rapid.h"

namespace hullcheck {
namespace {

Size size_in(Trait trait) {
  const bool is_size = trait.axis == Axis::size || trait.axis == Axis::written;
  return is_size ? static_cast<Size>(trait.value) : Size::minimal;
}

Size size_in(const TraitPair& situation) {
  return std::max(size_in(situation.first), size_in(situation.second));
}

Traits traits_in(const TraitPairs& situations) {
  Traits traits;
  for (const TraitPair& situation : listed(situations))
    traits.set(situation.first.index()).set(situation.second.index());
  return traits;
}

/// Whether the widths leave room for the scale.
bool scale_fits(const OperandPlan& plan) {
  const auto bits = [](Width width) {
    return described(Axis::normals, width == Width::edge ? Width::beyond_double : width).least;
  };
  const std::size_t normals = bits(plan.normals);
  const std::size_t constants = bits(plan.constants);
  if (plan.scale == Scale::far) return constants >= normals;
  if (plan.scale == Scale::tiny) return normals >= constants;
  return plan.scale == Scale::ordinary || std::max(normals, constants) > range_of_doubles;
}

/// Chooses a plan's values one by one, so that each agrees with those before it.
class Planner {
 public:
  Planner(const TraitPair& goal, const TraitPairs& wanted, const Promise& promise, Random& random)
      : wanted_(wanted),
        promise_(promise),
        random_(random),
        largest_(std::max(size_in(goal), Size::over_32)) {
    const bool is_turned = goal.is_across && random.one_in(2);
    choose(goal.first, is_turned ? 1 : 0);
    choose(goal.second, goal.is_across && !is_turned ? 1 : 0);
    // Only then does the second operand have widths of its own.
    may_be_placed_ = !goal.is_across || (goal.first.axis < Axis::normals && random.one_in(2));
  }

  /// One value in `boldness` is chosen for the situations that it adds, and the others are plain.
  Plan completed(std::size_t boldness) {
    std::vector<std::pair<Axis, std::size_t>> slots;
    for (const AxisDescription& one : all_axes())
      slots.insert(slots.end(), {{one.axis, 0}, {one.axis, 1}});
    random_.shuffle(slots);
    for (const auto& [axis, side] : slots) {
      if (axis == Axis::position && !may_be_placed_) continue;
      if (std::ranges::count(chosen_.at(side), axis, &Trait::axis) == 0)
        fill(axis, side, random_.one_in(boldness));
    }
    return plan_;
  }

 private:
  void choose(Trait trait, std::size_t side) {
    set_trait(plan_, side, trait);
    for (std::size_t each = 0; each < 2; ++each) {
      if (each != side && !trait.is_of_pair()) continue;
      chosen_.at(each).push_back(trait);
      needs_.at(each) = needs_.at(each) & Needs::of(trait, promise_);
    }
  }

  [[nodiscard]] bool agrees(Trait trait, std::size_t side) const {
    const Needs needs = Needs::of(trait, promise_);
    return size_in(trait) <= largest_ && (needs & needs_.at(side)).can_be_met(promise_) &&
           (!trait.is_of_pair() || (needs & needs_.at(1 - side)).can_be_met(promise_));
  }

  [[nodiscard]] std::size_t gain(Trait trait, std::size_t side) const {
    std::size_t count = 0;
    for (std::size_t each = 0; each < 2; ++each) {
      for (const Trait other : chosen_.at(each)) {
        const bool is_across = each != side && !trait.is_of_pair() && !other.is_of_pair();
        count += wanted_[TraitPair{trait, other, is_across}.index()] ? 1U : 0U;
      }
    }
    return count;
  }

  void fill(Axis axis, std::size_t side, bool is_bold) {
    std::vector<Trait> options = traits_on(axis);
    std::erase_if(options, [&](Trait trait) { return !agrees(trait, side); });
    if (options.empty()) return;
    const Trait least = options.front();
    const Trait least_with_spare_rows =
        size_in(least) == Size::minimal && options.size() > 1 ? options[1] : least;
    random_.shuffle(options);
    const Trait best =
        std::ranges::max(options, {}, [&](Trait trait) { return gain(trait, side); });
    if (is_bold && gain(best, side) > 0) return choose(best, side);
    // Without a gain, sizes stay the least, and the plain values most often stay too.
    if (axis == Axis::size || (axis == Axis::written && random_.one_in(2)))
      return choose(least, side);
    if (axis == Axis::written) return choose(least_with_spare_rows, side);
    constexpr std::size_t wide_one_in = 3;
    constexpr std::size_t special_one_in = 6;
    const bool is_width = axis == Axis::normals || axis == Axis::constants;
    if (axis == Axis::kind || axis == Axis::outline || axis == Axis::order ||
        random_.one_in(is_width ? wide_one_in : special_one_in)) {
      choose(options.front(), side);
    }
  }

  const TraitPairs& wanted_;
  const Promise& promise_;
  Random& random_;
  Size largest_;
  bool may_be_placed_ = true;
  Plan plan_;
  std::array<std::vector<Trait>, 2> chosen_;
  std::array<Needs, 2> needs_;
};

/// A case that meets `goal`. What else it meets leaves `wanted` too.
std::optional<Input> case_for(const TraitPair& goal, TraitPairs& wanted, std::size_t attempts,
                              const Promise& promise, Random& random) {
  // Each plan is a little less bold than those before it.
  constexpr std::size_t drafts_for_each_attempt = 20;
  constexpr std::size_t drafts_for_each_boldness = 3;
  for (std::size_t attempt = 0, drafts = 0;
       attempt < attempts && drafts < drafts_for_each_attempt * attempts; ++drafts) {
    const Plan plan =
        Planner(goal, wanted, promise, random).completed(1 + drafts / drafts_for_each_boldness);
    if (!scale_fits(plan.first) || !scale_fits(plan.second)) continue;
    ++attempt;
    Input input = in_any_order(built(plan, promise, random), random);
    if (!promise.admits(input)) continue;
    const TraitPairs met = pairs_of(classify(input.operands, promise));
    if (!met[goal.index()]) continue;
    wanted &= ~met;
    return input;
  }
  return std::nullopt;
}

/// Without a promise every goal can be met. Within one, large cases that miss it take long.
std::size_t attempts_for(const TraitPair& goal, const Promise& promise) {
  constexpr std::size_t until_met = 2000;
  constexpr std::size_t for_a_small_case = 200;
  constexpr std::size_t for_a_large_case = 24;
  if (promise == Promise{}) return until_met;
  return size_in(goal) >= Size::over_256 ? for_a_large_case : for_a_small_case;
}

}  // namespace

void AimedCases::add_exchanged() {
  for (std::size_t i = inputs.size(); i-- > 0;) {
    Input exchanged = inputs[i];
    std::ranges::reverse(exchanged.operands);
    inputs.push_back(std::move(exchanged));
  }
}

AimedCases aim_at(TraitPairs wanted, std::uint64_t seed, const Promise& promise) {
  Random random(rc::Random(rc::Random::Key{seed, 0, 1, 0}));
  // The largest are planned first, since they meet many others on the way.
  std::vector<TraitPair> goals = listed(wanted);
  random.shuffle(goals);
  std::ranges::stable_sort(goals, std::greater(),
                           [](const TraitPair& goal) { return size_in(goal); });

  // Within a narrow promise, a trait may be out of reach altogether. While no case has had it, each
  // failure halves the attempts. Once one has, it takes several failures, and a few attempts stay.
  constexpr std::size_t failures_to_halve = 4;
  constexpr std::size_t few_attempts = 4;
  std::array<std::size_t, trait_count> failures{};
  const TraitPairs feasible = feasible_pairs(promise);
  AimedCases aimed;
  Traits reached = traits_in(feasible & ~wanted);
  for (const TraitPair& goal : goals) {
    if (!wanted[goal.index()]) continue;
    const std::array traits{goal.first.index(), goal.second.index()};
    std::size_t attempts = attempts_for(goal, promise);
    for (const std::size_t trait : traits) {
      const std::size_t halvings = failures.at(trait) / (reached[trait] ? failures_to_halve : 1);
      const std::size_t least = reached[trait] ? std::min(attempts, few_attempts) : 0;
      attempts = std::max(attempts >> std::min(halvings, bits_in(attempts)), least);
    }
    if (std::optional<Input> input = case_for(goal, wanted, attempts, promise, random)) {
      aimed.inputs.push_back(std::move(*input));
      reached = traits_in(feasible & ~wanted);
    } else {
      for (const std::size_t trait : traits) ++failures.at(trait);
    }
  }
  std::ranges::stable_sort(aimed.inputs, {}, [](const Input& one) { return weight(one.operands); });
  aimed.unbuilt = wanted;
  return aimed;
}

}  // namespace hullcheck
