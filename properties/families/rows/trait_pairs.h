// A situation is two traits in one case.
#pragma once

#include <bitset>
#include <string>
#include <vector>

#include "rows/classifier.h"

namespace hullcheck {

struct TraitPair {
  Trait first;
  Trait second;
  /// One operand has the first trait and the other the second. If not, they are on two axes, and
  /// belong to one operand, or to the pair.
  bool is_across;

  static TraitPair at(std::size_t index);
  [[nodiscard]] std::size_t index() const;
  [[nodiscard]] std::string name() const;
};

/// Above every `TraitPair::index`.
inline constexpr std::size_t trait_pair_slots = trait_count * trait_count;
using TraitPairs = std::bitset<trait_pair_slots>;

TraitPairs pairs_of(const Profile& profile);

/// Those whose two traits do not exclude each other, within `promise`.
TraitPairs feasible_pairs(const Promise& promise);

std::vector<TraitPair> listed(const TraitPairs& situations);

}  // namespace hullcheck
