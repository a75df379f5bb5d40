// What all reports in JSON share.
#pragma once

#include <string>

#include "cases/failure_json.h"
#include "triage/finding.h"

namespace hullcheck {

/// What every report starts with.
Json new_report(bool ok);

std::string report_text(const Json& report);

Json failure_json(const Finding& finding);

/// The key `left_out` of a report, in words.
std::string left_out_line(const Json& left_out);

}  // namespace hullcheck
