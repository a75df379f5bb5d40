// How the time grows with the size of the operands.
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <functional>

#include "bench/suite.h"
#include "bench/workloads.h"
#include "generators/random.h"
#include "laws/convert.h"
#include "laws/properties.h"

namespace hullcheck::bench {
namespace {

constexpr std::array<std::size_t, 4> sizes{1'000, 10'000, 100'000, 1'000'000};

using Work = std::function<void()>;
using Make = Request (*)(std::size_t);

Request circles(std::size_t n) {
  const Pair pair = polygons(1, n)[0];
  return {{pair[0], pair[1]}};
}

Request triangles(std::size_t n) {
  const Pair pair = redundant(n);
  return {{pair[0], pair[1]}};
}

/// Small triangles along a parabola, so that nearly each adds to the hull.
Request many_operands(std::size_t n) {
  Request input;
  for (long x = 0; input.operands.size() < n; x += 2) {
    input.operands.emplace_back(Rows{{-1, 0, -x}, {0, -1, -x * x}, {1, 1, x + x * x + 1}});
  }
  Random(n).shuffle(input.operands);
  return input;
}

std::vector<Polyhedron> build_all(const std::vector<hull2d::formats::Description>& written) {
  std::vector<Polyhedron> sets;
  sets.reserve(written.size());
  for (const auto& operand : written) sets.push_back(hull2d::formats::build(operand));
  return sets;
}

template <Engine engine, bool warm>
Work by_library(const Request& input) {
  std::vector<hull2d::formats::Description> written;
  written.reserve(input.operands.size());
  for (const Description& operand : input.operands) written.push_back(to_written(operand));
  if (warm)
    return [sets = build_all(written)] { benchmark::DoNotOptimize(hull2d::hull(sets, engine)); };
  return [written] { benchmark::DoNotOptimize(hull2d::hull(build_all(written), engine)); };
}

/// The true hull, and the three verdicts on it.
Work by_oracle(const Request& input) {
  return [input] {
    const Truth truth(input);
    const Claim claim(truth, truth.hull.rows());
    for (const HullProperty& property : hull_properties) {
      if (!property.is_of_rings) benchmark::DoNotOptimize(property.check(truth, claim));
    }
  };
}

struct Series {
  std::string_view name;
  Make make;
  Work (*prepare)(const Request&);

  [[nodiscard]] std::string at(std::size_t n) const { return fmt::format("growth/{}/{}", name, n); }
};

constexpr auto all_series = std::to_array<Series>({
    {"fast-warm", circles, by_library<Engine::fast, true>},
    {"fast-cold", circles, by_library<Engine::fast, false>},
    {"paper-cold", circles, by_library<Engine::paper, false>},
    {"oracle", circles, by_oracle},
    {"fast-redundant", triangles, by_library<Engine::fast, false>},
    {"paper-redundant", triangles, by_library<Engine::paper, false>},
    {"oracle-redundant", triangles, by_oracle},
    {"fast-collinear", collinear, by_library<Engine::fast, false>},
    {"paper-collinear", collinear, by_library<Engine::paper, false>},
    {"oracle-collinear", collinear, by_oracle},
    {"fast-many-operands", many_operands, by_library<Engine::fast, true>},
});

}  // namespace

void register_growth() {
  for (const Series& series : all_series) {
    for (const std::size_t n : sizes) {
      benchmark::RegisterBenchmark(series.at(n).c_str(), [series, n](benchmark::State& state) {
        const Work work = series.prepare(series.make(n));
        while (state.KeepRunning()) work();
      })->Unit(benchmark::kMillisecond);
    }
  }
}

std::string growth_table(const Times& times) {
  std::string lines;
  for (const Series& series : all_series) {
    if (!times.contains(series.at(sizes[0]))) continue;
    lines += fmt::format("| {} |", series.name);
    for (const std::size_t n : sizes) {
      const auto time = times.find(series.at(n));
      lines += time == times.end()
                   ? " |"
                   : fmt::format(" {:.0f} |", time->second * 1e9 / static_cast<double>(n));
    }
    lines += '\n';
  }
  if (lines.empty()) return "";
  return "\n| Time / n, in ns | n = 10³ | 10⁴ | 10⁵ | 10⁶ |\n|---|--:|--:|--:|--:|\n" + lines;
}

std::string growth_plot(const Times& times, const std::string& file) {
  std::string name;
  for (const char c : file) name.append(c == '\'' ? 2 : 1, c);
  std::string data;
  std::string plots;
  for (const Series& series : all_series) {
    if (series.name.starts_with("paper-") && series.make != circles) continue;  // Same as fast's.
    plots += fmt::format("{}'-' with linespoints linewidth 2 title '{}'", plots.empty() ? "" : ", ",
                         series.name);
    for (const std::size_t n : sizes) {
      if (times.contains(series.at(n))) data += fmt::format("{} {}\n", n, times.at(series.at(n)));
    }
    data += "e\n";
  }
  return fmt::format(
      "set terminal svg size 760,480 background 'white'\nset output '{}'\nset colorsequence podo\n"
      "set logscale xy\nset format '10^{{%T}}'\nset grid\nset key outside right\n"
      "set xlabel 'n'\nset ylabel 'seconds'\nplot {}\n{}",
      name, plots, data);
}

}  // namespace hullcheck::bench
