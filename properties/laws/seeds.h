// The one place where a seed turns into arguments.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "model/request.h"

namespace hullcheck {

/// The rows of a set that is rounded to so many bits.
using Rounder = std::function<Rows(const Rows&, std::size_t bits)>;

/// The library's `round_outward`.
Rows rounded_by_library(const Rows& rows, std::size_t bits);

/// Gives `request` the arguments that `seed` stands for, for those of the `properties` that need
/// some and have none. Saved cases and fuzz inputs hold seeds, so what one stands for never
/// changes.
///
/// The last step of a chain may be chosen to fit a rounded set, which only the library can tell. A
/// new case needs no `round`, and fits that step to the set before its rounding.
void expand_seed(Request& request, std::uint64_t seed, const std::vector<std::string>& properties,
                 const Rounder& round = {});

}  // namespace hullcheck
