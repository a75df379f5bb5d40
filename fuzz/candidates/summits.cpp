#include "candidates/summits.h"

#include <algorithm>
#include <vector>

namespace hullfuzz {

void Summits::offer(const hullcheck::Request& request, const Errors& errors) {
  constexpr double least_gain = 0.05;
  for (std::size_t error = 0; error < error_count; ++error) {
    const std::optional<Miss>& miss = errors.at(error);
    // An error beyond the tolerance that has passed is excused, as for rows that nearly cancel.
    if (!miss || miss->level > 0) continue;
    const std::pair key(error, size_class(request));
    const auto found = summits_.find(key);
    if (found == summits_.end() || miss->level > found->second.level_of_last_gain + least_gain) {
      summits_.insert_or_assign(key, Summit{{request, miss->focus}, miss->level, miss->level});
    } else if (miss->level >= found->second.level) {
      found->second.lead = {request, miss->focus};
      found->second.level = miss->level;
    }
  }
}

Lead Summits::choose(hullcheck::Random& random) {
  constexpr std::size_t patience = 600;
  // A case of half the size is twice as quick to work on, which is worth a smaller error.
  constexpr double cost_of_size = 0.4;
  std::vector<decltype(summits_)::iterator> ranked;
  for (auto one = summits_.begin(); one != summits_.end(); ++one) ranked.push_back(one);
  std::ranges::sort(ranked, std::greater(), [](const auto& one) {
    return one->second.level - cost_of_size * static_cast<double>(one->first.second);
  });
  std::size_t rank = 0;
  while (random.one_in(2)) ++rank;
  const auto chosen = ranked[rank % ranked.size()];
  Lead lead = chosen->second.lead;
  if (++chosen->second.tries > patience) summits_.erase(chosen);
  return lead;
}

}  // namespace hullfuzz
