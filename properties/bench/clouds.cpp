// The hull of ten million doubles, beside one read of them.
#include <benchmark/benchmark.h>
#include <hull2d/extreme_points.h>

#include <random>

#include "bench/suite.h"
#include "points/slabs.h"

namespace hullcheck::bench {
namespace {

using Plain = std::array<double, 2>;

std::vector<Plain> cloud_of(std::string_view shape, std::size_t size) {
  constexpr double thinness = 1e-3;
  std::mt19937_64 random(size);
  std::uniform_real_distribution<double> uniform(-1, 1);
  std::normal_distribution<double> normal;
  std::vector<Plain> points;
  points.reserve(size);
  while (points.size() < size) {
    const auto [x, y] = shape == "gaussian" ? Plain{normal(random), normal(random)}
                                            : Plain{uniform(random), uniform(random)};
    if ((shape == "disc" || shape == "thin-ellipse") && x * x + y * y > 1) continue;
    points.push_back(shape == "thin-ellipse" ? Plain{x - thinness * y, x / 2 + thinness * y}
                                             : Plain{x, y});
  }
  return points;
}

/// The sums are many, so that none waits for another and memory sets the pace.
double read_once(std::span<const Plain> points) {
  Plain first{};
  Plain second{};
  Plain third{};
  Plain fourth{};
  const auto add = [](Plain& sum, const Plain& p) { sum = {sum[0] + p[0], sum[1] + p[1]}; };
  for (std::size_t i = 0; i + 3 < points.size(); i += 4) {
    add(first, points[i]);
    add(second, points[i + 1]);
    add(third, points[i + 2]);
    add(fourth, points[i + 3]);
  }
  for (const Plain& sum : {second, third, fourth}) add(first, sum);
  return first[0] + first[1];
}

/// The filter alone, with AVX2 and without, on a disc.
void register_filters(std::size_t size) {
  for (const bool in_lanes : {true, false}) {
    register_steps(
        std::string("clouds/filter-alone/") + (in_lanes ? "hull2d" : "portable"), 1, [=] {
          constexpr std::size_t slab_count = 1024;
          std::vector<Plain> points = cloud_of("disc", size);
          std::vector<Plain> corners;
          for (const std::size_t i : hull2d::extreme_points(points)) corners.push_back(points[i]);
          const auto kept = std::make_shared<std::vector<hull2d::points::Indexed<double>>>(size);
          return [=, slabs = hull2d::points::Slabs(corners, slab_count),
                  all = std::move(points)](std::size_t) {
            benchmark::DoNotOptimize(in_lanes ? slabs.keep_outer_in_lanes(all, kept->data())
                                              : slabs.keep_outer<double>(all, 0, kept->data()));
          };
        });
  }
}

}  // namespace

void register_clouds() {
  constexpr std::size_t size = 10'000'000;
  for (const std::string shape : {"square", "gaussian", "disc", "thin-ellipse"}) {
    register_steps("clouds/" + shape + "/hull2d", 1, [=] {
      return [points = cloud_of(shape, size)](std::size_t) {
        benchmark::DoNotOptimize(hull2d::extreme_points(points));
      };
    });
    register_steps("clouds/" + shape + "/read", 1, [=] {
      return [points = cloud_of(shape, size)](std::size_t) {
        benchmark::DoNotOptimize(read_once(points));
      };
    });
  }
  register_filters(size);
}

}  // namespace hullcheck::bench
