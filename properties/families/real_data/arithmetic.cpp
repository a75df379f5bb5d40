#include "real_data/arithmetic.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numbers>

#include "model/floating.h"
#include "model/portable.h"

namespace hullcheck {
namespace {

constexpr double pi = std::numbers::pi;
constexpr double degree = pi / 180;

/// The double that a compiler makes of this decimal.
double decimal(double digits, int exponent) {
  const std::string text = fmt::format("{:.0f}e{}", digits, exponent);
  double value = 0;
  std::from_chars(text.data(), text.data() + text.size(), value);
  return value;
}

double size_of(const Cloud& cloud) {
  double most = 0;
  for (const auto& [x, y] : cloud) most = std::max({most, std::fabs(x), std::fabs(y)});
  return most == 0 ? 1 : most;
}

class Computer {
 public:
  Computer(Cloud cloud, Numbers numbers, const Range& range, Random& random)
      : cloud_(std::move(cloud)),
        numbers_(numbers),
        range_(range),
        random_(random),
        // Data in floats is as often computed in doubles, and only stored so.
        working_type_(numbers == Numbers::floats && random.one_in(2) ? numbers : Numbers::doubles) {
  }

  Cloud result() && {
    change_numbers([&](double value) { return in_type(numbers_, value); });
    return std::move(cloud_);
  }

  void apply(Arithmetic arithmetic) {
    switch (arithmetic) {
      case Arithmetic::turned:
        return turn(any_angle());
      case Arithmetic::scaled:
        return scale();
      case Arithmetic::shifted:
        return shift(any_offset(), 1);
      case Arithmetic::interpolated:
        return interpolate();
      case Arithmetic::two_routes:
        return take_a_second_route();
      case Arithmetic::accumulated:
        return accumulate();
      case Arithmetic::typed:
        return type_in({0, 0}, random_.between(1, 3));
      case Arithmetic::typed_far:
        return type_in_far();
      case Arithmetic::noisy:
        return add_noise();
      case Arithmetic::narrowed:
        scale();
        return change_numbers([](double value) { return in_type(Numbers::floats, value); });
      case Arithmetic::powers_of_ten:
        return mix_magnitudes();
      case Arithmetic::at_range_ends:
        return go_to_an_end();
      case Arithmetic::exact:
        return;
    }
  }

 private:
  [[nodiscard]] double rounded(double value) const { return in_type(working_type_, value); }

  template <class Change>
  void change_numbers(const Change& change) {
    for (Xy& point : cloud_) point = {change(point[0]), change(point[1])};
  }

  /// A quarter turn leaves a residue where zero is meant, and an eighth makes near ties.
  double any_angle() {
    constexpr int degrees = 360;
    return random_.pick({pi / 2 * random_.between(1, 4), pi / 4 * random_.between(1, 7),
                         pi / 6 * random_.between(1, 11), degree * random_.between(1, degrees),
                         2 * pi * random_fraction(random_), 2 * pi * random_fraction(random_),
                         decimal(1, -random_.between(1, 16))});
  }

  void turn(double angle) {
    const double cos = rounded(portable::cos(angle));
    const double sin = rounded(portable::sin(angle));
    for (auto& [x, y] : cloud_) {
      const double new_x = rounded(rounded(cos * x) - rounded(sin * y));
      y = rounded(rounded(sin * x) + rounded(cos * y));
      x = new_x;
    }
  }

  /// Changes of unit, such as from inches or into radians, and any others.
  double any_factor() {
    constexpr double any_up_to = 100;
    return random_.pick({0.1, 0.1, 0.01, 1 / 3.0, 1 / 7.0, 2.54, 0.3048, degree,
                         std::numbers::sqrt2, decimal(1, random_.between(-9, 9)),
                         any_up_to * random_fraction(random_),
                         any_up_to * random_fraction(random_)});
  }

  void scale() {
    const double along_x = rounded(any_factor());
    const double along_y = random_.one_in(4) ? rounded(any_factor()) : along_x;
    for (auto& [x, y] : cloud_)
      std::tie(x, y) = std::pair(rounded(x * along_x), rounded(y * along_y));
  }

  /// From a fraction of the figure to so far off that few digits are left for it.
  Xy any_offset() {
    const int digits = numbers_ == Numbers::floats ? 5 : 13;
    const double size =
        size_of(cloud_) * decimal(1, random_.one_in(2) ? 0 : random_.between(-1, digits));
    const auto along = [&] {
      const int sign = random_.sign();
      return rounded(sign * size * random_.pick({0.1, 1.0, 2.0, 2 * random_fraction(random_)}));
    };
    return {along(), along()};
  }

  void shift(const Xy& offset, int sign) {
    for (auto& [x, y] : cloud_)
      std::tie(x, y) = std::pair(rounded(x + sign * offset[0]), rounded(y + sign * offset[1]));
  }

