// The arguments of statements, and operands that are hard over the integers.
#pragma once

#include "operations/operation.h"

namespace hullcheck {

Condition any_condition(const oracle::Set& set, const Promise& promise, Random& random);
Assignment any_assignment(const Promise& promise, Random& random);
/// One that the shape can express.
Affine any_map_of(Template shape, Random& random);
/// Near the bounds of `set`.
Thresholds any_thresholds(const oracle::Set& set, const Promise& promise, Random& random);

/// Small sets with corners beside the lattice, and slivers and lines with few points of it or none.
Operands lattice_pair(Random& random);

/// An integer hull has about as many vertices as its rows have bits, and each takes time.
bool has_few_lattice_vertices(const Operands& operands);

}  // namespace hullcheck
