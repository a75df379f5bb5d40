// Points that keep close company with the corners of a figure.
#pragma once

#include <hullcheck/promise.h>

#include "real_data/figures.h"

namespace hullcheck {

/// Adds near twins of corners, points that nearly tie with them in x or y, and points that are
/// nearly in line with them, in any mix. "Nearly" is a few last places of the `numbers`.
void add_companions(Cloud& cloud, Numbers numbers, Random& random);

}  // namespace hullcheck
