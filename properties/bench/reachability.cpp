// One step of X <- AX + W, late in the loop, with either way to keep the set small.
#include <benchmark/benchmark.h>
#include <hull2d/hull2d.h>

#include <cmath>

#include "bench/suite.h"

namespace hullcheck::bench {
namespace {

using hull2d::Polyhedron;

void register_loop(const std::string& name, Polyhedron (*reduce)(const Polyhedron&, std::size_t),
                   std::size_t size) {
  benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
    constexpr int steps = 1000;
    const mpq_class cos = 0.99 * std::cos(0.1);
    const mpq_class sin = 0.99 * std::sin(0.1);
    const mpq_class radius(1, 100);
    const hull2d::AffineMap turn({cos, -sin, 0}, {sin, cos, 0});
    const Polyhedron noise = Polyhedron::box({-radius, -radius}, {radius, radius});
    const auto next = [&](const Polyhedron& set) {
      return reduce(minkowski_sum(image(set, turn), noise), size);
    };
    Polyhedron set = Polyhedron::box({-1, -1}, {1, 1});
    for (int step = 0; step < steps; ++step) set = next(set);
    while (state.KeepRunning()) benchmark::DoNotOptimize(next(set));
    state.counters["area"] = area(set).value_or(-1).get_d();
    state.counters["rows"] = static_cast<double>(set.size());
  })->Unit(benchmark::kMicrosecond);
}

}  // namespace

void register_reachability() {
  register_loop("loop/outward-64-rows/hull2d", hull2d::simplify_outward, 64);
  register_loop("loop/outward-64-rows/round-16", hull2d::round_outward, 16);
  register_loop("loop/inward-64-rows/hull2d", hull2d::simplify_inward, 64);
}

}  // namespace hullcheck::bench
