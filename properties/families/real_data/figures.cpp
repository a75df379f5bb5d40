#include "real_data/figures.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "model/portable.h"

namespace hullcheck {
namespace {

using Figure = Cloud (*)(int count, Random&);

constexpr double full_turn = 2 * std::numbers::pi;
/// The coordinates of a direction or a corner that someone would type.
constexpr int small = 4;

Xy whole(int x, int y) { return {static_cast<double>(x), static_cast<double>(y)}; }
int side_for(int count) { return 1 + static_cast<int>(std::sqrt(count)); }

Xy small_point(Random& random, int most = small) {
  const int x = random.between(-most, most);
  return whole(x, random.between(-most, most));
}

/// Half of them lie along an axis.
Xy small_direction(Random& random) {
  const Xy any = small_point(random);
  if (any != Xy{} && random.one_in(2)) return any;
  return random.one_in(2) ? Xy{1, 0} : Xy{0, 1};
}

template <class Make>
Cloud each_of(int count, const Make& make) {
  Cloud cloud;
  for (int i = 0; i < count; ++i) cloud.push_back(make(i));
  return cloud;
}

Cloud filled_grid(int count, Random& random) {
  const int width = random.one_in(2) ? side_for(count - 1) : random.between(2, side_for(count) + 1);
  const int height = std::max(2, (count + width - 1) / width);
  const bool is_centred = random.one_in(2);
  return each_of(width * height, [&](int i) {
    return whole(i % width - (is_centred ? width / 2 : 0),
                 i / width - (is_centred ? height / 2 : 0));
  });
}

Cloud on_a_grid(int count, Random& random) {
  const int most = random.between(1, side_for(count) + 1);
  return each_of(count, [&](int) { return small_point(random, most); });
}

/// The pixels of a disc or a diamond, as in an image.
Cloud blob(int count, Random& random) {
  const int radius = std::max(1, side_for(count) / 2);
  const bool is_round = random.one_in(2);
  Cloud cloud;
  for (int y = -radius; y <= radius; ++y) {
    for (int x = -radius; x <= radius; ++x) {
      if (is_round ? x * x + y * y <= radius * radius : std::abs(x) + std::abs(y) <= radius)
        cloud.push_back(whole(x + radius, y + radius));
    }
  }
  return cloud;
}

Cloud line(int count, Random& random) {
  const Xy from = random.one_in(2) ? Xy{} : small_point(random);
  const Xy way = small_direction(random);
  const int longest_step = random.pick({0, 1, count, count * count});
  return each_of(count, [&](int i) {
    const int step = longest_step == 0 ? i : random.between(-longest_step, longest_step);
    return Xy{from[0] + step * way[0], from[1] + step * way[1]};
  });
}

Cloud line_and_a_stray(int count, Random& random) {
  Cloud cloud = line(std::max(count - 1, 2), random);
  cloud.push_back(small_point(random));
  return cloud;
}

/// A box or a few corners, with the edges cut into equal steps.
Cloud outline_with_edges(int count, Random& random) {
  const double width = random.between(1, small);
  const double height = random.between(1, small);
  const Cloud corners =
      random.one_in(2)
          ? Cloud{{-width, -height}, {width, -height}, {width, height}, {-width, height}}
          : each_of(random.between(3, small + 1), [&](int) { return small_point(random); });
  const int steps = std::max(2, count / static_cast<int>(corners.size()));
  const bool has_all = random.one_in(2);
  Cloud cloud;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Xy& p = corners[i];
    const Xy& q = corners[(i + 1) % corners.size()];
    for (int k = 0; k < steps; ++k) {
      const int at = has_all || k == 0 ? k : random.between(0, steps);
      cloud.push_back({p[0] * (steps - at) + q[0] * at, p[1] * (steps - at) + q[1] * at});
    }
  }
  return cloud;
}

Cloud two_rows(int count, Random& random) {
  const int offset = random.between(0, 1);
  return each_of(count, [&](int i) { return whole(i - i % 2 + i % 2 * offset, i % 2); });
}

/// Rays from one centre, so that many points have one angle around it.
Cloud spokes(int count, Random& random) {
  const Cloud ways =
      each_of(random.between(2, small), [&](int) { return small_direction(random); });
  const int least = random.one_in(2) ? 0 : -side_for(count);
  return each_of(count, [&](int i) {
    const Xy& way = random.pick(ways);
    const int step = i == 0 ? 0 : random.between(least, side_for(count));
    return Xy{step * way[0], step * way[1]};
  });
}

Cloud parabola(int count, Random& random) {
  const int first = random.one_in(2) ? 0 : -count / 2;
  return each_of(count, [&](int i) { return whole(first + i, (first + i) * (first + i)); });
}

/// By cos and sin. It may end where it began, or nearly so, and be an ellipse or a short arc.
Cloud circle(int count, Random& random) {
  const double sweep = random.pick({full_turn, full_turn, full_turn, full_turn / 2, 0.1, 1e-6});
  const double squeeze = random.pick({1.0, 1.0, 1.0, 0.5, 1e-3, 1e-9});
  const int steps = std::max(1, count - random.between(0, 1));
  Cloud cloud = each_of(count, [&](int i) {
    return Xy{portable::cos(sweep * i / steps), squeeze * portable::sin(sweep * i / steps)};
  });
  if (random.one_in(small)) cloud.push_back({0, 0});
  return cloud;
}

Cloud scatter(int count, Random& random) {
  const double from = random.one_in(2) ? 0 : -0.5;
  return each_of(count, [&](int) {
    return Xy{from + random_fraction(random), from + random_fraction(random)};
  });
}

/// A few places, each many times, as from a sensor that stands still.
Cloud with_repeats(int count, Random& random) {
  const Cloud places = each_of(random.between(1, small), [&](int) { return small_point(random); });
  return each_of(count, [&](int) { return random.pick(places); });
}

/// A walk along the axes, as a staircase or a traced contour is.
Cloud walk(int count, Random& random) {
  const int least = random.one_in(2) ? 1 : -1;
  Xy at{};
  return each_of(count, [&](int i) {
    at.at(static_cast<std::size_t>(i % 2)) += random.between(least, 2);
    return at;
  });
}

}  // namespace

