// A situation is two traits in one case.
#pragma once

#include <bitset>
#include <string>
#include <vector>

#include "coverage/classifier.h"

namespace hullcheck {

struct Situation {
  Trait first;
  Trait second;
  /// One operand has the first trait and the other the second. If not, they are on two axes, and
  /// belong to one operand, or to the pair.
  bool is_across;

  static Situation at(std::size_t index);
  [[nodiscard]] std::size_t index() const;
  [[nodiscard]] std::string name() const;
};

/// Above every `Situation::index`.
inline constexpr std::size_t situation_slots = trait_count * trait_count;
using Situations = std::bitset<situation_slots>;

Situations situations_of(const Profile& profile);

/// Those whose two traits do not exclude each other, within `promise`.
Situations feasible_situations(const Promise& promise);

std::vector<Situation> listed(const Situations& situations);

}  // namespace hullcheck
