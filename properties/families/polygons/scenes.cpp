#include "polygons/scenes.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "judge/sets.h"
#include "model/floating.h"
#include "model/portable.h"
#include "real_data/arithmetic.h"

namespace hullcheck {
namespace {

constexpr double pi = std::numbers::pi;
constexpr int grid_reach = 8;
/// Coordinates are multiples of this, so that halves and thirds of edges are whole.
constexpr double grid_step = 6;

Xy operator+(const Xy& p, const Xy& q) { return {p[0] + q[0], p[1] + q[1]}; }
Xy operator-(const Xy& p, const Xy& q) { return {p[0] - q[0], p[1] - q[1]}; }
Xy operator*(double factor, const Xy& p) { return {factor * p[0], factor * p[1]}; }

Xy grid_point(Random& random, int most = grid_reach) {
  return {grid_step * random.between(-most, most), grid_step * random.between(-most, most)};
}

Cloud any_figure(Random& random) {
  constexpr int most_vertices = 24;
  enum class Figure : std::uint8_t { triangle, scatter, upright, turned, regular, sliver };
  using enum Figure;
  const Xy from = grid_point(random, 2);
  const Xy side = random.pick({grid_point(random, 3), Xy{grid_step, grid_step}});
  const double length = random.between(1, grid_reach);
  Cloud cloud;
  switch (random.pick({triangle, triangle, triangle, scatter, scatter, upright, upright, turned,
                       regular, sliver})) {
    case triangle:
      return {grid_point(random), grid_point(random), grid_point(random)};
    case scatter:
      for (int left = random.between(4, most_vertices); left > 0; --left)
        cloud.push_back(grid_point(random));
      return cloud;
    case upright: {
      const Xy to = from + Xy{grid_step * length, grid_step * random.between(1, grid_reach)};
      return {from, {to[0], from[1]}, to, {from[0], to[1]}};
    }
    case turned: {
      const Xy across = random.between(1, 3) * Xy{-side[1], side[0]};
      return {from, from + side, from + side + across, from + across};
    }
    case regular:
      for (int count = random.between(3, most_vertices), i = 0; i < count; ++i)
        cloud.push_back(
            from + grid_step * length *
                       Xy{portable::cos(2 * pi * i / count), portable::sin(2 * pi * i / count)});
      return cloud;
    case sliver:
      return {from, from + 2 * length * side,
              from + length * side +
                  random.pick({1.0, 1e-2, 1e-5}) * Xy{-side[1] / grid_step, side[0] / grid_step}};
  }
  return cloud;
}

/// Counter-clockwise.
Cloud any_ring(Random& random) {
  Cloud ring;
  while (ring.size() < 3) {
    Generators set;
    for (const auto& [x, y] : any_figure(random)) set.points.push_back({x, y});
    ring.clear();
    for (const auto& [x, y] : oracle::Set(set).vertices()) ring.push_back({x.get_d(), y.get_d()});
  }
  std::ranges::rotate(ring, ring.begin() + static_cast<std::ptrdiff_t>(random.below(ring.size())));
  return ring;
}

/// The first vertex, a point of the first edge or of its line, one inside, or any.
Xy landmark_of(const Cloud& ring, Random& random) {
  const Xy edge = ring[1] - ring[0];
  const Xy middle = ring[0] + 0.5 * edge;
  return random.pick({ring[0], ring[0], middle, middle, ring[0] + Xy{edge[0] / 3, edge[1] / 3},
                      ring[0] - edge, 0.5 * (middle + ring[2]), 0.5 * (middle + ring[2]),
                      grid_point(random)});
}

/// Its own landmark goes onto one of the first, perhaps after a turn or a change of size about it.
Cloud partner_of(const Cloud& first, Random& random) {
  const bool is_a_copy = !random.one_in(3);
  Cloud second = is_a_copy ? first : any_ring(random);
  const Xy to = landmark_of(first, random);
  const Xy from = is_a_copy && random.one_in(2) ? to : landmark_of(second, random);
  const double factor =
      random.pick({1.0, 1.0, 1.0, 1.0, -1.0, -1.0, -0.5, 0.5, 0.5, 2.0, 1.0 / 64, 1e-4});
  const double angle =
      random.one_in(4) ? random.pick({pi / 2, pi / 4, pi / 180, 1e-3, 1e-5, 1e-7, 1e-10}) : 0;
  const double cos = portable::cos(angle);
  const double sin = portable::sin(angle);
  const Xy aside = random.one_in(grid_reach) ? 2 * grid_point(random) : Xy{};
  for (Xy& point : second) {
    const auto [x, y] = factor * (point - from);
    point = to + aside + Xy{cos * x - sin * y, sin * x + cos * y};
  }
  return second;
}

void compute(Scene& scene, Numbers numbers, const Range& range, Random& random) {
  using enum Arithmetic;
  Cloud all;
  change_points(scene, [&](const Xy& point) { return all.emplace_back(point); });
  const Arithmetic arithmetic = random.pick(
      {turned, turned, turned, scaled, shifted, typed, typed_far, narrowed, accumulated});
  all = computed(all, arithmetic, numbers, range, random);
  change_points(scene, [&, next = all.begin()](const Xy&) mutable { return *next++; });
}

}  // namespace

Scene any_scene(Random& random) {
  constexpr std::size_t same_one_in = 14;
  const Cloud first = any_ring(random);
  Scene scene{{first, random.one_in(same_one_in) ? first : partner_of(first, random)},
              landmark_of(first, random)};
  if (random.one_in(3)) std::swap(scene.clouds[0], scene.clouds[1]);
  return scene;
}

void place(Scene& scene, Numbers numbers, const Range& range, Random& random) {
  enum class Setting : std::uint8_t { grid, pixels, unit_square, globe, arithmetic };
  using enum Setting;
  constexpr int most_pixels = 4000;
  constexpr Xy degrees{180, 90};
  const double size = largest_in(scene);
  switch (
      random.pick({grid, grid, pixels, unit_square, globe, arithmetic, arithmetic, arithmetic})) {
    case grid:
      return;
    case pixels: {
      const double zoom = random.pick({0.1, 1.0, 1.0, 7.0, 25.0});
      const Xy offset{size * zoom + random.between(0, most_pixels),
                      size * zoom + random.between(0, most_pixels)};
      return change_points(scene, [&](const Xy& point) { return zoom * point + offset; });
    }
    case unit_square:
      return change_points(scene, [&](const Xy& point) {
        return 0.5 / size * (point + Xy{size, size});
      });
    case globe:
      return change_points(scene, [&](const Xy& point) {
        return Xy{std::round(point[0] / size * degrees[0]),
                  std::round(point[1] / size * degrees[1])};
      });
    case arithmetic:
      return compute(scene, numbers, range, random);
  }
}

double nearly(double value, double size, Numbers numbers, Random& random) {
  constexpr int most_places = 4;
  const int places = random.between(-most_places, most_places);
  if (numbers == Numbers::integer) return value + (places > 0 ? 1 : -1);
  if (random.one_in(3)) return value + places * size * random.pick({1e-4, 1e-6, 1e-9, 1e-12});
  const double magnitude = in_type(numbers, value == 0 ? size : std::fabs(value));
  return value + places * (neighbour(numbers, magnitude, 1) - magnitude);
}

void blur(Scene& scene, Numbers numbers, Random& random) {
  const double size = largest_in(scene);
  const std::size_t moved_one_in = 1 + random.below(4);
  const auto move = [&](Xy& point) {
    for (double& value : point)
      value = random.one_in(moved_one_in) ? nearly(value, size, numbers, random) : value;
  };
  std::ranges::for_each(scene.clouds.at(random.below(2)), move);
  move(scene.point);
}

double largest_in(const Scene& scene) {
  double most = 0;
  for (const Cloud& cloud : {scene.clouds[0], scene.clouds[1], Cloud{scene.point}}) {
    for (const auto& [x, y] : cloud) most = std::max({most, std::fabs(x), std::fabs(y)});
  }
  return most;
}

void change_points(Scene& scene, const std::function<Xy(const Xy&)>& change) {
  for (Cloud& cloud : scene.clouds) {
    for (Xy& point : cloud) point = change(point);
  }
  scene.point = change(scene.point);
}

}  // namespace hullcheck