Cloud random_figure(std::size_t count, Random& random) {
  const Figure figure = random.pick<Figure>({filled_grid,
                                             filled_grid,
                                             on_a_grid,
                                             on_a_grid,
                                             on_a_grid,
                                             blob,
                                             line,
                                             line,
                                             line_and_a_stray,
                                             outline_with_edges,
                                             outline_with_edges,
                                             outline_with_edges,
                                             two_rows,
                                             spokes,
                                             parabola,
                                             circle,
                                             circle,
                                             scatter,
                                             with_repeats,
                                             walk});
  Cloud cloud = figure(static_cast<int>(count), random);
  // Some figures have a least size.
  while (count <= 3 && cloud.size() > count)
    cloud.erase(cloud.begin() + static_cast<std::ptrdiff_t>(random.below(cloud.size())));
  return cloud;
}

Cloud measured_line(std::size_t count, Random& random) {
  const double angle = full_turn * random_fraction(random);
  const double length = random.pick({1, 10, 1000});
  // Differences of coordinates are rounded most where the line passes near the origin.
  const double offset = random.one_in(2) ? 0 : length * random_fraction(random) / small;
  return each_of(static_cast<int>(count), [&](int) {
    const double along = length * (random_fraction(random) - 0.5);
    return Xy{along * portable::cos(angle), along * portable::sin(angle) + offset};
  });
}

double random_fraction(Random& random) {
  constexpr int digits = std::numeric_limits<double>::digits;
  constexpr int spare_bits = std::numeric_limits<std::uint64_t>::digits - digits;
  return std::ldexp(static_cast<double>(random.word() >> spare_bits), -digits);
}

}  // namespace hullcheck
