#include "real_data/float_moves.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>
#include <numeric>

#include "model/floating.h"
#include "real_data/arithmetic.h"
#include "real_data/misleading.h"

namespace hullcheck {

namespace {

/// A list of this many is not made to grow by more than one at a time.
constexpr std::size_t most_to_double = 2500;

/// Cutting each edge here, from both ends, makes a polygon into a smooth curve.
constexpr double quarter = 0.25;

/// The steps that the moves are made of.
class Strides {
 public:
  Strides(Numbers numbers, Random& random) : numbers_(numbers), random_(random) {}

  /// Of either sign and below 1: most often not far below, and at times below the last digit.
  double share() {
    constexpr int usual_bits = 5;
    const int bits =
        random_.one_in(3) ? static_cast<int>(float_type(numbers_).precision) : usual_bits;
    const int exponent = -random_.between(0, bits);
    return std::ldexp(2 * random_fraction(random_) - 1, exponent);
  }

  /// Above 0, and most often near 1.
  double factor() {
    constexpr double far_bits = 20;
    const double bits = random_.one_in(4) ? far_bits : 2;
    return std::exp2(bits * share());
  }

  /// A few last digits away.
  double nudged(double value) {
    constexpr int most_digits_away = 3;
    const int sign = random_.sign();
    for (int places = random_.between(1, most_digits_away); places > 0; --places)
      value = numbers_ == Numbers::integer ? value + sign : neighbour(numbers_, value, sign);
    return value;
  }

 private:
  Numbers numbers_;
  Random& random_;
};

template <class Item>
void insert_anywhere(std::vector<Item>& items, Item item, Random& random) {
  items.insert(items.begin() + static_cast<std::ptrdiff_t>(random.below(items.size() + 1)), item);
}

/// One item, or at times many in a row.
template <class Item>
void drop_some(std::vector<Item>& items, Random& random) {
  if (items.size() < 2) return;
  const std::size_t count = random.one_in(3) ? 1 + random.below(items.size() / 2) : 1;
  const auto first =
      items.begin() + static_cast<std::ptrdiff_t>(random.below(items.size() - count + 1));
  items.erase(first, first + static_cast<std::ptrdiff_t>(count));
}

/// Coordinates in which `from` is (0, 0) and `to` is (1, 0).
struct Chord {
  Xy from;
  Xy to;

  [[nodiscard]] Xy at(double along, double across) const {
    const Xy way{to[0] - from[0], to[1] - from[1]};
    return {from[0] + (along * way[0] - across * way[1]),
            from[1] + (along * way[1] + across * way[0])};
  }

  [[nodiscard]] double length() const { return std::hypot(to[0] - from[0], to[1] - from[1]); }

  [[nodiscard]] Xy place_of(const Xy& point) const {
    const double unit = length();
    const Xy way{(to[0] - from[0]) / unit, (to[1] - from[1]) / unit};
    const Xy offset{(point[0] - from[0]) / unit, (point[1] - from[1]) / unit};
    return {offset[0] * way[0] + offset[1] * way[1], offset[1] * way[0] - offset[0] * way[1]};
  }
};

double apart(const Xy& p, const Xy& q) { return std::fabs(p[0] - q[0]) + std::fabs(p[1] - q[1]); }

/// Of the largest coordinate, or 0 if all are zero.
int exponent_of(const Cloud& points) {
  double most = 0;
  for (const auto& [x, y] : points) most = std::max({most, std::fabs(x), std::fabs(y)});
  return most == 0 ? 0 : std::ilogb(most);
}

/// The index of a point, most often of one of the first few by their distance from `place`.
std::size_t one_of_the_nearest(const Cloud& cloud, const Xy& place, Random& random) {
  std::vector<std::size_t> order(cloud.size());
  std::iota(order.begin(), order.end(), 0);
  const std::size_t among = std::size_t{1} << random.below(std::bit_width(cloud.size()));
  const auto nth = order.begin() + static_cast<std::ptrdiff_t>(random.below(among));
  std::ranges::nth_element(order, nth, {}, [&](std::size_t i) { return apart(cloud[i], place); });
  return *nth;
}

class PointMover {
 public:
  PointMover(Cloud& cloud, const std::optional<Focus>& focus, Numbers numbers, const Range& range,
             Random& random)
      : cloud_(cloud),
        focus_(focus),
        numbers_(numbers),
        range_(range),
        random_(random),
        steps_(numbers, random) {}

