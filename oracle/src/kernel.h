// What the oracle asks of CGAL. Only kernel.cpp includes it, since it is slow to compile.
#pragma once

#include <oracle/oracle.h>

#include <vector>

namespace oracle {

/// The vertices of the hull of `points`, counter-clockwise from the least by x and then y.
/// Each comes back with the very coordinates that it was given with.
std::vector<Homogeneous> convex_hull(const std::vector<Homogeneous>& points);

/// Whether the angle in [0, 2π) of the normal of `r` is below that of `s`.
bool direction_less(const Row& r, const Row& s);

}  // namespace oracle
