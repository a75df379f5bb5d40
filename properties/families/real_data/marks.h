// What real data has, as it can be seen in the numbers of a case.
#pragma once

#include <hullcheck/axis_values.h>

#include <array>
#include <set>
#include <span>
#include <string>

#include "families/family.h"

namespace hullcheck {

/// Such as `data=near-tie with written=over-8`.
using Marks = Names;

/// Each mark is a situation with each of these.
inline constexpr std::array sizes_of_marks{Size::minimal, Size::over_8, Size::over_64};

/// `sets` are those of the operands of `request`.
Marks marks_of(const Request& request, std::span<const oracle::Set> sets, const Promise& promise);

/// Those that the promise does not plainly rule out.
Marks feasible_marks(const Promise& promise);

/// Cases for as many of the `wanted` marks as chance brings in a few thousand draws. Those leave
/// `wanted`.
std::vector<Generated> aim_at_marks(Marks& wanted, std::uint64_t seed, const Promise& promise);

SituationGroup marks_within(const Promise& promise, Taker taker);

}  // namespace hullcheck