  void move(Aim aim) {
    if (aim == Aim::errors_that_add_up) return encircle();
    if (aim == Aim::misjudged_turns) return mislead();
    using Self = PointMover;
    (this->*random_.pick({&Self::nudge, &Self::wander, &Self::wander, &Self::add_on_the_chord,
                          &Self::add_on_the_chord, &Self::add_near, &Self::drop, &Self::crop,
                          &Self::reorder, &Self::share_a_coordinate, &Self::stretch, &Self::stretch,
                          &Self::shift, &Self::mirror, &Self::subdivide, &Self::magnify,
                          &Self::repeat, &Self::compute}))();
  }

 private:
  std::size_t any_point() {
    return focus_ && !random_.one_in(4) ? one_of_the_nearest(cloud_, focus_->place, random_)
                                        : random_.below(cloud_.size());
  }

  /// From the chosen point to the next in the list, to a near one, or to any.
  Chord any_chord() {
    const Xy from = cloud_[chosen_];
    Cloud others = cloud_;
    std::erase(others, from);
    if (others.empty()) return {from, {2 * from[0] + 1, from[1]}};
    const Xy near = others[one_of_the_nearest(others, from, random_)];
    const Xy to = random_.pick({others[chosen_ % others.size()], near, near, random_.pick(others)});
    return {from, to};
  }

  double perhaps_a_share() { return random_.one_in(2) ? 0 : steps_.share(); }

  void nudge() {
    double& value = cloud_[chosen_].at(random_.below(2));
    value = value == 0 && random_.one_in(2) ? -value : steps_.nudged(value);
  }

  void wander() {
    const double along = perhaps_a_share();
    cloud_[chosen_] = chord_.at(along, along == 0 ? steps_.share() : perhaps_a_share());
  }

  void add_on_the_chord() {
    const double along = random_.pick({0.5, -1.0, random_fraction(random_), steps_.share(),
                                       -steps_.factor(), 1 + steps_.factor()});
    insert_anywhere(cloud_, chord_.at(along, perhaps_a_share()), random_);
  }

  void add_near() {
    const Xy step{steps_.share(), steps_.share()};
    const auto [x, y] = chord_.from;
    const Xy point = random_.pick(
        {Xy{steps_.nudged(x), y}, Xy{x, steps_.nudged(y)}, chord_.at(step[0], step[1])});
    insert_anywhere(cloud_, point, random_);
  }

  void drop() { drop_some(cloud_, random_); }

  /// Keeps what is nearest to the chosen point, and a few others. A short list is quick to judge.
  void crop() {
    constexpr std::size_t others = 3;
    const std::size_t count = cloud_.size();
    const auto distance = [&](const Xy& p) { return apart(p, chord_.from); };
    const double reach = distance(random_.pick(cloud_));
    std::erase_if(
        cloud_, [&](const Xy& p) { return distance(p) > reach && random_.below(count) >= others; });
  }

  void reorder() {
    if (random_.one_in(2)) return random_.shuffle(cloud_);
    std::swap(cloud_[chosen_], cloud_[random_.below(cloud_.size())]);
  }

  void share_a_coordinate() {
    const std::size_t axis = random_.below(2);
    cloud_[chosen_].at(axis) = chord_.to.at(axis);
  }

