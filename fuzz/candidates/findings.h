// The findings of the campaigns on a candidate, from night to night.
#pragma once

#include <vector>

#include "campaign/state.h"
#include "report/report.h"

namespace hullfuzz {

class CandidateFindings {
 public:
  /// Replays the findings of earlier runs. One that `known` covers is not open.
  CandidateFindings(const State& state, const hullcheck::Subject& subject,
                    const std::vector<hullcheck::SavedCase>& known);

  /// The earlier ones that still fail. A search for new ones takes them as known.
  [[nodiscard]] const std::vector<hullcheck::SavedCase>& still_failing() const { return failing_; }

  /// Gives each finding of `report` a folder, moves the inputs of the inbox there, and adds the
  /// open findings of earlier runs.
  void file(hullcheck::Report& report);
  /// For a campaign's report: those of `report`, and the mended ones.
  [[nodiscard]] hullcheck::Json json(const hullcheck::Report& report) const;

 private:
  void review(const fs::path& folder, const hullcheck::KnownFailures& known);

  const State& state_;
  const hullcheck::Subject& subject_;
  std::vector<hullcheck::SavedCase> failing_;
  std::vector<hullcheck::Finding> open_;
  std::vector<fs::path> mended_;
  std::vector<std::string> warnings_;
  std::vector<fs::path> folders_;  ///< Of the open ones, and after `file` of those of the report.
};

}  // namespace hullfuzz
