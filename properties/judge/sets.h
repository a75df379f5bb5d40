// What the oracle makes of operands.
#pragma once

#include <oracle/distances.h>
#include <oracle/operations.h>
#include <oracle/oracle.h>

#include "model/request.h"

namespace hullcheck {

inline bool is_empty(const oracle::Set& set) { return set.kind() == Kind::empty; }
inline oracle::Set empty_set() { return oracle::Set(Generators{}); }
inline oracle::Set only(const Point& point) { return oracle::Set(Generators{{point}, {}}); }

/// The points whose coordinates are at most `reach` in magnitude.
oracle::Set square(const mpq_class& reach);

/// The rows as written or, for generators, the canonical ones.
Rows rows_of(const Description& description);

/// The generators as written or, for rows, as few as give the set.
Generators generators_of(const Description& description);
Generators fewest_generators(const oracle::Set& set);

/// By angle, and then from the tightest to the loosest. Trivial rows come first.
bool row_less(const Row& r, const Row& s);

/// The indices of those points that are on a line with two different earlier ones, which are not
/// among these. It takes O(n² log n).
std::vector<std::size_t> collinear_points(const Points& points);

/// The width of a bounded set, divided by its diameter; 0 if it has no interior.
double thickness(const oracle::Set& set);

}  // namespace hullcheck
