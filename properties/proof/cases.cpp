#include "proof/cases.h"

#include <fmt/format.h>

#include "rows/frames.h"
#include "rows/spelling.h"

namespace hullcheck::proof {

const std::vector<Case>& all_cases() {
  static const std::vector<Case> cases = [] {
    std::vector<Case> all;
    for (const auto& part : {decomposition_cases(), reconstruction_cases(), remark_cases()}) {
      all.insert(all.end(), part.begin(), part.end());
    }
    return all;
  }();
  return cases;
}

std::function<Pair(Random&)> pairs_of(Kind first, Kind second, Position position) {
  return
      [=](Random& random) { return moved(placed(first, second, position, random), random, 200); };
}

Request generate(const Case& which, Random& random) {
  const Pair pair = which.generator(random);
  return {{minimal_spelling(oracle::Set(pair[0]), random),
           minimal_spelling(oracle::Set(pair[1]), random)}};
}

std::string witness_name(const Case& which) { return fmt::format("proof-{}", which.id); }

Flaw check_cases(Trial& trial) {
  const std::optional<Facts> facts = gather(trial);
  trial.applies = facts.has_value();
  if (!facts) return {};
  const std::vector<Case>& cases = all_cases();
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const Judgement judgement = cases[i].judge(*facts);
    trial.observed.proof_cases.set(i, judgement.has_value());
    if (judgement == false) {
      return Breach{
          fmt::format("{} ({}) is false: {}", cases[i].id, cases[i].place, cases[i].claim),
          facts->result, facts->truth.rows()};
    }
  }
  return {};
}

}  // namespace hullcheck::proof
