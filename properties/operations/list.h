// The operations by their names.
#pragma once

#include "operations/operation.h"

namespace hullcheck {

const std::vector<Operation>& all_operations();

/// Throws `std::invalid_argument` if there is none of that name.
const Operation& operation_named(std::string_view name);

std::vector<std::string> operation_names();

/// Whether it takes the operands of the promise's family.
bool is_within(const Promise& promise, const Operation& operation);

/// Those that the promise names; or else the hull, or all that judge polygons.
std::vector<const Operation*> operations_of(const Promise& promise);

/// Throws `std::invalid_argument` if a part of the promise does not go with the rest.
void expect_sense(const Promise& promise);

/// As `fit_operands`, and each operation must take what it is given.
bool fit_to(const Promise& promise, Request& request);

}  // namespace hullcheck
