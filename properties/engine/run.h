// What the verbs that check many cases have in common.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "engine/jobs.h"

namespace hullcheck {

struct RunOptions {
  std::size_t jobs = 1;
  bool keeps_going = false;
  TriageOptions triage{};
  std::optional<KnownFolder> known{};
  Demands demands{};
  bool takes_a_snapshot = false;
};

/// What a run has found.
struct RunResult {
  Status status;
  std::vector<Finding> findings;
  std::set<std::string> broken_properties;  ///< By any failure that is not known.
  std::vector<std::string> warnings;
  Tally tally;

  std::vector<std::string> mended;  ///< Known failures that no longer occur.
  std::vector<std::pair<std::string, std::string>> not_tried;  ///< Known ones, and why not.
  std::vector<std::string> skipped_cases;  ///< Those of the project's corpus outside the promise.
  Seconds time{};
  Seconds start_timeout{};  ///< What is enough to see a failure again.

  [[nodiscard]] bool ok() const { return status.code == Status::passed; }
};

/// Sends cases to a subject, and its failures through triage.
class Run {
 public:
  /// Replays the known failures.
  Run(const Subject& subject, RunOptions options);

  [[nodiscard]] const Subject& subject() const { return subject_; }
  /// The `given` seed, or else that of the known failures' snapshot, or else a fresh one.
  std::uint64_t seed_unless(std::optional<std::uint64_t> given);

  /// Whether there is a point in checking more.
  [[nodiscard]] bool goes_on() const { return options_.keeps_going || !has_passed(looks_until_); }
  [[nodiscard]] bool keeps_going() const { return options_.keeps_going; }
  [[nodiscard]] bool ok() const { return triage_.findings.empty() && waiting_.empty(); }

  /// What `requests.at` refers to must stay usable until `finish`.
  Tally check(const NumberedRequests& requests);
  /// Checks the cases that the subject's promise covers.
  Tally replay(const std::vector<SavedCase>& cases);
  [[nodiscard]] const Snapshot& excused() const { return known_.excused; }

  /// Takes in what jobs have seen.
  void take(JobsResult result);
  /// A failure may hide a graver one, so the run goes on for this long after the first.
  void look_on_for(Seconds time) { looks_on_ = time; }
  void limit_reduction(Seconds budget) { triage_.limit_reduction(budget); }
  /// A failure of the run as a whole, which no case shows.
  void fail(const std::string& property, const std::string& cause);

  RunResult finish();

 private:
  Tally replay_in_turn(const SavedCase& entry, const std::vector<Request>& requests);
  void hand_over(std::vector<Sighting> sightings);
  void note_failure();
  void settle();
  void warn(const std::string& warning);

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  const Subject& subject_;
  RunOptions options_;
  KnownFailures known_;
  Triage triage_;
  Seconds looks_on_{};
  Deadline looks_until_ = Deadline::max();
  /// They are settled at the end, when it shows which are gravest, and what they have in common.
  std::vector<Sighting> waiting_;
  RunResult result_;
};

}  // namespace hullcheck
