// What a promise of polygons means.
#pragma once

#include "judge/sets.h"

namespace hullcheck {

/// Whether each operand is the ring of a convex polygon, or the corners of its box, as the promise
/// has them. The type and the range of the numbers are not looked at.
bool has_polygons_within(const Promise& promise, const Request& request);

/// The least distance between two parallel lines around a polygon.
double width_of(const oracle::Set& polygon);

/// Whether a vertex of one operand, or the point that is asked about, is on the boundary of
/// another.
bool has_touching(const Request& request);

}  // namespace hullcheck
