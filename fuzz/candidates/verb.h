#pragma once

#include "cli/options.h"

namespace hullfuzz {

/// `hullcheck fuzz`. Returns the exit status.
int run_candidate_campaign(const hullcheck::cli::Options& given);

}  // namespace hullfuzz
