// Checks numbered requests on several cores.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "coverage/marks.h"
#include "coverage/situations.h"
#include "generators/triples.h"
#include "triage/triage.h"

namespace hullcheck {

inline constexpr std::size_t most_jobs = 1024;

struct NumberedRequests {
  std::string label;
  std::uint64_t count;
  std::function<Request(std::uint64_t)> at;
  bool are_classified = false;
  std::vector<std::string> names{};     ///< If they are saved cases.
  Deadline deadline = Deadline::max();  ///< No request is begun after it.
};

/// What some cases have reached.
struct Coverage {
  std::bitset<triple_slots> triples;
  Situations situations;
  Marks marks;

  [[nodiscard]] std::vector<Triple> listed_triples() const;
  Coverage& operator|=(const Coverage& other);
};

/// What came of some requests. None of it depends on the number of jobs, unless the subject has a
/// memory.
struct Tally {
  std::uint64_t judged = 0;
  std::uint64_t failing_baseline_too = 0;
  Coverage of_judged;
  Coverage of_sent;
  std::set<std::string> judged_properties;
  std::array<std::uint64_t, proof_case_slots> proof_hits{};
  std::map<std::string, std::uint64_t> unsupported;  ///< By the reason that the candidate gave.
  oracle::Distance worst_error;

  [[nodiscard]] std::uint64_t unsupported_count() const;
  Tally& operator+=(const Tally& other);
};

struct JobsResult {
  std::uint64_t end = 0;  ///< After the last request that counts.
  Tally tally;
  std::vector<Sighting> sightings;  ///< In the order of their requests.
  std::vector<std::string> warnings;
  std::optional<Seconds> start_time;  ///< The longest that a first answer took.
};

using StopRule = std::function<bool(const Failure&, const Tags&)>;

/// Checks the requests from `first` on, up to the first failure for which `stops` holds.
JobsResult check_all(const Subject& subject, const NumberedRequests& requests, std::uint64_t first,
                     std::size_t jobs, const StopRule& stops);

}  // namespace hullcheck
