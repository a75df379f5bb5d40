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
  Situations met;
  Situations possible;
  /// The situations that the promise seems to allow, and for which no case within it was found.
  /// They are not among the possible ones.
  Situations unbuilt;
};

/// Replays `corpus`, and checks `count` generated cases.
GateFigures check_gate(Run& run, const std::vector<SavedCase>& corpus, std::uint64_t seed,
                       std::uint64_t count);

std::vector<std::string> names_of(const Situations& situations);

}  // namespace hullcheck
