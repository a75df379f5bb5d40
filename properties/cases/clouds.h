// Measures of lists of points.
#pragma once

#include "cases/request.h"

namespace hullcheck {

bool has_only_points(const Description& operand);

/// The points of all operands that are written as points, in their order.
Points all_points(const Operands& operands);

/// Sorted, without repeats.
Points distinct(Points points);

/// The indices of those points that are on a line with two different earlier ones, which are not
/// among these. It takes O(n² log n).
std::vector<std::size_t> collinear_points(const Points& points);

/// The width of a bounded set, divided by its diameter; 0 if it has no interior.
double thickness(const oracle::Set& set);

/// The greatest magnitude of a coordinate.
mpq_class largest_coordinate(const Points& points);

}  // namespace hullcheck
