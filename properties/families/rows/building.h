// From a plan to operands: shapes, position, spare rows, width and scale, spelling and order.
#pragma once

#include <hullcheck/axes.h>

#include "families/random.h"
#include "judge/sets.h"

namespace hullcheck {

/// Writes the two sets of `pair` as `plan` says. It aims at the promise, but may miss it: a large
/// shape has a least width, and a nudge may change a kind.
Input dressed(const Pair& pair, const Plan& plan, const Promise& promise, Random& random);

/// The same for the plan's own kinds, outlines, sizes and position.
Input built(const Plan& plan, const Promise& promise, Random& random);

/// Exchanges the operands, half of the time.
Input in_any_order(Input input, Random& random);

}  // namespace hullcheck
