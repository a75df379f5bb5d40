// The corpus, then cases by chance, then cases that aim at the situations which are still missing.
#pragma once

#include "engine/run.h"

namespace hullcheck {

/// What the cases of a gate have reached.
struct GateFigures {
  /// One is unbuilt if the promise seems to allow it, and no case within that was found.
  enum class State : std::uint8_t { met, missed, unbuilt };

  std::uint64_t seed = 0;
  std::uint64_t corpus_cases = 0;
  std::uint64_t cases = 0;
  std::vector<std::pair<Situation, State>> situations;

  [[nodiscard]] std::vector<std::string> names(Situation::Sort sort, State state) const;
};

/// How many cases a gate draws.
struct GateLength {
  std::uint64_t cases;
  std::optional<Seconds> time{};  ///< In place of `cases`.
};

GateFigures check_gate(Run& run, const std::vector<SavedCase>& corpus, std::uint64_t seed,
                       const GateLength& length);

}  // namespace hullcheck
