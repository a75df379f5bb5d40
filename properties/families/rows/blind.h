// Operands whose numbers are drawn with no shape in mind. They meet in ways that no plan foresees.
#pragma once

#include "families/random.h"
#include "judge/sets.h"

namespace hullcheck {

/// ±2^k, or a neighbour of it, for a k at which some number type ends.
mpz_class word_limit(Random& random);

/// Small rows.
Pair tiny_rows(Random& random);
/// Hulls of points and rays on a small grid, which are often collinear.
Pair grid_hulls(Random& random);
/// Rows whose angles differ by far less than a double can tell.
Pair nearly_parallel(Random& random);
/// Rows with word limits as coefficients.
Pair at_word_limits(Random& random);
/// Coefficients or corners that all are as large as some tier of arithmetic allows, or one bit
/// larger; but of no more than `max_bits`.
Pair at_tier_limits(Random& random, std::size_t max_bits = 64);

/// One of these with wide numbers, or the like in points. It may miss the promise.
Input blind_input(const Promise& promise, Random& random);

}  // namespace hullcheck
