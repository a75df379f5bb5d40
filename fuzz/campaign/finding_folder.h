// The folder of one finding in a campaign's state. docs/fuzzing.md lists its files.
#pragma once

#include <string>
#include <vector>

#include "campaign/state.h"
#include "model/finding.h"
#include "report/json.h"

namespace hullfuzz {

std::vector<fs::path> finding_folders(const State& state, const Target& target);

/// Where a new finding goes. `cause` is what tells it from others of its sort.
fs::path folder_for(const State& state, const Target& target, const hullcheck::Failure& failure,
                    const std::string& cause);

/// The property that a wrong answer breaks, or the signature of a crash.
std::string stored_detail(const hullcheck::Failure& failure);

/// Saves `finding` as the folder's only case and picture, and returns the case's path.
fs::path replace_case(const fs::path& folder, const hullcheck::Finding& finding,
                      hullcheck::Numbers numbers);

/// This comes last, since it makes the folder a finding.
void write_cause(const fs::path& folder, const hullcheck::Failure& failure);

/// What a report says of every finding.
hullcheck::Json folder_json(const fs::path& folder, const Target& target, bool fails_now);

inline constexpr std::string_view comes_and_goes =
    "it comes and goes, so a right answer does not show that it is mended";

/// For a finding that does not fail now, and has not been judged right either.
std::string why_it_stays_open(std::string_view doubt, const fs::path& folder);

/// Notes that the findings have been in a report.
void mark_reported(const State& state);

}  // namespace hullfuzz
