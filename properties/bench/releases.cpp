// Two builds of the library, timed in turns of milliseconds, so that a busy host slows both alike.
#include <dlfcn.h>
#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <stdexcept>

#include "bench/suite.h"
#include "bench/workloads.h"

namespace hullcheck::bench {
namespace {

using Mode = void (Peer::*)(std::size_t);

std::unique_ptr<Peer> peer_from(const char* module) {
  void* const handle = dlopen(module, RTLD_NOW);
  void* const maker = handle != nullptr ? dlsym(handle, "new_peer") : nullptr;
  if (maker == nullptr) throw std::runtime_error(dlerror());
  return std::unique_ptr<Peer>(reinterpret_cast<Peer* (*)()>(maker)());
}

/// Seconds for one pair. The first pass only fills the caches.
double one_turn(Peer& peer, Mode mode, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) (peer.*mode)(i);
  const auto start = std::chrono::steady_clock::now();
  for (std::size_t i = 0; i < count; ++i) (peer.*mode)(i);
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  return taken.count() / static_cast<double>(count);
}

double median(std::vector<double> values) {
  std::ranges::sort(values);
  return values[values.size() / 2];
}

std::string timed_in_turns(Peer& earlier, Peer& today, Mode mode, std::size_t count) {
  std::vector<double> before;
  std::vector<double> after;
  std::vector<double> ratios;
  const auto end = std::chrono::steady_clock::now() + std::chrono::seconds(3);
  while (std::chrono::steady_clock::now() < end) {
    before.push_back(one_turn(earlier, mode, count));
    after.push_back(one_turn(today, mode, count));
    ratios.push_back(before.back() / after.back());
  }
  return fmt::format("{} | {} | {:.2f}×", duration(median(before)), duration(median(after)),
                     median(ratios));
}

}  // namespace

void print_releases_table(const char* earlier_module, const char* todays_module) {
  fmt::print("| Workload | | Earlier | Today | Speed-up |\n|---|---|--:|--:|--:|\n");
  for (const Workload& workload : workloads()) {
    const std::vector<Pair> pairs = workload.make();
    const std::unique_ptr<Peer> earlier = peer_from(earlier_module);
    const std::unique_ptr<Peer> today = peer_from(todays_module);
    earlier->load(pairs);
    today->load(pairs);
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      if (earlier->cold_rows(i) != today->cold_rows(i))
        throw std::runtime_error(fmt::format("the two differ on pair {} of {}", i, workload.name));
    }
    for (const auto& [name, mode] : {std::pair{"cold", &Peer::cold}, {"warm", &Peer::warm}}) {
      fmt::print("| {} | {} | {} |\n", workload.name, name,
                 timed_in_turns(*earlier, *today, mode, pairs.size()));
    }
  }
}

}  // namespace hullcheck::bench
