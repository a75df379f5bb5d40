// What all reports in JSON share.
#pragma once

#include <string>

#include "cases/ledger.h"
#include "triage/finding.h"

namespace hullcheck {

/// What every report starts with.
Json new_report(const Status& status, const Counts& counts);

std::string report_text(const Json& report);

Json failure_json(const Finding& finding);

/// The key `left_out` of a report, in words.
std::string left_out_line(const Json& left_out);

}  // namespace hullcheck
