// Takes the failures of one run through the three stages.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "engine/known.h"
#include "engine/likeness.h"
#include "engine/stages.h"

namespace hullcheck {

/// A failure as a job saw it. What it needs is made again only if it turns out to be new.
struct Sighting {
  Failure failure;
  Tags tags;
  std::function<Request()> request;
  /// The requests that the same process had got before, if there were any.
  std::function<std::vector<Request>()> history{};
  std::string case_name{};
};

struct TriageOptions {
  bool reduces = true;
  Seconds reduction_budget{40};
  /// Whether failures are told apart by their tags, which reduction must then keep.
  bool keeps_likeness = false;
};

class Triage {
 public:
  Triage(const Subject& subject, TriageOptions options, const Snapshot& excused)
      : subject_(subject), options_(options), excused_(excused) {}

  /// `others` are all sightings that wait, so that a tag can be chosen that fits many.
  void take(const Sighting& seen, const std::vector<Sighting>& others);
  /// Once it is known how long a candidate takes to start, a hang need not cost the whole time that
  /// is allowed for that.
  void note_start_time(Seconds time) { start_time_ = std::max(start_time_.value_or(time), time); }
  [[nodiscard]] Seconds start_timeout() const;
  void limit_reduction(Seconds budget) {
    options_.reduction_budget = std::min(options_.reduction_budget, budget);
  }

  std::vector<Finding> findings;
  std::set<std::string> broken_properties;  ///< By the findings, and by failures like them.

 private:
  [[nodiscard]] Manner for_attempts(const Failure& failure) const;
  [[nodiscard]] Finding confirm(const Sighting& seen) const;
  [[nodiscard]] Finding reduce(const Finding& finding,
                               const std::optional<std::string>& kept_tag) const;
  bool matches(const Failure& failure, const Tags& tags);
  void note_broken(const Failure& failure);
  void remember(const Failure& seen, const Failure& shown);
  [[nodiscard]] std::optional<std::size_t> place_of(const Failure& failure) const;

  const Subject& subject_;
  TriageOptions options_;
  const Snapshot& excused_;
  std::optional<Seconds> start_time_;
  /// One failure of each fault, with the place of its finding.
  std::vector<std::pair<Failure, std::size_t>> faults_;
};

}  // namespace hullcheck
