// The triples of kinds: two operands, in no order, and their hull.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "families/random.h"
#include "judge/sets.h"

namespace hullcheck {

struct Triple {
  Kind first;  ///< Not after `second` in the order of kinds.
  Kind second;
  Kind result;

  static Triple of(Kind p, Kind q, Kind result);
  static Triple at(std::size_t index);
  [[nodiscard]] std::size_t index() const;
  [[nodiscard]] std::string name() const;

  friend bool operator==(const Triple&, const Triple&) = default;
};

/// Above every `Triple::index`.
inline constexpr std::size_t triple_slots =
    oracle::kind_count * oracle::kind_count * oracle::kind_count;

/// All that can occur, derived from how cones of rays add up.
const std::vector<Triple>& possible_triples();

/// Those of them that have an example within `promise`.
std::vector<Triple> promised_triples(const Promise& promise);

/// Pairs with small, minimal rows that give `triple`.
const std::vector<Pair>& pairs_for(const Triple& triple);

/// Two such sets of these kinds, in this order.
Pair smallest_pair(Kind first, Kind second, Random& random);

}  // namespace hullcheck
