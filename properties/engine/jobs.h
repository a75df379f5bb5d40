// Checks numbered requests on several cores.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "engine/triage.h"

namespace hullcheck {

inline constexpr std::size_t most_jobs = 1024;

struct NumberedRequests {
  std::string label;
  std::uint64_t count;
  NumberedRequest at;
  Classifying classifying = Classifying::none;
  std::vector<std::string> names{};     ///< If they are saved cases.
  Deadline deadline = Deadline::max();  ///< No request is begun after it.
  /// Whether faults are planted in a right answer to this one.
  std::function<bool(std::uint64_t)> plants{};
};

/// What came of some requests. None of it depends on the number of jobs, unless the subject has a
/// memory.
struct Tally {
  Ledger ledger;
  Snapshot failures;  ///< With the excused ones, if they are asked for.
                      // The situations that were met, by their places.
  std::set<std::size_t> of_judged;
  std::set<std::size_t> of_sent;
  std::set<std::string> judged_properties;
  std::array<std::uint64_t, proof_case_slots> proof_hits{};
  /// For each operation, how many right answers were the best possible, and how many were not.
  std::map<std::string, std::array<std::uint64_t, 2>> best_and_other;
  oracle::Distance worst_error;  ///< Of the answers that are not excused.

  /// The share of best answers, for each operation.
  [[nodiscard]] std::map<std::string, double> precision() const;
  [[nodiscard]] std::uint64_t judged() const { return ledger.counts.judged(); }
  Tally& operator+=(const Tally& other);
};

struct JobsResult {
  Tally tally;
  std::vector<Sighting> sightings;  ///< In the order of their requests.
  std::vector<std::string> warnings;
  std::optional<Seconds> start_time;       ///< The longest that a first answer took.
  Deadline looks_until = Deadline::max();  ///< As a failure has set it.
};

struct JobRules {
  std::size_t jobs;
  const Snapshot& excused;
  /// For how long requests are begun after a failure that is not excused; unless given, to the end.
  std::optional<Seconds> looks_on;
  bool takes_a_snapshot;
};

JobsResult check_all(const Subject& subject, const NumberedRequests& requests,
                     const JobRules& rules);

}  // namespace hullcheck
