// The fast engine beside its peers.
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <algorithm>

#include "bench/ours.h"
#include "bench/suite.h"
#include "bench/turns.h"
#include "bench/workloads.h"
#include "operations/truth.h"

namespace hullcheck::bench {
namespace {

using hull2d::Engine;

std::unique_ptr<Peer> make_peer(std::string_view name) {
  if (name == "hull2d") return std::make_unique<PeerOf<Ours<Engine::fast>>>();
  if (name == "paper") return std::make_unique<PeerOf<Ours<Engine::paper>>>();
  if (name == "PPL") return make_ppl();
  return name == "cddlib" ? make_cdd() : make_cgal();
}

/// A peer with a workload loaded, whose answers to all pairs have been checked.
struct Loaded {
  std::string key;
  std::unique_ptr<Peer> peer;
  std::size_t count = 0;
  bool agrees = true;
};

void load(Loaded& loaded, const Workload& workload, const std::string& name) {
  if (loaded.key == workload.name + name) return;
  const std::vector<Pair> pairs = workload.make();
  loaded = {workload.name + name, make_peer(name), pairs.size()};
  loaded.peer->load(pairs);
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const Request input{{pairs[i][0], pairs[i][1]}};
    const oracle::Set truth = Truth(input).result;
    const Rows rows = loaded.peer->cold_rows(i);
    const auto is_right = [&](const Rows& answer) {
      const oracle::Set set(answer);
      return set == truth && !oracle::redundancy_witness(answer, set);
    };
    const Rows again = loaded.peer->warm_rows(i);
    loaded.agrees = loaded.agrees && is_right(rows) && (again == rows || is_right(again));
  }
}

std::string prefix_of(const Workload& workload, std::string_view mode) {
  return fmt::format("peers/{}/{}/", workload.name, mode);
}

bool all_were_run(const Workload& workload, const std::string& prefix, const Times& times) {
  const auto was_run = [&](const std::string& name) { return times.contains(prefix + name); };
  return was_run("hull2d") && std::ranges::all_of(workload.peers, was_run);
}

/// The fast engine, and each peer that may be the fastest.
Times closest_in_turns(const Workload& workload, Mode mode, const std::string& prefix,
                       const Times& times) {
  const auto time = [&](const std::string& name) { return times.at(prefix + name); };
  const double best = time(std::ranges::min(workload.peers, {}, time));
  std::vector<std::string> names{"hull2d"};
  std::ranges::copy_if(workload.peers, std::back_inserter(names),
                       [&](const std::string& name) { return time(name) < 3 * best; });
  const std::vector<Pair> pairs = workload.make();
  std::vector<std::unique_ptr<Peer>> owners;
  std::vector<Peer*> peers;
  for (const std::string& name : names) {
    peers.push_back(owners.emplace_back(make_peer(name)).get());
    peers.back()->load(pairs);
  }
  const std::vector<double> seconds = timed_in_turns(peers, mode, pairs.size());
  Times steady;
  for (std::size_t i = 0; i < names.size(); ++i) steady[prefix + names[i]] = seconds[i];
  return steady;
}

}  // namespace

void register_comparison() {
  const auto loaded = std::make_shared<Loaded>();
  for (const Workload& workload : workloads()) {
    std::vector<std::string> names = workload.peers;
    names.insert(names.begin(), {"hull2d", "paper"});
    for (const std::string& name : names) {
      for (const auto& [mode, run] : modes) {
        const auto measure = [=, step = run](benchmark::State& state) {
          load(*loaded, workload, name);
          if (!loaded->agrees) state.SkipWithError("an answer differs from the oracle's");
          Peer& peer = *loaded->peer;
          const std::size_t count = loaded->count;
          while (state.KeepRunningBatch(static_cast<benchmark::IterationCount>(count))) {
            for (std::size_t i = 0; i < count; ++i) (peer.*step)(i);
          }
        };
        benchmark::RegisterBenchmark((prefix_of(workload, mode) + name).c_str(), measure)
            ->Unit(benchmark::kMicrosecond);
      }
    }
  }
}

void time_again_in_turns(const Times& times, Times& steady) {
  for (const Workload& workload : workloads()) {
    for (const auto& [mode, run] : modes) {
      const std::string prefix = prefix_of(workload, mode);
      if (all_were_run(workload, prefix, times) && !steady.contains(prefix + "hull2d"))
        steady.merge(closest_in_turns(workload, run, prefix, times));
    }
  }
}

std::string comparison_table(const Times& times) {
  std::string lines;
  for (const Workload& workload : workloads()) {
    for (const auto& [mode, goal] :
         {std::pair{"cold", workload.cold_goal}, {"warm", workload.warm_goal}}) {
      const std::string prefix = prefix_of(workload, mode);
      if (!all_were_run(workload, prefix, times)) continue;
      const auto time = [&](const std::string& name) { return times.at(prefix + name); };
      lines += fmt::format("| {} | {} ", workload.name, mode);
      for (const char* name : {"hull2d", "paper", "PPL", "cddlib", "CGAL"}) {
        lines += fmt::format("| {} ", times.contains(prefix + name) ? duration(time(name)) : "");
      }
      const double ratio = time(std::ranges::min(workload.peers, {}, time)) / time("hull2d");
      lines += fmt::format("| {:.0f}× | {}×{} |\n", ratio, goal, ratio < goal ? ", missed" : "");
    }
  }
  if (lines.empty()) return "";
  return "\n| Workload | | hull2d | Paper engine | PPL | cddlib | CGAL | Ratio | Goal "
         "|\n|---|---|--:|--:|--:|--:|--:|--:|--:|\n" +
         lines;
}

}  // namespace hullcheck::bench
