// Two builds of the library, side by side.
#include <dlfcn.h>
#include <fmt/format.h>

#include <array>
#include <stdexcept>

#include "bench/suite.h"
#include "bench/turns.h"
#include "bench/workloads.h"

namespace hullcheck::bench {
namespace {

std::unique_ptr<Peer> peer_from(const char* module) {
  void* const handle = dlopen(module, RTLD_NOW);
  void* const maker = handle != nullptr ? dlsym(handle, "new_peer") : nullptr;
  if (maker == nullptr) throw std::runtime_error(dlerror());
  return std::unique_ptr<Peer>(reinterpret_cast<Peer* (*)()>(maker)());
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
    for (const auto& [name, mode] : modes) {
      const std::vector<double> times =
          timed_in_turns(std::array{earlier.get(), today.get()}, mode, pairs.size());
      fmt::print("| {} | {} | {} | {} | {:.2f}× |\n", workload.name, name, duration(times[0]),
                 duration(times[1]), times[0] / times[1]);
    }
  }
}

}  // namespace hullcheck::bench
