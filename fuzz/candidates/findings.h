// The findings of the campaigns on a candidate, from night to night.
#pragma once

#include <vector>

#include "campaign/finding_folder.h"
#include "options/corpus.h"
#include "report/report.h"
#include "subjects/examinee.h"

namespace hullfuzz {

class CandidateFindings {
 public:
  /// Replays the findings of earlier runs. One that is `excused` is not open.
  CandidateFindings(const State& state, const hullcheck::Examinee& subject,
                    const hullcheck::Snapshot& excused);

  /// The earlier ones that still fail. The search goes on past failures like them.
  [[nodiscard]] const std::vector<hullcheck::Likeness>& still_failing() const { return failing_; }

  /// The earlier ones, of which each that is open counts as failed.
  [[nodiscard]] const hullcheck::Ledger& replayed() const { return replayed_; }

  /// Gives each finding of `report` a folder, moves the inputs of the inbox there, and adds the
  /// open findings of earlier runs.
  void file(hullcheck::Report& report);
  /// For a campaign's report: those of `report`, and the mended ones.
  [[nodiscard]] hullcheck::Json json(const hullcheck::Report& report) const;

 private:
  void review(const FindingFolder& folder, const hullcheck::Snapshot& excused);
  void write_folder(const FindingFolder& folder, hullcheck::Finding& finding,
                    const hullcheck::Report& report) const;
  void empty_inbox(const std::vector<hullcheck::Finding>& findings) const;

  const State& state_;
  const hullcheck::Examinee& subject_;
  std::vector<hullcheck::Likeness> failing_;
  hullcheck::Ledger replayed_;
  std::vector<hullcheck::Finding> open_;
  std::vector<FindingFolder> mended_;

  std::vector<FindingFolder>
      folders_;  ///< Of the open ones, and after `file` of those of the report.
};

}  // namespace hullfuzz
