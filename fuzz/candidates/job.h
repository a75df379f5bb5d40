// One process of a campaign on a candidate. libFuzzer drives it.
#pragma once

#include <string>
#include <vector>

namespace hullfuzz {

/// `words` are libFuzzer's command line, with `kit_flag` as the first argument.
int run_job(const std::vector<std::string>& words);

}  // namespace hullfuzz
