// Options that a failure may have been caused by forgetting.
#pragma once

#include <string>
#include <vector>

#include "subjects/subject.h"
#include "triage/finding.h"

namespace hullcheck {

/// A sentence for each, which names it.
std::vector<std::string> hints_for(const Finding& finding, const Subject& subject);

/// The relative tolerance that rounding in such numbers explains.
double tolerance_for_rounding(Numbers numbers);

}  // namespace hullcheck