  /// Along the chord, across it, or both: the whole figure, or only what is near the chord.
  void stretch() {
    const double factor = steps_.factor();
    const Xy factors = random_.pick<Xy>({{factor, factor}, {factor, 1}, {1, factor}});
    const double reach = random_.one_in(2) ? HUGE_VAL : 2 * std::max(1.0, 1 / steps_.share());
    for (Xy& point : cloud_) {
      const auto [along, across] = chord_.place_of(point);
      if (std::hypot(along, across) <= reach)
        point = chord_.at(along * factors[0], across * factors[1]);
    }
  }

  /// By a share of the chord, or of the way to the origin.
  void shift() {
    const Chord by = random_.one_in(2) ? chord_ : Chord{chord_.from, {0, 0}};
    const Xy to = by.at(random_.pick({1.0, 1 - steps_.factor()}), 0);
    for (auto& [x, y] : cloud_)
      std::tie(x, y) = std::pair(x + (to[0] - by.from[0]), y + (to[1] - by.from[1]));
  }

  void mirror() {
    const Xy signs{1.0 * random_.sign(), 1.0 * random_.sign()};
    const bool exchanges = random_.one_in(2);
    for (auto& [x, y] : cloud_) {
      if (exchanges) std::swap(x, y);
      std::tie(x, y) = std::pair(signs[0] * x, signs[1] * y);
    }
  }

  /// Rounds off the corners of the list, with a new point in each gap. A convex curve that is in
  /// order stays one.
  void subdivide() {
    if (cloud_.size() > most_to_double) return drop();
    if (random_.one_in(2)) sort_by_angle();
    const double cut = random_.one_in(2) ? quarter : std::fabs(steps_.share()) / 2;
    Cloud finer;
    for (std::size_t i = 0; i < cloud_.size(); ++i) {
      const Chord edge{cloud_[i], cloud_[(i + 1) % cloud_.size()]};
      finer.insert(finer.end(), {edge.at(cut, 0), edge.at(1 - cut, 0)});
    }
    cloud_ = std::move(finer);
  }

  /// Makes what is near the chord larger, and then fills the gaps, so that its steps stay as short.
  void magnify() {
    const double reach = 2 * std::max(1.0, 1 / std::fabs(steps_.share()));
    const double factor = 1 + random_fraction(random_);
    Cloud places;
    Cloud others;
    for (const Xy& point : cloud_) {
      const Xy place = chord_.place_of(point);
      std::hypot(place[0], place[1]) <= reach ? places.push_back(place) : others.push_back(point);
    }
    if (places.size() > most_to_double) return drop();
    std::ranges::sort(places);
    for (std::size_t i = 0; i + 1 < places.size(); ++i) {
      for (const double along : {quarter, 1 - quarter}) {
        const Xy place = Chord{places[i], places[i + 1]}.at(along, 0);
        others.push_back(chord_.at(factor * place[0], factor * place[1]));
      }
    }
    if (!others.empty()) cloud_ = std::move(others);
  }

  void sort_by_angle() {
    Xy centre{0, 0};
    const auto count = static_cast<double>(cloud_.size());
    for (const auto& [x, y] : cloud_) centre = {centre[0] + x / count, centre[1] + y / count};
    std::ranges::stable_sort(
        cloud_, {}, [&](const Xy& p) { return std::atan2(p[1] - centre[1], p[0] - centre[0]); });
  }

  /// Goes on beyond the chord with steps like it, perhaps on a curve.
  void repeat() {
    constexpr int most_steps = 8;
    const double turn = perhaps_a_share();
    Chord step{chord_.to, chord_.from};
    for (int count = random_.between(1, most_steps); count > 0; --count) {
      step = {step.to, step.at(2, turn)};
      cloud_.push_back(step.to);
    }
  }

