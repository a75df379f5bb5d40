// How the time grows with the size of the operands.
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <functional>

#include "bench/suite.h"
#include "bench/workloads.h"
#include "families/random.h"
#include "laws/convert.h"
#include "laws/properties.h"
#include "operations/truth.h"

namespace hullcheck::bench {
namespace {

constexpr std::array<std::size_t, 4> sizes{1'000, 10'000, 100'000, 1'000'000};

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
    const Claim claim(truth.target(), truth.result.rows());
    for (const SetProperty& property : set_properties) {
      if (!property.is_of_rings) benchmark::DoNotOptimize(property.check(claim));
    }
  };
}

Work sum_of_segments(std::size_t n) {
  std::vector<Polyhedron> segments;
  segments.reserve(n);
  for (std::size_t i = 0; i < n; ++i)
    segments.emplace_back(hull2d::Generators{{{0, 0}, {1, mpq_class(i)}}, {}});
  Random(n).shuffle(segments);
  return [segments] { benchmark::DoNotOptimize(hull2d::minkowski_sum(segments)); };
}

/// Rounds one row of n bits to two thirds of them, or takes the gcd of its normal.
template <bool rounds>
Work on_a_wide_row(std::size_t bits) {
  gmp_randclass random(gmp_randinit_default);
  const mpz_class a = random.get_z_bits(bits);
  const mpz_class b = random.get_z_bits(bits);
  if (!rounds) return [=] { benchmark::DoNotOptimize(mpz_class(gcd(a, b))); };
  return [bits, set = Polyhedron{{a, b, mpz_class(random.get_z_bits(bits))}}] {
    benchmark::DoNotOptimize(round_outward(set, bits * 2 / 3));
  };
}

template <Request (*make)(std::size_t), Work (*prepare)(const Request&)>
Work on(std::size_t n) {
  return prepare(make(n));
}

/// These are drawn too.
std::vector<Series> series_of_hulls() {
  return {{"fast-warm", on<circles, by_library<Engine::fast, true>>},
          {"fast-cold", on<circles, by_library<Engine::fast, false>>},
          {"paper-cold", on<circles, by_library<Engine::paper, false>>},
          {"oracle", on<circles, by_oracle>},
          {"fast-redundant", on<triangles, by_library<Engine::fast, false>>},
          {"paper-redundant", on<triangles, by_library<Engine::paper, false>>},
          {"oracle-redundant", on<triangles, by_oracle>},
          {"fast-collinear", on<collinear, by_library<Engine::fast, false>>},
          {"paper-collinear", on<collinear, by_library<Engine::paper, false>>},
          {"oracle-collinear", on<collinear, by_oracle>},
          {"fast-many-operands", on<many_operands, by_library<Engine::fast, true>>}};
}

std::vector<Series> all_series() {
  std::vector<Series> all = series_of_hulls();
  all.insert(all.end(), {{"sum-of-segments", sum_of_segments},
                         {"bits-round", on_a_wide_row<true>},
                         {"bits-gcd", on_a_wide_row<false>}});
  std::ranges::copy(series_of_commands(), std::back_inserter(all));
  return all;
}

std::string name_at(const Series& series, std::size_t n) {
  return fmt::format("growth/{}/{}", series.name, n);
}

}  // namespace

void register_growth() {
  for (const Series& series : all_series()) {
    for (const std::size_t n : sizes) {
      if (n > series.largest) continue;
      const auto time = [series, n](benchmark::State& state) {
        const Work work = series.prepare(n);
        while (state.KeepRunning()) work();
      };
      benchmark::RegisterBenchmark(name_at(series, n).c_str(), time)
          ->Unit(benchmark::kMillisecond)
          ->UseRealTime();
    }
  }
}

std::string growth_table(const Times& times) {
  std::string lines;
  for (const Series& series : all_series()) {
    if (!times.contains(name_at(series, sizes[0]))) continue;
    lines += fmt::format("| {} |", series.name);
    for (const std::size_t n : sizes) {
      const auto time = times.find(name_at(series, n));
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
  for (const Series& series : series_of_hulls()) {
    if (series.name.starts_with("paper-") && series.name != "paper-cold") continue;  // As fast's.
    plots += fmt::format("{}'-' with linespoints linewidth 2 title '{}'", plots.empty() ? "" : ", ",
                         series.name);
    for (const std::size_t n : sizes) {
      if (times.contains(name_at(series, n)))
        data += fmt::format("{} {}\n", n, times.at(name_at(series, n)));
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
