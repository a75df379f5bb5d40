// Between which sets each value of a request lies, where a tolerance or a template leaves room.
#pragma once

#include "operations/truth.h"

namespace hullcheck {

/// How far each row of an operand may have been moved and turned.
Leeway move_of_operands(const Truth& truth, const Terms& terms, Numbers numbers);

/// Of the operands, and then of each step that gives a set. Each step may have given the best set
/// of the template.
std::vector<Bounds> bounds_of_values(const Truth& truth, const Terms& terms, const Leeway& move);

}  // namespace hullcheck
