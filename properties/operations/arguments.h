// Points, objectives, maps and further sets that are degenerate for a given set.
#pragma once

#include "families/random.h"
#include "judge/sets.h"
#include "model/request.h"

namespace hullcheck {

/// The operation, with an argument for `set` if it takes one. Its numbers are most often of the
/// promised type.
Step step_for(const Signature& signature, const oracle::Set& set, const Promise& promise,
              Random& random);

/// The same set in other rows, or one that differs by a row, a ray or the least step, or a face of
/// it, or one that touches it or just fails to.
Rows kin_of(const oracle::Set& set, const Promise& promise, Random& random);

/// The rows of `set` and one more that leaves only a vertex or an edge, or just fails to.
Rows cut_to_the_bone(const oracle::Set& set, const Promise& promise, Random& random);

/// Two sets of a shape, near each other, with whole constants.
Operands shaped_pair(Template shape, const Promise& promise, Random& random);

}  // namespace hullcheck
