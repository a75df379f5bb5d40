// The least shapes around a set that is bounded, and not empty.
#pragma once

#include <oracle/oracle.h>

namespace oracle {

struct Disc {
  Point centre;
  mpq_class squared_radius;
};

Disc least_disc(const Set& set);

/// The four corners of one of least area, in their order.
std::vector<Point> least_rectangle(const Set& set);

}  // namespace oracle
