#include "bench/turns.h"

#include <algorithm>
#include <chrono>
#include <ctime>

namespace hullcheck::bench {
namespace {

constexpr std::size_t fewest_rounds = 3;
constexpr std::chrono::seconds least_time{3};

/// Seconds of the processor for one pair: a clock on the wall would count other processes against
/// the longer turn. The first pass only fills the caches.
double one_turn(Peer& peer, Mode mode, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) (peer.*mode)(i);
  const std::clock_t start = std::clock();
  for (std::size_t i = 0; i < count; ++i) (peer.*mode)(i);
  return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / static_cast<double>(count);
}

double median(std::vector<double> values) {
  std::ranges::sort(values);
  return values[values.size() / 2];
}

}  // namespace

std::vector<double> timed_in_turns(std::span<Peer* const> peers, Mode mode, std::size_t count) {
  std::vector<double> firsts;
  std::vector<std::vector<double>> ratios(peers.size());
  const auto end = std::chrono::steady_clock::now() + least_time;
  while (firsts.size() < fewest_rounds || std::chrono::steady_clock::now() < end) {
    firsts.push_back(one_turn(*peers.front(), mode, count));
    for (std::size_t i = 1; i < peers.size(); ++i)
      ratios[i].push_back(one_turn(*peers[i], mode, count) / firsts.back());
  }
  std::vector<double> times(peers.size(), median(firsts));
  for (std::size_t i = 1; i < peers.size(); ++i) times[i] *= median(ratios[i]);
  return times;
}

}  // namespace hullcheck::bench
