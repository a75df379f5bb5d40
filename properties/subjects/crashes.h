// What tells one crash from another, from what the process wrote to its standard error.
#pragma once

#include <string_view>

#include "model/failure.h"

namespace hullcheck {

/// Without its cause.
Crash crash_in(std::string_view written);

/// From the line on which a sanitizer's report starts.
std::string_view sanitizer_report_in(std::string_view errors);

}  // namespace hullcheck
