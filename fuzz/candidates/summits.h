// The cases with the largest errors so far. libFuzzer keeps them too, but among hundreds of others,
// and so comes back to them too seldom to climb.
#pragma once

#include <map>

#include "candidates/signs.h"
#include "families/lead.h"
#include "families/random.h"

namespace hullfuzz {

class Summits {
 public:
  /// Keeps the request for each error in which it is as far off as any of its size.
  void offer(const hullcheck::Request& request, const Errors& errors);

  [[nodiscard]] bool empty() const { return summits_.empty(); }
  /// One to go on from, most often a high one. One that has long led no higher is given up, so that
  /// another slope gets its turn.
  hullcheck::Lead choose(hullcheck::Random& random);

 private:
  struct Summit {
    hullcheck::Lead lead;
    double level;
    double level_of_last_gain;
    std::size_t tries = 0;  ///< Since then.
  };

  /// By the sort of error, and the size of the request.
  std::map<std::pair<std::size_t, std::size_t>, Summit> summits_;
};

}  // namespace hullfuzz
