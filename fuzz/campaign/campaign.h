// A campaign, whatever it fuzzes: its jobs, its state folder and its report.
#pragma once

#include <span>
#include <string>

#include "campaign/options.h"
#include "campaign/state.h"
#include "report/json.h"

namespace hullfuzz {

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
  /// What a job has printed.
  virtual void take_log(const std::string& /*log*/) {}
  /// Whether an input of the corpus may be deleted, if it adds no coverage.
  [[nodiscard]] virtual bool may_retire(const fs::path& /*input*/) const { return true; }
  /// Files what is in the inbox. Returns the keys that the report gets. Among them are all
  /// `findings`; one is `open` if it fails now, or has not been in a report yet.
  virtual hullcheck::Json triage(const State& state, hullcheck::Deadline deadline) = 0;
};

/// Returns the exit status.
int run_campaign(const Options& options, Fuzzers& fuzzers);

}  // namespace hullfuzz
