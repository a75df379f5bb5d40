// Between the harness's own types and those of its interface.
#pragma once

#include <hullcheck/judge.h>

#include "cases/failure.h"
#include "subjects/catalogue.h"

namespace hullcheck {

Selection selection_for(const Terms& terms, const Promise& promise);
Violation violation_of(const Failure& failure);

}  // namespace hullcheck
