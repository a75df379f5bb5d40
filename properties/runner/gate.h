#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "runner/run.h"

namespace hullcheck {

/// What the cases of a gate have reached.
struct GateFigures {
  std::uint64_t seed = 0;
  std::uint64_t corpus_cases = 0;
  std::uint64_t cases = 0;
  std::vector<Triple> triples;
  std::vector<std::string> missed_triples;
  Situations pairs_met;  ///< The situations that are two traits.
  Situations pairs_possible;
  std::size_t met = 0;  ///< Of all situations.
  std::vector<std::string> missed;
  /// The situations that the promise seems to allow, and for which no case within it was found.
  /// They are not among the possible ones.
  std::vector<std::string> unbuilt;

  [[nodiscard]] std::size_t possible() const { return met + missed.size(); }
};

/// How many cases a gate draws.
struct GateLength {
  std::uint64_t cases = full_run;
  std::optional<Seconds> time{};  ///< In place of `cases`.
};

/// Replays `corpus`, and checks generated cases.
GateFigures check_gate(Run& run, const std::vector<SavedCase>& corpus, std::uint64_t seed,
                       const GateLength& length);

}  // namespace hullcheck
