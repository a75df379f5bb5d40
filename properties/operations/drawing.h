// The requests of a gate, and their situations: those of a family, put to the promised operations.
#pragma once

#include "families/family.h"
#include "operations/truth.h"

namespace hullcheck {

/// Several operations take turns. Throws `std::invalid_argument` if the promise admits no request.
Drawing requests_of(const Family& family, std::uint64_t seed);

std::vector<SituationGroup> situations_of(const std::shared_ptr<const Family>& family);

inline Seen as_seen(const Truth& truth) {
  const Applied last = truth.last();
  return {truth.request, truth.operands, last.p, last.q, truth.result};
}

}  // namespace hullcheck
