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

  /// Next to a corner, on its line to another point.
  void add_twin() {
    const Xy p = corner();
    const Xy q = random.pick(cloud);
    const double length = std::max(std::fabs(q[0] - p[0]), std::fabs(q[1] - p[1]));
    const double step = random.between(-most_places, most_places) *
                        last_place(std::max(std::fabs(p[0]), std::fabs(p[1])));
    Xy twin = p;
    for (std::size_t axis = 0; axis < 2; ++axis) {
      if (length > 0) twin.at(axis) += step * ((q.at(axis) - p.at(axis)) / length);
      if (random.one_in(3)) twin.at(axis) = nudged(twin.at(axis));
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
    const auto add = random.pick(
        {&Company::add_twin, &Company::add_twin, &Company::add_ties, &Company::add_in_line});
    (company.*add)();
  }
}

}  // namespace hullcheck