  /// Half of the points give way to ones between neighbours, by either of the usual formulas.
  void interpolate() {
    if (random_.one_in(2)) scale();
    const std::size_t count = cloud_.size();
    const std::size_t kept =
        std::min(count, random_.one_in(2) ? 2 + random_.below(3) : (count + 1) / 2);
    random_.shuffle(cloud_);
    for (std::size_t i = kept; i < std::max(count, kept + 1); ++i) {
      const std::size_t from = random_.below(kept);
      const Xy p = cloud_[from];
      const Xy q = cloud_[(from + 1) % kept];
      const double t = rounded(
          random_.pick({0.5, 1 / 3.0, random_.between(0, 10) / 10.0, random_fraction(random_)}));
      const bool weighs_both = random_.one_in(2);
      const auto between = [&](double a, double b) {
        return rounded(weighs_both ? rounded(rounded(1 - t) * a) + rounded(t * b)
                                   : a + rounded(t * rounded(b - a)));
      };
      cloud_.resize(std::max(cloud_.size(), i + 1));
      cloud_[i] = {between(p[0], q[0]), between(p[1], q[1])};
    }
  }

  /// Some points come again, after a way there and back that should have changed nothing.
  void take_a_second_route() {
    if (random_.one_in(2)) apply(random_.pick({Arithmetic::scaled, Arithmetic::turned}));
    const Cloud direct = cloud_;
    if (random_.one_in(2)) {
      const double angle = any_angle();
      turn(angle);
      turn(random_.one_in(2) ? -angle : 2 * pi - angle);
    } else if (random_.one_in(2)) {
      const Xy offset{rounded(any_factor()), rounded(any_factor())};
      shift(offset, 1);
      shift(offset, -1);
    } else {
      const double factor = rounded(any_factor());
      change_numbers([&](double value) { return rounded(rounded(value * factor) / factor); });
    }
    const std::size_t again_one_in = 1 + random_.below(3);
    for (const Xy& point : direct) {
      if (random_.one_in(again_one_in)) cloud_.push_back(point);
    }
  }

  /// A loop adds a step again and again, where a product was meant.
  void accumulate() {
    constexpr double most_steps = 200;
    const double step = rounded(random_.pick({0.1, 0.2, 0.01, 1 / 3.0, 0.7}));
    const int start = random_.one_in(2) ? 0 : random_.between(1, 10);
    change_numbers([&](double value) {
      const double steps = std::fabs(value) + start;
      if (steps > most_steps || value != std::round(value) || random_.one_in(4))
        return rounded(value * step);
      double sum = rounded(-start * step);
      for (int i = 0; i < steps; ++i) sum = rounded(sum + step);
      return std::copysign(1.0, value) * sum;
    });
  }

  /// The figure is in units of the last of so many `decimals`, and starts at `origin`.
  void type_in(const Xy& origin, int decimals) {
    const double unit =
        size_of(cloud_) <= 2 ? decimal(1, random_.between(0, 3)) : random_.pick({1, 1, 3, 5, 25});
    const double per_one = decimal(1, decimals);
    for (auto& [x, y] : cloud_) {
      x = decimal(std::round(origin[0] * per_one) + std::round(x * unit), -decimals);
      y = decimal(std::round(origin[1] * per_one) + std::round(y * unit), -decimals);
    }
  }

  /// Degrees of longitude and latitude, metres on a map's grid, or pixels.
  void type_in_far() {
    struct Survey {
      Xy extent;
      int decimals;
    };
    constexpr std::array<Survey, 4> surveys{
        {{{180, 90}, 6}, {{180, 90}, 4}, {{8e5, 9e6}, 2}, {{4e3, 3e3}, 1}}};
    const auto& [extent, decimals] = numbers_ == Numbers::floats && random_.one_in(2)
                                         ? surveys.back()
                                         : surveys.at(random_.below(surveys.size()));
    const auto within = [&](double most) {
      const int sign = random_.sign();
      return sign * most * random_fraction(random_);
    };
    type_in({within(extent[0]), within(extent[1])}, decimals);
  }

  /// In the last places of each number, or in those of the whole figure, which moves zeros too.
  void add_noise() {
    constexpr int most_places = 3;
    if (random_.one_in(2)) apply(random_.pick({Arithmetic::scaled, Arithmetic::shifted}));
    const std::size_t noisy_one_in = 1 + random_.below(4);
    const bool is_of_figure = random_.one_in(2);
    const double last_place =
        std::ldexp(size_of(cloud_), -static_cast<int>(float_type(numbers_).precision));
    const double unit = last_place * random_.pick({0.25, 1.0, 1.0, 16.0, 1e3});
    for (std::size_t i = 0, again = random_.below(3); i < again; ++i)
      cloud_.push_back(Xy(random_.pick(cloud_)));
    change_numbers([&](double value) {
      if (!random_.one_in(noisy_one_in)) return value;
      const int places = random_.between(-most_places, most_places);
      if (is_of_figure || value == 0) return value + places * unit;
      value = in_type(numbers_, value);
      for (int i = 0; i < std::abs(places); ++i)
        value = neighbour(numbers_, value, places < 0 ? -1 : 1);
      return value;
    });
  }

