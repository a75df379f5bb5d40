// What all reports in JSON share.
#pragma once

#include <string>

#include "model/finding.h"
#include "model/ledger.h"

namespace hullcheck {

/// What every report starts with.
Json new_report(bool is_ok);
/// That of a run which judges cases.
Json new_report(const Status& status, const Counts& counts);

std::string report_text(const Json& report);

Json failure_json(const Finding& finding);

}  // namespace hullcheck
