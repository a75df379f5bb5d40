// Takes Google Benchmark's options, and --plot=FILE for a picture of the growth.
// `--compare MODULE MODULE` is for `./run compare`.
#include <benchmark/benchmark.h>

#include <iostream>
#include <stdexcept>

#include "bench/suite.h"
#include "process/child.h"

namespace {

using namespace hullcheck;

class Recorder : public benchmark::ConsoleReporter {
 public:
  Recorder() : ConsoleReporter(OO_None) {}

  /// With repetitions, the median comes last and stays.
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      failed = failed || run.error_occurred;
      if (run.error_occurred || (!run.aggregate_name.empty() && run.aggregate_name != "median"))
        continue;
      const bool is_real = run.run_name.time_type == "real_time";
      times[run.run_name.function_name] =
          (is_real ? run.GetAdjustedRealTime() : run.GetAdjustedCPUTime()) /
          benchmark::GetTimeUnitMultiplier(run.time_unit);
    }
    ConsoleReporter::ReportRuns(runs);
    // Now, and not at the end: the large workloads leave a heap that slows the small ones.
    bench::time_again_in_turns(times, steady);
  }

  bench::Times times;
  bench::Times steady;
  bool failed = false;
};

int compare(const char* earlier_module, const char* todays_module) {
  try {
    bench::print_releases_table(earlier_module, todays_module);
  } catch (const std::runtime_error& error) {
    std::cerr << "hullbench: " << error.what() << '\n';
    return 1;
  }
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc == 4 && std::string_view(argv[1]) == "--compare") return compare(argv[2], argv[3]);
  benchmark::Initialize(&argc, argv);
  constexpr std::string_view option = "--plot=";
  const bool plots = argc == 2 && std::string_view(argv[1]).starts_with(option);
  if (!plots && benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;

  // The largest workloads come late, so that the small ones do not meet the heap that they leave.
  bench::register_operations();
  bench::register_tvpi();
  bench::register_integer_hulls();
  bench::register_reachability();
  bench::register_points();
  bench::register_clouds();
  bench::register_comparison();
  bench::register_growth();
  bench::register_tools();
  Recorder recorder;
  if (benchmark::RunSpecifiedBenchmarks(&recorder) == 0) return 2;
  recorder.steady.insert(recorder.times.begin(), recorder.times.end());
  std::cout << bench::comparison_table(recorder.steady)
            << bench::ratio_table(recorder.times, "points", {"CGAL", "Boost"})
            << bench::ratio_table(recorder.times, "queries", {"copy", "hull"})
            << bench::ratio_table(recorder.times, "operations", {"PPL", "CGAL"})
            << bench::ratio_table(recorder.times, "integer-hull", {"isl"})
            << bench::ratio_table(recorder.times, "loop", {"round-16"})
            << bench::ratio_table(recorder.times, "clouds", {"read", "portable"})
            << bench::growth_table(recorder.times);
  if (plots) {
    const std::string script = bench::growth_plot(recorder.times, argv[1] + option.size());
    const ProcessResult drawn = execute({"sh", "-c", R"(printf %s "$0" | gnuplot)", script});
    std::cerr << drawn.errors;
    if (!drawn.succeeded()) return 2;
  }
  return recorder.failed ? 1 : 0;
}
