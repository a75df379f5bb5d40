// Changes that go with any drawn case, and with each other.
#pragma once

#include "families/family.h"

namespace hullcheck {

/// One to three of them: an operand becomes an image of the other, gets rows with special numbers,
/// or takes in the rows of `other`, which is a case with conditions of its own.
void twist(Operands& operands, const Operands& other, Random& random);

}  // namespace hullcheck
