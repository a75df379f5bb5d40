// Several hulls, timed in short turns, so that a busy host slows all alike.
#pragma once

#include <array>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "adapters/peer.h"

namespace hullcheck::bench {

using Mode = void (Peer::*)(std::size_t);
inline constexpr std::array<std::pair<std::string_view, Mode>, 2> modes{
    {{"cold", &Peer::cold}, {"warm", &Peer::warm}}};

/// Seconds for one of the `count` pairs that each of `peers` has loaded. The first one's time is
/// its median. Each other time is that, times the median ratio of the two within a round of turns.
std::vector<double> timed_in_turns(std::span<Peer* const> peers, Mode mode, std::size_t count);

}  // namespace hullcheck::bench
