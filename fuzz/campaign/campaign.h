// A campaign, whatever it fuzzes: its jobs, its state folder and its report.
#pragma once

#include <span>
#include <string>

#include "campaign/options.h"
#include "campaign/state.h"
#include "report/json.h"
#include "targets/job_summary.h"

namespace hullfuzz {

/// What a job writes to this file descriptor, the campaign prints. It takes no room on a disk.
inline constexpr int campaigns_errors = 3;

/// What a campaign has come to, but for lost work.
struct Triaged {
  /// For the report. Among them are all `findings`; one is `open` until it has been in a report,
  /// and has been judged right.
  hullcheck::Json keys;
  hullcheck::Ledger ledger;
  hullcheck::Demands demands;
};

/// The programs that a campaign runs, each with libFuzzer's command line.
class Fuzzers {
 public:
  Fuzzers() = default;
  Fuzzers(const Fuzzers&) = delete;
  Fuzzers& operator=(const Fuzzers&) = delete;
  virtual ~Fuzzers() = default;

  [[nodiscard]] virtual std::span<const Target> targets() const = 0;
  /// Puts `fuzz_<target>` into `kit`, with all that it needs. Seeds go into `<target>/`. Returns
  /// whether there is a point in fuzzing.
  virtual bool pack(const State& state, const fs::path& kit) = 0;
  /// The first arguments of job number `job`, or of a merge, which finds the kit at `kit`.
  [[nodiscard]] virtual hullcheck::Command flags(const Target& target, const fs::path& kit,
                                                 std::size_t job) const = 0;

  /// Whether an input of the corpus may be deleted, if it adds no coverage.
  [[nodiscard]] virtual bool may_retire(const fs::path& /*input*/) const { return true; }
  /// Files what is in the inbox. `jobs` is all that they have done.
  virtual Triaged triage(const State& state, JobSummary jobs, hullcheck::Deadline deadline) = 0;
};

/// Returns the exit status.
int run_campaign(const Options& options, Fuzzers& fuzzers);

}  // namespace hullfuzz
