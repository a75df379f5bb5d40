// Mutations in floating point. Each takes steps of any size, from the last digit to the whole
// figure, since it is not known at which size a candidate goes wrong.
#pragma once

#include <hullcheck/promise.h>

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "real_data/figures.h"

namespace hullfuzz {

/// Where an answer was off, and how far off it may be.
struct Focus {
  hullcheck::Xy place;
  double tolerance;
};

/// The fault that a move of points is made for.
enum class Aim : std::uint8_t {
  any,
  errors_that_add_up,  ///< Each of many steps is too slight to count, and their sum is not.
  misjudged_turns,     ///< The sign of a rounded determinant is trusted too soon.
};

/// `cloud` is not empty, and does not become so. Most moves are made near `focus`. The result is
/// not yet rounded to `numbers`.
void move_points(hullcheck::Cloud& cloud, Aim aim, const std::optional<Focus>& focus,
                 hullcheck::Numbers numbers, const hullcheck::Range& range,
                 hullcheck::Random& random);

using FloatRows = std::vector<std::array<double, 3>>;

/// The same for rows.
void move_rows(FloatRows& rows, hullcheck::Numbers numbers, hullcheck::Random& random);

}  // namespace hullfuzz
