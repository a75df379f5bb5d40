// What a campaign changes a request from, and what for.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "model/request.h"

namespace hullcheck {

/// Where an answer was off, and how far off it may be.
struct Focus {
  std::array<double, 2> place;
  double tolerance;
};

struct Lead {
  Request request;
  std::optional<Focus> focus{};  ///< Most moves are made there.
};

/// The fault that a move of points is made for. Other operands are moved alike for each.
enum class Aim : std::uint8_t {
  any,
  errors_that_add_up,  ///< Each of many steps is too slight to count, and their sum is not.
  misjudged_turns,     ///< The sign of a rounded determinant is trusted too soon.
};

}  // namespace hullcheck
