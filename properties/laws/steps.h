// The library takes steps, and the oracle checks each.
#pragma once

#include <optional>
#include <span>

#include "laws/trial.h"

namespace hullcheck {

/// Takes `steps` in turn, on the operands of the trial and their hull.
Verdict check_steps(const Trial& trial, std::span<const Step> steps);

/// The standard widening, cut by the `thresholds` that hold.
oracle::Set widened(const oracle::Set& previous, const oracle::Set& next, const Rows& thresholds);

/// Which promise `rows` break as a simplification of `set`, in the direction and to the rows of
/// `step`.
std::optional<std::string> flaw_in_simplification(const oracle::Set& set, const Rows& rows,
                                                  const Step& step);

/// Which promise `rows` break as a rounding of `set`.
std::optional<std::string> flaw_in_rounding(const oracle::Set& set, const Rows& rows,
                                            std::size_t bits);

}  // namespace hullcheck
