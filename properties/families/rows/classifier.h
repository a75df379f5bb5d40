// The traits that operands have. It looks at them alone, and never at the plan that made them.
#pragma once

#include <span>

#include "families/axes.h"
#include "judge/sets.h"
#include "model/request.h"

namespace hullcheck {

struct Profile {
  std::array<Traits, 2> operands;
  Traits pair;
};

/// `sets` are those of the `operands`, and `hull` is their hull.
Profile classify(const Operands& operands, std::span<const oracle::Set> sets,
                 const oracle::Set& hull, const Promise& promise);
Profile classify(const Operands& operands, const Promise& promise);

}  // namespace hullcheck
