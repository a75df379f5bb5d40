// Options that a failure may have been caused by forgetting.
#pragma once

#include <string>
#include <vector>

#include "subjects/subject.h"
#include "triage/finding.h"

namespace hullcheck {

/// A sentence for each, which names it.
std::vector<std::string> hints_for(const Finding& finding, const Subject& subject);

/// The distance of a failure, divided by the largest coordinate that was sent, and then rounded up
/// to a power of ten. Nothing if there is no bound on it.
std::optional<double> relative_error(const Finding& finding);

/// Errors up to this are what rounding in such numbers can explain.
double greatest_rounding_error(Numbers numbers);

}  // namespace hullcheck
