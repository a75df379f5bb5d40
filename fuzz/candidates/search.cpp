#include "candidates/search.h"

#include <algorithm>

#include "candidates/messages.h"
#include "candidates/mutation.h"

namespace hullfuzz {

using namespace hullcheck;

/// The ways share the time, and not the requests, since those differ a thousandfold in cost. Over
/// half goes to the gate's own cases, so a fault that nothing leads to takes under twice as long.
Search::Way Search::next_way() {
  constexpr std::array shares{0.6, 0.3, 0.1};
  const auto now = std::chrono::steady_clock::now();
  spent_.at(static_cast<std::size_t>(way_)) += now - last_call_.value_or(now);
  last_call_ = now;
  return way_ = std::ranges::min({Way::draw, Way::climb, Way::vary}, {}, [&](Way way) {
           const auto index = static_cast<std::size_t>(way);
           return spent_.at(index) / shares.at(index);
         });
}

Request Search::next(std::string_view offered) {
  const Way way = next_way();
  std::optional<Lead> lead;
  if (way == Way::climb && !summits_.empty()) {
    lead = summits_.choose(random_);
  } else if (way != Way::draw) {
    if (std::optional<Request> request = request_of(offered, subject_))
      lead = {std::move(*request)};
  }
  std::optional<Request> request = lead ? mutated(*lead, subject_.promise, random_) : std::nullopt;
  // Some slopes can be climbed only by two moves at once.
  while (lead && request && random_.one_in(4))
    request = mutated({std::move(*request), lead->focus}, subject_.promise, random_);
  return request ? std::move(*request) : request_for(subject_, schedule_.at(drawn_++));
}

}  // namespace hullfuzz
