// Points on the edges of a ring.
#pragma once

#include "model/measures.h"

namespace hullcheck {

/// `ring`, with each of `points` that lies inside one of its edges, in its place and once.
Points with_points_on_edges(const Points& ring, const Points& points);

}  // namespace hullcheck
