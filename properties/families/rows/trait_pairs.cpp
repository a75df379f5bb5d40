#include "rows/trait_pairs.h"

#include <algorithm>

#include "rows/needs.h"

namespace hullcheck {
namespace {

std::vector<std::size_t> indices(const Traits& traits) {
  std::vector<std::size_t> all;
  for (std::size_t i = 0; i < trait_count; ++i) {
    if (traits[i]) all.push_back(i);
  }
  return all;
}

/// The slots are a square: those across lie on its diagonal and below, and the others above.
std::size_t slot(std::size_t i, std::size_t j, bool is_across) {
  const auto [low, high] = std::minmax(i, j);
  return is_across ? high * trait_count + low : low * trait_count + high;
}

}  // namespace

TraitPair TraitPair::at(std::size_t index) {
  const std::size_t i = index / trait_count;
  const std::size_t j = index % trait_count;
  return {Trait::at(i), Trait::at(j), i >= j};
}

std::size_t TraitPair::index() const { return slot(first.index(), second.index(), is_across); }

std::string TraitPair::name() const {
  return first.name() + (is_across ? " beside " : " with ") + second.name();
}

TraitPairs pairs_of(const Profile& profile) {
  TraitPairs met;
  for (const Traits& operand : profile.operands) {
    const std::vector<std::size_t> all = indices(operand | profile.pair);
    for (const std::size_t i : all) {
      for (const std::size_t j : all) {
        if (i < j) met.set(slot(i, j, false));
      }
    }
  }
  const std::vector<std::size_t> others = indices(profile.operands[1]);
  for (const std::size_t i : indices(profile.operands[0])) {
    for (const std::size_t j : others) met.set(slot(i, j, true));
  }
  return met;
}

TraitPairs feasible_pairs(const Promise& promise) {
  TraitPairs feasible;

  for (std::size_t index = 0; index < trait_pair_slots; ++index) {
    const auto [first, second, is_across] = TraitPair::at(index);
    const Needs one = Needs::of(first, promise);
    const Needs other = Needs::of(second, promise);
    feasible[index] =
        is_across ? !first.is_of_pair() && one.can_be_met(promise) && other.can_be_met(promise)
                  : first.axis != second.axis && (one & other).can_be_met(promise);
  }
  return feasible;
}

std::vector<TraitPair> listed(const TraitPairs& situations) {
  std::vector<TraitPair> all;
  for (std::size_t index = 0; index < trait_pair_slots; ++index) {
    if (situations[index]) all.push_back(TraitPair::at(index));
  }
  return all;
}

}  // namespace hullcheck
