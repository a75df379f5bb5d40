// The cases of Simon and King's proof. Each has a claim of its own, which the oracle judges.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "families/random.h"
#include "proof/facts.h"
#include "rows/positions.h"

namespace hullcheck::proof {

struct Case {
  std::string_view id;
  std::string_view place;  ///< In the paper.
  std::string_view claim;
  std::function<Judgement(const Facts&)> judge;
  /// Makes pairs, of which a good part fall under this case.
  std::function<Pair(Random&)> generator;
};

/// Lemmas 3.1 to 3.4 and Proposition 3.1.
std::vector<Case> decomposition_cases();
/// Theorem 3.2.
std::vector<Case> reconstruction_cases();
/// The remarks and the figures.
std::vector<Case> remark_cases();

/// All of them. A case's index is its bit in `Observed::proof_cases`.
const std::vector<Case>& all_cases();

/// The property: in a run of the paper's engine on the trial's pair, the claim of each case that
/// the run falls under holds.
Flaw check_cases(Trial& trial);

/// A generator of these kinds in this position, turned any way.
std::function<Pair(Random&)> pairs_of(Kind first, Kind second, Position position);

/// A case from the generator of `which`, in some minimal spelling.
Request generate(const Case& which, Random& random);

/// The name of the corpus case that shows `which`.
std::string witness_name(const Case& which);

}  // namespace hullcheck::proof
