// Faults that the harness puts into right answers, to see that the run would catch them.
#pragma once

#include <map>

#include "model/failure_json.h"

namespace hullcheck {

struct Planted {
  std::string name;
  Verdict verdict;
  bool must_be_caught = false;  ///< At least once in a run.
  /// If it comes in any size: the least that was caught is 10^-digits; 0 if none was.
  std::optional<int> digits{};
};

struct Plantings {
  struct Count {
    std::uint64_t tried = 0;
    std::uint64_t caught = 0;
    bool must_be_caught = false;
  };

  std::map<std::pair<std::string, std::string>, Count> counts{};  ///< By operation and name.
  std::vector<int> digits{};  ///< Of each fault that comes in any size.

  void enter(const Planted& planted, std::string_view operation);
  Plantings& operator+=(const Plantings& other);

  /// The median of `digits`, or 0.
  [[nodiscard]] int usual_digits() const;
  /// Says so, if a fault that must be caught never was.
  [[nodiscard]] std::optional<std::string> blind_spot() const;
};

/// For the way from a job to its parent.
Json to_json(const Plantings& plantings);
Plantings plantings_in(const Json& json);

}  // namespace hullcheck
