#include "real_data/companions.h"

#include <algorithm>
#include <cmath>

#include "model/floating.h"
#include "real_data/arithmetic.h"

namespace hullcheck {
namespace {

constexpr int most_places = 3;

struct Company {
  Cloud& cloud;
  Numbers numbers;
  Random& random;

  /// The furthest point in some direction.
  Xy corner() {
    const Xy way{random_fraction(random) - 0.5, random_fraction(random) - 0.5};
    return std::ranges::max(cloud, {}, [&](const Xy& p) { return p[0] * way[0] + p[1] * way[1]; });
  }

  [[nodiscard]] double last_place(double value) const {
    if (numbers == Numbers::integer) return 1;
    return neighbour(numbers, std::fabs(value), 1) - std::fabs(value);
  }

  double nudged(double value) { return value + random.between(-1, 1) * last_place(value); }

  [[nodiscard]] Xy rounded(const Xy& p) const {
    return {in_type(numbers, p[0]), in_type(numbers, p[1])};
  }
  [[nodiscard]] Xy between(const Xy& p, const Xy& q) const {
    return rounded({q[0] - p[0], q[1] - p[1]});
  }
  [[nodiscard]] double turn(const Xy& u, const Xy& v) const {
    return in_type(numbers, u[0] * v[1]) - in_type(numbers, u[1] * v[0]);
  }

  /// The first and the last in the order of a sweep, in either order.
  std::array<Xy, 2> ends() {
    const auto [first, last] = std::ranges::minmax(cloud);
    return random.one_in(2) ? std::array{first, last} : std::array{last, first};
  }

  /// A few last places from `p`, on its line to `q`.
  Xy twin_of(const Xy& p, const Xy& q) {
    const double length = std::max(std::fabs(q[0] - p[0]), std::fabs(q[1] - p[1]));
    const double step = random.between(-most_places, most_places) *
                        last_place(std::max(std::fabs(p[0]), std::fabs(p[1])));
    if (length == 0) return p;
    return {p[0] + step * ((q[0] - p[0]) / length), p[1] + step * ((q[1] - p[1]) / length)};
  }

  /// Next to a corner.
  void add_twin() {
    const Xy p = corner();
    Xy twin = twin_of(p, Xy(random.pick(cloud)));
    for (double& value : twin) {
      if (random.one_in(3)) value = nudged(value);
    }
    cloud.push_back(twin);
  }

  /// Each is so near to the one before that a comparison with a margin takes the two for equal.
  void add_ties() {
    const std::size_t axis = random.below(2);
    const auto [low, high] =
        std::ranges::minmax(cloud, {}, [&](const Xy& p) { return p.at(1 - axis); });
    Xy tie = corner();
    const int sign = random.sign();
    for (int left = random.between(1, most_places); left > 0; --left) {
      tie.at(axis) += sign * random.between(1, 2) * last_place(tie.at(axis));
      tie.at(1 - axis) = random.one_in(3) ? random.pick(cloud).at(1 - axis)
                                          : std::lerp(low.at(1 - axis), high.at(1 - axis),
                                                      random_fraction(random));
      cloud.push_back(tie);
    }
  }

  /// A slight bend between two corners, with a twin on its way to one of them. Seen from the other,
  /// rounding often turns the two the wrong way round, and such a pair is preferred.
  void add_bent_twins() {
    constexpr int most_tries = 64;
    constexpr double steepest = 0.25;
    const auto [from, to] = random.one_in(2) ? std::array{corner(), corner()} : ends();
    const Xy chord = between(from, to);
    std::array<Xy, 2> twins;
    for (int left = most_tries; left > 0; --left) {
      const double along = random_fraction(random);
      const double off = steepest * (random_fraction(random) - 0.5);
      twins[0] = rounded({from[0] + along * chord[0] - off * chord[1],
                          from[1] + along * chord[1] + off * chord[0]});
      twins[1] = rounded(twin_of(twins[0], to));
      const Xy way = between(from, twins[0]);
      if (turn(way, between(from, twins[1])) * turn(way, between(twins[0], twins[1])) < 0) break;
    }
    cloud.insert(cloud.end(), twins.begin(), twins.end());
  }

  /// Between two corners, or beyond one of them.
  void add_in_line() {
    const std::array ends{corner(), corner()};
    const double along = random.pick({0.5, 2.0, -1.0, 3 * random_fraction(random) - 1});
    cloud.push_back({nudged(in_type(numbers, std::lerp(ends[0][0], ends[1][0], along))),
                     nudged(in_type(numbers, std::lerp(ends[0][1], ends[1][1], along)))});
  }
};

}  // namespace

void add_companions(Cloud& cloud, Numbers numbers, Random& random) {
  Company company{cloud, numbers, random};
  for (int left = random.between(1, 4); left > 0; --left) {
    const auto add =
        random.pick({&Company::add_twin, &Company::add_bent_twins, &Company::add_bent_twins,
                     &Company::add_ties, &Company::add_ties, &Company::add_in_line});
    (company.*add)();
  }
}

}  // namespace hullcheck
