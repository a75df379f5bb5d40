// The many ways to write one set.
#pragma once

#include "families/random.h"
#include "judge/sets.h"
#include "model/measures.h"

namespace hullcheck {

/// Minimal rows for `set`, shuffled and scaled: a point by three rows or four, caps at any angle,
/// the empty set by one, two or three rows.
Rows minimal_spelling(const oracle::Set& set, Random& random);

/// `rows` and some that add nothing: duplicate, implied, tangent and trivial ones, shuffled in.
Rows padded(Rows rows, Random& random);

/// Points and rays for `set`, with some that add nothing.
oracle::Generators padded_generators(const oracle::Set& set, Random& random);

}  // namespace hullcheck
