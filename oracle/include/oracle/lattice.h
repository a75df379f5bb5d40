// The integer points of a set. The time grows with the rows and the digits.
#pragma once

#include <oracle/oracle.h>

#include <optional>

namespace oracle {

std::optional<Point> integer_point(const Set& set);

/// Its corners are whole, even without a vertex. So is each point of it that is given as a witness.
Set integer_hull(const Set& set);

}  // namespace oracle
