// The families of pairs that the gate draws from.
#pragma once

#include <cstddef>
#include <cstdint>

#include "generators/input.h"
#include "generators/random.h"
#include "generators/shapes.h"

namespace hullcheck {

/// ±2^k, or a neighbour of it, for a k at which some number type ends.
mpz_class word_limit(Random& random);

/// Any two kinds in any position, with small numbers.
Pair any_position(Random& random);

/// Small rows, drawn blindly.
Pair tiny_rows(Random& random);
/// Hulls of points and rays on a small grid, which are often collinear.
Pair grid_hulls(Random& random);
/// A degenerate pair with wide numbers, one of which is then off by one.
Pair near_miss(Random& random);
/// Rows whose angles differ by far less than a double can tell.
Pair nearly_parallel(Random& random);
/// Rows with word limits as coefficients.
Pair at_word_limits(Random& random);
/// Coefficients or corners that all are as large as some tier of arithmetic allows, or one bit
/// larger.
Pair at_tier_limits(Random& random);
/// Operands of up to `most` non-redundant rows each.
Pair many_rows(Random& random, int most);

/// The same pair under one affine map, of any width from none to over 1,000 bits.
Pair moved(const Pair& pair, Random& random, std::size_t max_bits);

/// Case number `index` of a run. Every fourth case takes the next of the possible triples in turn.
Input generate(std::uint64_t index, Random& random, const Promise& promise);

}  // namespace hullcheck
