// The fast engine beside its peers.
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "bench/ours.h"
#include "bench/suite.h"
#include "bench/turns.h"
#include "bench/workloads.h"
#include "checks/trial.h"

namespace hullcheck::bench {
namespace {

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
    const Input input{{pairs[i][0], pairs[i][1]}, 0};
    const oracle::Set truth = Truth(input).hull;
    const Rows rows = loaded.peer->cold_rows(i);
    const auto is_right = [&](const Rows& answer) {
      const oracle::Set set(answer);
      return set == truth && !oracle::redundancy_witness(answer, set);
    };
    const Rows again = loaded.peer->warm_rows(i);
    loaded.agrees = loaded.agrees && is_right(rows) && (again == rows || is_right(again));
  }
}

/// Times the fast engine and its closest peers again, in turns. Their ratio is held to a goal.
void time_again(const Workload& workload, Mode mode, const std::string& prefix, Times& times) {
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
  const std::vector<double> steady = timed_in_turns(peers, mode, pairs.size());
  for (std::size_t i = 0; i < names.size(); ++i) times[prefix + names[i]] = steady[i];
}

}  // namespace

void register_comparison() {
  const auto loaded = std::make_shared<Loaded>();
  for (const Workload& workload : workloads()) {
    std::vector<std::string> names = workload.peers;
    names.insert(names.begin(), {"hull2d", "paper"});
    for (const std::string& name : names) {
      for (const auto& [mode, run] : {std::pair{"cold", &Peer::cold}, {"warm", &Peer::warm}}) {
        const auto measure = [=, step = run](benchmark::State& state) {
          load(*loaded, workload, name);
          if (!loaded->agrees) state.SkipWithError("an answer differs from the oracle's");
          Peer& peer = *loaded->peer;
          const std::size_t count = loaded->count;
          while (state.KeepRunningBatch(static_cast<benchmark::IterationCount>(count))) {
            for (std::size_t i = 0; i < count; ++i) (peer.*step)(i);
          }
        };
        benchmark::RegisterBenchmark(
            fmt::format("peers/{}/{}/{}", workload.name, mode, name).c_str(), measure)
            ->Unit(benchmark::kMicrosecond);
      }
    }
  }
}

std::string comparison_table(Times times) {
  std::string lines;
  for (const Workload& workload : workloads()) {
    for (const auto& [mode, run, goal] : {std::tuple{"cold", &Peer::cold, workload.cold_goal},
                                          {"warm", &Peer::warm, workload.warm_goal}}) {
      const std::string prefix = fmt::format("peers/{}/{}/", workload.name, mode);
      const auto was_run = [&](const std::string& name) { return times.contains(prefix + name); };
      if (!was_run("hull2d") || !std::ranges::all_of(workload.peers, was_run)) continue;
      time_again(workload, run, prefix, times);
      const auto time = [&](const std::string& name) { return times.at(prefix + name); };
      lines += fmt::format("| {} | {} ", workload.name, mode);
      for (const char* name : {"hull2d", "paper", "PPL", "cddlib", "CGAL"}) {
        lines += fmt::format("| {} ", was_run(name) ? duration(time(name)) : "");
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
