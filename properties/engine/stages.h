// From a failure that was seen once to a finding: confirm it, and reduce it. The
// gate and campaigns both go this way.
#pragma once

#include <functional>
#include <optional>

#include "model/finding.h"
#include "subjects/subject.h"

namespace hullcheck {

/// `seen` with the failure that a fresh `attempt` gives, if it gives any.
std::optional<Finding> confirmed(Finding seen, const Attempt& attempt);

/// `seen`, as a failure that did not come again.
Finding as_flaky(Finding seen);

struct ReductionRules {
  Seconds budget{40};
  Shrinker shrink{};  ///< Without one, only whole requests are dropped.
  /// Whether a failure is still the same fault. It has the same name in any case.
  std::function<bool(const Request&, const Failure&)> is_alike{};
};

/// A finding with fewer and simpler requests, on which `attempt` fails alike.
Finding reduced(Finding finding, const Attempt& attempt, const ReductionRules& rules);

}  // namespace hullcheck
