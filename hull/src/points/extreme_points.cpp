// Throws inner points away, sorts the rest, and scans them as Andrew does.
#include <hull2d/extreme_points.h>

#include <memory>
#include <stdexcept>

#include "points/default_modes.h"
#include "points/octagon.h"
#include "points/slabs.h"
#include "points/sorting.h"

namespace hull2d::points {
namespace {

/// Room for `count` points. A page that is never written to costs nothing.
template <class Number>
class Room {
 public:
  explicit Room(std::size_t count)
      : many_(count > few_.size() ? new Indexed<Number>[count] : nullptr) {}
  Indexed<Number>* data() { return many_ ? many_.get() : few_.data(); }

 private:
  std::array<Indexed<Number>, 2 * few_points> few_;
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): stays uninitialised
  std::unique_ptr<Indexed<Number>[]> many_;
};

template <class Number>
std::vector<std::size_t> find_vertices(std::span<const Xy<Number>> points);

/// From here on, slabs are worth the time that their table takes.
constexpr std::size_t many_points = 4096;

/// The hull of s points of a disc misses a share of about s^(-2/3), so this size of the sample
/// makes it about as large as what is left. The slabs fit the fastest cache.
template <class Number>
Slabs slabs_for(std::span<const Xy<Number>> points) {
  constexpr double step_exponent = 0.4;
  constexpr std::size_t most_slabs = 1024;
  const std::size_t step = static_cast<std::size_t>(std::pow(points.size(), step_exponent) / 2) | 1;
  std::vector<Xy<Number>> sample;
  sample.reserve(points.size() / step + 1);
  for (std::size_t i = 0; i < points.size(); i += step) sample.push_back(points[i]);
  std::vector<Xy<double>> corners;
  for (const std::size_t i : find_vertices<Number>(sample))
    corners.push_back({static_cast<double>(sample[i][0]), static_cast<double>(sample[i][1])});
  return {corners, std::min(sample.size() / 2, most_slabs)};
}

template <class Number>
std::span<Indexed<Number>> keep_outer(std::span<const Xy<Number>> points, Indexed<Number>* kept) {
  if (points.size() >= many_points) {
    if constexpr (std::same_as<Number, double>) {
      return {kept, slabs_for(points).keep_outer_in_lanes(points, kept)};
    } else {
      return {kept, slabs_for(points).keep_outer(points, 0, kept)};
    }
  }
  std::size_t count = 0;
  std::size_t i = 0;
  if (points.size() > few_points) {
    const Octagon octagon(points, static_cast<std::size_t>(std::sqrt(points.size())) / 6 + 1);
    for (; i + 1 < points.size(); i += 2) {
      const Xy<Number> p = points[i];
      const Xy<Number> q = points[i + 1];
      const Mask inside =
          octagon.holds(Lanes{static_cast<double>(p[0]), static_cast<double>(q[0])},
                        Lanes{static_cast<double>(p[1]), static_cast<double>(q[1])});
      kept[count] = {p, i};
      count += static_cast<std::size_t>(inside[0] + 1);
      kept[count] = {q, i + 1};
      count += static_cast<std::size_t>(inside[1] + 1);
    }
  }
  for (; i < points.size(); ++i) kept[count++] = {points[i], i};
  return {kept, count};
}

/// Adds a chain of the hull from `start` up to `end`, without that, through some of `between`.
template <auto turn, class Number, class Iterator>
void add_chain(const Indexed<Number>& start, Iterator first, const Iterator& last,
               const Indexed<Number>& end, Indexed<Number>* stack,
               std::vector<std::size_t>& vertices) {
  Indexed<Number>* top = stack;
  *top = start;
  for (; first != last; ++first) {
    while (top != stack && turn(top[-1].at, top->at, first->at) <= 0) --top;
    *++top = *first;
  }
  while (top != stack && turn(top[-1].at, top->at, end.at) <= 0) --top;
  for (; stack <= top; ++stack) vertices.push_back(stack->index);
}

/// `sorted` is not empty, and `room` is as long.
template <auto turn, class Number>
std::vector<std::size_t> scan(std::span<Indexed<Number>> sorted, Indexed<Number>* room) {
  const Indexed<Number> left = sorted.front();
  const Indexed<Number> right = sorted.back();
  if (left.at == right.at) return {left.index};
  // Those under the chord gather at the start of `sorted`, and those over it in `room`.
  Indexed<Number>* under = sorted.data() + 1;
  Indexed<Number>* over = room;
  for (std::size_t i = 1; i + 1 < sorted.size(); ++i) {
    const Indexed<Number> point = sorted[i];
    const int side = turn(left.at, right.at, point.at);
    *under = *over = point;
    under += static_cast<int>(side < 0);
    over += static_cast<int>(side > 0);
  }
  std::vector<std::size_t> vertices;
  vertices.reserve(static_cast<std::size_t>((under - sorted.data()) + (over - room)) + 1);
  add_chain<turn>(left, sorted.data() + 1, under, right, sorted.data(), vertices);
  add_chain<turn>(right, std::reverse_iterator(over), std::reverse_iterator(room), left,
                  sorted.data(), vertices);
  return vertices;
}

bool are_near(std::span<const Indexed<std::int64_t>> points) {
  constexpr std::int64_t limit = std::int64_t{1} << 62;
  return std::all_of(points.begin(), points.end(), [](const auto& point) {
    return std::max(point.at[0], point.at[1]) < limit &&
           std::min(point.at[0], point.at[1]) >= -limit;
  });
}

template <class Number>
std::vector<std::size_t> find_vertices(std::span<const Xy<Number>> points) {
  if (points.empty()) return {};
  const DefaultModes modes;
  Room<Number> first(points.size());
  const std::span<Indexed<Number>> outer = keep_outer(points, first.data());
  if constexpr (std::same_as<Number, double>) {
    for (const Indexed<double>& point : outer) {
      if (!detail::is_finite(point.at[0]) || !detail::is_finite(point.at[1]))
        throw std::invalid_argument("a coordinate is NaN or infinite");
    }
  }
  Room<Number> second(outer.size());
  const std::span sorted(second.data(), sort_points(outer, second.data()));
  if constexpr (std::same_as<Number, double>) {
    return scan<turn_of_doubles>(sorted, first.data());
  } else {
    return are_near(sorted) ? scan<turn_of_near_words>(sorted, first.data())
                            : scan<turn_of_words>(sorted, first.data());
  }
}

}  // namespace
}  // namespace hull2d::points

std::vector<std::size_t> hull2d::extreme_points(std::span<const std::array<double, 2>> points) {
  return points::find_vertices(points);
}

std::vector<std::size_t> hull2d::extreme_points(
    std::span<const std::array<std::int64_t, 2>> points) {
  return points::find_vertices(points);
}
