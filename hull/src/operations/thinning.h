// Drops items from a ring or a chain, always the one whose loss costs least.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <queue>
#include <vector>

namespace hull2d::detail {

enum class Ends : std::uint8_t { joined, fixed };

/// The indices of `wanted` out of `count` items, in order, in O(n log n). `wanted` is at least 2.
/// `cost(before, item, after)` is that of dropping `item` from between its present neighbours.
template <class Cost>
std::vector<std::size_t> thinned(std::size_t count, std::size_t wanted, Ends ends,
                                 const Cost& cost) {
  struct Link {
    std::size_t before;
    std::size_t after;
    double cost = 0;
    bool is_gone = false;
  };
  std::vector<Link> links(count);
  for (std::size_t i = 0; i < count; ++i) links[i] = {(i + count - 1) % count, (i + 1) % count};

  using Offer = std::pair<double, std::size_t>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  const auto offer = [&](std::size_t i) {
    if (ends == Ends::fixed && (i == 0 || i + 1 == count)) return;
    links[i].cost = cost(links[i].before, i, links[i].after);
    offers.emplace(links[i].cost, i);
  };
  for (std::size_t i = 0; i < count && count > wanted; ++i) offer(i);
  for (std::size_t left = count; left > wanted;) {
    const auto [offered, i] = offers.top();
    offers.pop();
    Link& link = links[i];
    if (link.is_gone || link.cost != offered) continue;
    link.is_gone = true;
    links[link.before].after = link.after;
    links[link.after].before = link.before;
    if (--left == wanted) break;
    offer(link.before);
    offer(link.after);
  }

  std::vector<std::size_t> kept;
  for (std::size_t i = 0; i < count; ++i) {
    if (!links[i].is_gone) kept.push_back(i);
  }
  return kept;
}

}  // namespace hull2d::detail
