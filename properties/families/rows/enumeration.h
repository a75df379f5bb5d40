#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "model/measures.h"

namespace hullcheck {

/// Every distinct set that rows with coefficients in -bound..bound describe, each by the fewest
/// such rows, in a fixed order. With `max_rows`, only those that so many rows describe.
///
/// Throws `std::invalid_argument` at once if there would be too many to list.
std::vector<Rows> enumerate_sets(std::uint64_t bound, std::optional<std::size_t> max_rows = {});

}  // namespace hullcheck
