#include "candidates/search.h"

#include <algorithm>

#include "candidates/messages.h"

namespace hullfuzz {

using namespace hullcheck;

/// The ways share the time, and not the requests, since those differ a thousandfold in cost.
const Search::Way& Search::next_way() {
  const auto now = std::chrono::steady_clock::now();
  spent_.at(way_) += (now - last_call_.value_or(now)) / ways.at(way_).share;
  last_call_ = now;
  way_ = static_cast<std::size_t>(std::ranges::min_element(spent_) - spent_.begin());
  return ways.at(way_);
}

Request Search::draw() { return drawing_(drawn_++); }

/// A long input is taken as much more seldom as it is slower. A new case then takes its place.
Lead Search::lead_from(std::string_view offered) {
  constexpr std::size_t bytes_of_a_short_input = 1000;
  const bool is_taken = random_.below(offered.size() + 1) < bytes_of_a_short_input;
  std::optional<Request> request = is_taken ? request_of(offered, subject_) : std::nullopt;
  return {request ? std::move(*request) : draw()};
}

Request Search::next(std::string_view offered) {
  const Way& way = next_way();
  if (way.start == Start::nothing) return draw();
  const Lead lead = way.start == Start::summit && !summits_.empty() ? summits_.choose(random_)
                                                                    : lead_from(offered);
  std::optional<Request> request = subject_.mutated(lead, way.aim, random_);
  // Some slopes can be climbed only by two moves at once.
  while (request && random_.one_in(4))
    request = subject_.mutated({std::move(*request), lead.focus}, Aim::any, random_);
  return request ? std::move(*request) : draw();
}

}  // namespace hullfuzz