  /// Adds many points: a small circle around the chosen one, or a flat ellipse around the chord.
  /// Each step is slight, and all together are somewhat deeper than the tolerance. So a hull that
  /// neglects one step after another ends up too far off.
  void encircle() {
    constexpr std::size_t fewest = 64;
    constexpr double most_doublings_of_the_tolerance = 3;
    // Twice the points come half as often, so that each size gets the same time.
    std::size_t count = fewest;
    while (count < most_to_double && random_.one_in(2)) count *= 2;
    const double beyond = std::exp2(most_doublings_of_the_tolerance * random_fraction(random_));
    const double depth = focus_ ? beyond * focus_->tolerance / chord_.length() : steps_.share();
    const bool is_flat = random_.one_in(2);
    for (std::size_t i = 0; i < count; ++i) {
      const double angle =
          2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(count);
      cloud_.push_back(chord_.at(is_flat ? (1 + std::cos(angle)) / 2 : depth * std::cos(angle),
                                 depth * std::sin(angle)));
    }
  }

  /// Adds three points whose turn is misjudged, and perhaps more on their line. At most a few old
  /// ones stay, so that the three matter. A power of two brings them to the size of those, and
  /// keeps each of their roundings.
  void mislead() {
    constexpr std::size_t few = 3;
    Cloud line = misleading_line(numbers_, random_);
    line.resize(std::tuple_size_v<Corner> + random_.below(few + 1));
    const int power = exponent_of(cloud_) - exponent_of(line) + random_.between(0, 2);
    random_.shuffle(cloud_);
    cloud_.resize(random_.one_in(2) ? 0 : std::min(cloud_.size(), 1 + random_.below(few)));
    for (const auto& [x, y] : line)
      insert_anywhere(cloud_, {std::ldexp(x, power), std::ldexp(y, power)}, random_);
  }

  void compute() {
    const Arithmetic arithmetic = random_.pick(usual_arithmetic());
    cloud_ = computed(std::move(cloud_), arithmetic, numbers_, range_, random_);
  }

  Cloud& cloud_;
  std::optional<Focus> focus_;
  Numbers numbers_;
  Range range_;
  Random& random_;
  Strides steps_;
  std::size_t chosen_ = any_point();
  Chord chord_ = any_chord();
};

enum class RowMove : std::uint8_t { nudge, wander, near_copy, opposite, blend, drop, shift, scale };

}  // namespace

void move_points(Cloud& cloud, Aim aim, const std::optional<Focus>& focus, Numbers numbers,
                 const Range& range, Random& random) {
  PointMover(cloud, focus, numbers, range, random).move(aim);
}

void move_rows(FloatRows& rows, Numbers numbers, Random& random) {
  using enum RowMove;
  Strides steps(numbers, random);
  auto& row = rows[random.below(rows.size())];
  const auto other = random.pick(rows);
  auto copy = row;
  const std::size_t place = random.below(row.size());
  switch (random.pick({nudge, wander, wander, near_copy, opposite, blend, drop, shift, scale})) {
    case nudge:
      row.at(place) = steps.nudged(row.at(place));
      return;
    case wander:
      row.at(place) += steps.share() * (random.one_in(2) ? row : other).at(place);
      return;
    case near_copy:
      copy.at(place) *= 1 + steps.share();
      return insert_anywhere(rows, copy, random);
    case opposite:
      return insert_anywhere(rows, {-row[0], -row[1], -row[2] * (1 + steps.share())}, random);
    case blend: {
      // It goes through the point where the two meet, but for rounding.
      const double weight = steps.share();
      for (std::size_t i = 0; i < row.size(); ++i) copy.at(i) += weight * other.at(i);
      return insert_anywhere(rows, copy, random);
    }
    case drop:
      return drop_some(rows, random);
    case shift: {
      const double size = (1 + std::fabs(row[2] / std::hypot(row[0], row[1]))) * steps.factor();
      const Xy way{size * steps.share(), size * steps.share()};
      for (auto& [a, b, c] : rows) c += a * way[0] + b * way[1];
      return;
    }
    case scale: {
      const double factor = steps.factor();
      for (auto& one : rows) one.at(place) *= factor;
      return;
    }
  }
}

}  // namespace hullcheck
