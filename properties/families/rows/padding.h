// Rows and points that add nothing to a set.
#pragma once

#include <hullcheck/axes.h>

#include <cstddef>

#include "families/random.h"
#include "model/measures.h"

namespace hullcheck {

/// `count` rows of this sort, and then `rows`, which give `set`. For a late contradiction, other
/// rows take their place. The new rows have factors of up to `largest_factor`.
Rows with_spare_rows(const Rows& rows, const oracle::Set& set, Multiplicity sort, std::size_t count,
                     int largest_factor, Random& random);

/// The same for points. Each coordinate of `set` is a multiple of `grid`, and the new points are
/// whole. There are about `grid` different ones on an edge.
Generators with_spare_points(Generators set, int grid, Multiplicity sort, std::size_t count,
                             Random& random);

}  // namespace hullcheck
