// Mutations in floating point. Each takes steps of any size, from the last digit to the whole
// figure, since it is not known at which size a candidate goes wrong.
#pragma once

#include <hullcheck/promise.h>

#include <array>
#include <optional>
#include <vector>

#include "generators/figures.h"

namespace hullfuzz {

/// `cloud` is not empty, and does not become so. Most moves are made near `focus`. The result is
/// not yet rounded to `numbers`.
void move_points(hullcheck::Cloud& cloud, const std::optional<hullcheck::Xy>& focus,
                 hullcheck::Numbers numbers, const hullcheck::Range& range,
                 hullcheck::Random& random);

using FloatRows = std::vector<std::array<double, 3>>;

/// The same for rows.
void move_rows(FloatRows& rows, hullcheck::Numbers numbers, hullcheck::Random& random);

}  // namespace hullfuzz