  /// The whole figure, each axis or single numbers get a power of ten from all over the range.
  void mix_magnitudes() {
    constexpr int usual = 6;
    const int highest =
        static_cast<int>(std::floor(portable::log10(range_.most / size_of(cloud_))));
    const int lowest =
        std::min(highest, static_cast<int>(std::ceil(portable::log10(range_.least))));
    const auto exponent = [&] {
      return random_.one_in(2) ? random_.between(lowest, highest)
                               : std::clamp(random_.between(-usual, usual), lowest, highest);
    };
    const int of_x = exponent();
    const std::array exponents{of_x, random_.one_in(3) ? exponent() : of_x};
    const bool has_outliers = random_.one_in(3);
    for (Xy& point : cloud_) {
      for (std::size_t axis = 0; axis < 2; ++axis) {
        double& value = point.at(axis);
        const int own = has_outliers && random_.one_in(4) ? exponent() : exponents.at(axis);
        value = value == std::round(value) ? decimal(value, own) : value * decimal(1, own);
      }
    }
  }

  /// The figure fills the range, is as small as that allows, or lies in its far corner.
  void go_to_an_end() {
    if (random_.one_in(2)) turn(any_angle());
    const double size = size_of(cloud_);
    if (random_.one_in(3))
      return change_numbers([&](double value) { return value * range_.least; });
    if (random_.one_in(2))
      return change_numbers([&](double value) { return value / size * range_.most; });
    const double below = range_.most - neighbour(numbers_, in_type(numbers_, range_.most), -1);
    const double step =
        std::min(is_floating(numbers_) ? below : std::max(below, 1.0), range_.most / size / 2);
    const std::array signs{random_.sign(), random_.sign()};
    const bool takes_both_sides = random_.one_in(2);
    for (Xy& point : cloud_) {
      const int side = takes_both_sides ? random_.sign() : 1;
      for (std::size_t axis = 0; axis < 2; ++axis)
        point.at(axis) = side * signs.at(axis) * (range_.most - (size + point.at(axis)) * step);
    }
  }

  Cloud cloud_;
  Numbers numbers_;
  Range range_;
  Random& random_;
  Numbers working_type_;
};

}  // namespace

const std::vector<Arithmetic>& usual_arithmetic() {
  using enum Arithmetic;
  static const std::vector all{
      exact,  exact,     exact,        turned,       turned,     turned,        turned,
      scaled, shifted,   interpolated, interpolated, two_routes, two_routes,    accumulated,
      typed,  typed_far, noisy,        noisy,        narrowed,   powers_of_ten, at_range_ends};
  return all;
}

Cloud computed(Cloud cloud, Arithmetic arithmetic, Numbers numbers, const Range& range,
               Random& random) {
  using enum Arithmetic;
  Computer computer(std::move(cloud), numbers, range, random);
  // A placement in a scene is most often a scaling, a turn and a shift.
  const bool is_placement = arithmetic == turned;
  if (is_placement && random.one_in(3)) computer.apply(scaled);
  computer.apply(arithmetic);
  if (is_placement && random.one_in(2)) computer.apply(shifted);
  const bool may_go_on =
      arithmetic == interpolated || arithmetic == scaled || arithmetic == shifted;
  if (may_go_on && random.one_in(3)) computer.apply(random.pick({turned, shifted, noisy}));
  return std::move(computer).result();
}

Cloud moved_copy(Cloud cloud, Random& random) {
  double size = 0;
  for (const auto& [x, y] : cloud)
    size = std::max({size, std::fabs(x - cloud[0][0]), std::fabs(y - cloud[0][1])});
  // The least power of two that is at least the size.
  const double far = size == 0 ? 1 : std::ldexp(2.0, std::ilogb(std::nextafter(size, 0)));
  const double step = random.pick({far * 4, far, far / 2, far / 64, far / (1 << 20)});
  const Xy way = random.pick<Xy>({{1, 0}, {0, 1}, {1, 1}, {-2, 1}});
  for (auto& [x, y] : cloud) std::tie(x, y) = std::pair(x + step * way[0], y + step * way[1]);
  return cloud;
}

double in_type(Numbers numbers, double value) {
  const double greatest = float_type(numbers).greatest;
  value = std::isnan(value) ? 0 : std::clamp(value, -greatest, greatest);
  return numbers == Numbers::floats ? static_cast<float>(value) : value;
}

}  // namespace hullcheck
