// Width and scale. They come from one affine map, so every degeneracy stays.
#pragma once

#include <hullcheck/axes.h>

#include <cstddef>
#include <span>

#include "families/random.h"
#include "model/measures.h"

namespace hullcheck {

/// Moves all `operands` by one map that gives them the widths and the scale of `plan`, as far as
/// the promise has room. Points must be whole.
void reframe(std::span<Description> operands, const OperandPlan& plan, Products products,
             const Promise& promise, Random& random);

/// The same pair under a map of any width from none to `max_bits`.
Pair moved(const Pair& pair, Random& random, std::size_t max_bits);

}  // namespace hullcheck
