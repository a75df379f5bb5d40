// What real data has, as it can be seen in the numbers of a case.
#pragma once

#include <hullcheck/axis_values.h>

#include <array>
#include <set>
#include <span>
#include <string>

#include "cases/request.h"

namespace hullcheck {

/// Situations by their names, such as `data=near-tie with written=over-8`.
using Marks = std::set<std::string>;

/// Each mark is a situation with each of these.
inline constexpr std::array sizes_of_marks{Size::minimal, Size::over_8, Size::over_64};

/// `sets` are those of the operands of `request`.
Marks marks_of(const Request& request, std::span<const oracle::Set> sets, const Promise& promise);

/// Those that the promise does not plainly rule out.
Marks feasible_marks(const Promise& promise);

}  // namespace hullcheck
