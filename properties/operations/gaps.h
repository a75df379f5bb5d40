// How two bounded sets lie to each other.
#pragma once

#include "judge/sets.h"

namespace hullcheck {

/// The shifts of `q` after which it meets `p`.
inline oracle::Set meeting_shifts(const oracle::Set& p, const oracle::Set& q) {
  return sum(p, image(q, {{{-1, 0, 0}, {0, -1, 0}}}));
}

inline oracle::Distance gap_between(const oracle::Set& p, const oracle::Set& q) {
  const std::optional<oracle::Excess> outside =
      oracle::furthest_outside(only({0, 0}), meeting_shifts(p, q));
  return outside ? outside->distance : oracle::Distance{};
}

}  // namespace hullcheck
