// From a failure that was seen once to a finding: confirm it, reduce it, and match it with what is
// known. The gate and campaigns both go this way; likeness.h has the last stage.
#pragma once

#include <functional>
#include <optional>

#include "process/child.h"
#include "triage/finding.h"

namespace hullcheck {

/// `seen` with the failure that a fresh `attempt` gives, if it gives any.
std::optional<Finding> confirmed(Finding seen, const Attempt& attempt);

/// `seen`, as a failure that did not come again.
Finding as_flaky(Finding seen);

struct ReductionRules {
  Seconds budget{40};
  bool shrinks_operands = true;  ///< If not, only whole requests are dropped.
  Promise promise{};             ///< Each request stays within it.
  /// Whether a failure is still the same fault. It has the same name in any case.
  std::function<bool(const Request&, const Failure&)> is_alike{};
  /// Makes new arguments, where the old ones no longer fit simpler operands.
  std::function<void(Request&)> renew_arguments{};
};

/// A finding with fewer and simpler requests, on which `attempt` fails alike.
Finding reduced(Finding finding, const Attempt& attempt, const ReductionRules& rules);

}  // namespace hullcheck
