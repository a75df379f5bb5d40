// Sets of each kind, outline and size. All rows are minimal.
//
// Apart from the empty set and the plane, a shape lies in y >= 0 and holds the origin, as a vertex
// if it has any. Apart from the point, it also holds the segment from there to (1, 0).
#pragma once

#include <hullcheck/axes.h>

#include <cstddef>

#include "families/axes.h"
#include "families/random.h"
#include "model/measures.h"

namespace hullcheck {

/// A shape with few rows and small numbers.
Rows shape(Kind kind, Random& random);

/// The whole vertices, counter-clockwise, and the rays of a shape that can be large. It has `rows`
/// rows, unless the outline has too few directions for that.
Generators outlined(Kind kind, Outline outline, std::size_t rows, Random& random);

/// A number of rows, most often just past the threshold.
std::size_t random_count(Size size, Random& random);

Kind random_kind(Random& random);

}  // namespace hullcheck
