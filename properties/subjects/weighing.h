#pragma once

#include "operations/truth.h"

namespace hullcheck {

Gravity gravity_of(const Failure& failure, const Truth& truth, const Promise& promise);

}  // namespace hullcheck
