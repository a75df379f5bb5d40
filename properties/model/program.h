// The steps of a request: how they are put together, and taken apart.
#pragma once

#include <span>

#include "model/request.h"

namespace hullcheck {

/// The operation of a request that names none.
inline constexpr std::string_view usual_operation = "hull";

/// Whether its requests are anything but two operands of any shape for their hull.
bool has_operations(const Promise& promise);

/// Those of the request, or else the one that takes the hull of its operands.
Steps steps_of(const Request& request);

/// That of the last step.
std::string_view operation_of(const Request& request);

/// Operands and steps on them, as a part of a request. Without a step, it is its one operand.
struct Program {
  Operands operands;
  Steps steps{};
};

/// `step` on the values of `parts`, which number its operands anew.
Program applied(Step step, std::span<const Program> parts);

/// All that the value with this number is made from.
Program part_of(const Request& request, std::size_t value);

/// The request, with `stand_in` in place of that part.
Program with_part(const Request& request, std::size_t value, const Program& stand_in);

/// Takes the operands and the steps. The hull of plain operands needs no step, and is sent without
/// the key "operation".
void set_program(Request& request, Program program);

/// One step on all the operands that the request has.
void set_step(Request& request, Step step);

}  // namespace hullcheck
