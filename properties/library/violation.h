// Between the harness's own types and those of its interface.
#pragma once

#include <hullcheck/judge.h>

#include "model/failure.h"

namespace hullcheck {

Violation violation_of(const Failure& failure);

}  // namespace hullcheck
