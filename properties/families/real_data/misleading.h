// Points whose turn floating point gets wrong. Any three that are nearly on a line defeat the plain
// determinant. But a hull that trusts it beyond some bound errs only if all of its roundings fall
// one way. That is rare, and a try costs thousands of times less here than in a request.
#pragma once

#include <hullcheck/promise.h>

#include <array>

#include "real_data/figures.h"

namespace hullcheck {

using Corner = std::array<Xy, 3>;

/// For p, q and r, the size of the determinant (q - p) × (r - p) as `numbers` compute it, over the
/// sum of the sizes of its two products. It is 0 if that determinant has the right sign.
double misjudgement(const Corner& corner, Numbers numbers);

/// Some dozen points on a line, rounded to `numbers`. They come after the three of them that are
/// misjudged most.
Cloud misleading_line(Numbers numbers, Random& random);

}  // namespace hullcheck
