// Mutations in floating point. Each takes steps of any size, from the last digit to the whole
// figure, since it is not known at which size a candidate goes wrong.
#pragma once

#include <hullcheck/promise.h>

#include <array>

#include <optional>
#include <vector>

#include "families/lead.h"
#include "real_data/figures.h"

namespace hullcheck {

/// `cloud` is not empty, and does not become so. Most moves are made near `focus`. The result is
/// not yet rounded to `numbers`.
void move_points(Cloud& cloud, Aim aim, const std::optional<Focus>& focus, Numbers numbers,
                 const Range& range, Random& random);

using FloatRows = std::vector<std::array<double, 3>>;

/// The same for rows.
void move_rows(FloatRows& rows, Numbers numbers, Random& random);

}  // namespace hullcheck
