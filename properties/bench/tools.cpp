// The harness's own speed, and the command on large files.
#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <unistd.h>

#include <sstream>

#include "bench/suite.h"
#include "bench/workloads.h"
#include "laws/convert.h"
#include "process/child.h"
#include "process/limb_pool.h"
#include "subjects/catalogue.h"
#include "subjects/checker.h"
#include "support/output_files.h"

namespace hullcheck::bench {
namespace {

namespace fs = std::filesystem;

/// With the allocator of `hullcheck`. So this comes after all others that compute in this process.
void three_properties(benchmark::State& state) {
  pool_small_limbs();
  std::vector<Request> inputs;
  for (const Pair& pair : mixed_kinds(4096)) inputs.push_back({{pair[0], pair[1]}});
  const Check check = library_check(property_names(false));
  for (std::size_t i = 0; state.KeepRunning(); ++i) {
    Observed observed;
    if (check(inputs[i % inputs.size()], observed)) state.SkipWithError("a property fails");
  }
  state.SetItemsProcessed(state.iterations());
}

void command_on_a_million_rows(benchmark::State& state, const char* program, const char* verb) {
  const fs::path folder = own_path().parent_path() / ("files-" + std::to_string(getpid()));
  fs::create_directories(folder);
  // GNU time gives the peak of the command alone; ours would count this process's memory too.
  Command command{"time", "-f", "\npeak %M", own_path().parent_path() / program, verb};
  if (verb == std::string_view("hull")) command.insert(command.end(), {"-o", folder / "hull"});
  const std::vector<Pair> pairs = polygons(1, 1'000'000);
  for (const Rows& rows : pairs[0]) {
    std::string text;
    for (const hull2d::Inequality& row : to_library(rows)) text += to_string(row) + '\n';
    command.push_back(folder / std::to_string(command.size()));
    hull2d::write_file(command.back(), text);
  }
  double kilobytes = 0;
  while (state.KeepRunning()) {
    const ProcessResult ending = execute(command);
    if (!ending.succeeded()) state.SkipWithError(ending.errors.c_str());
    std::istringstream(ending.errors.substr(ending.errors.rfind("peak ") + 5)) >> kilobytes;
  }
  state.counters["peak_MB"] = kilobytes * 1024 / 1e6;
  fs::remove_all(folder);
}

}  // namespace

void register_tools() {
  benchmark::RegisterBenchmark("tools/three-properties", three_properties)
      ->Unit(benchmark::kMicrosecond);
  for (const auto& [program, verb] : {std::pair{"hull2d", "hull"}, {"hullcheck", "verify"}}) {
    benchmark::RegisterBenchmark(
        fmt::format("tools/{}-on-two-files-of-a-million-rows", verb).c_str(),
        command_on_a_million_rows, program, verb)
        ->Unit(benchmark::kMillisecond)
        ->Iterations(1)
        ->UseRealTime();
  }
}

}  // namespace hullcheck::bench
