// The integer points of a set. The time grows with the rows and the digits.
#pragma once

#include <oracle/oracle.h>

#include <optional>

namespace oracle {

std::optional<Point> integer_point(const Set& set);

Set integer_hull(const Set& set);

}  // namespace oracle
