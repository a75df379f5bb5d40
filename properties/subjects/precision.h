// Whether a right answer is the best possible one.
#pragma once

#include "operations/truth.h"

namespace hullcheck {

bool is_best(const oracle::Set& answer, const Truth& truth, const Terms& terms);
bool is_best(const Ruling& answer, const Truth& truth, const Terms& terms, Notation notation);

}  // namespace hullcheck
