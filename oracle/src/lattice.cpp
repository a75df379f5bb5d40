#include <oracle/lattice.h>
#include <oracle/operations.h>

#include <algorithm>

namespace oracle {
namespace {

using Points = std::vector<Point>;

mpz_class rounded_down(const mpq_class& value) {
  mpz_class result;
  mpz_fdiv_q(result.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
  return result;
}

/// The lattice, as it is seen from `origin` along two vectors that span it.
struct Frame {
  Ray origin;
  Ray along;
  Ray up;

  [[nodiscard]] Ray at(const mpz_class& s, const mpz_class& t) const {
    return {origin.x + s * along.x + t * up.x, origin.y + s * along.y + t * up.y};
  }
};

Ray reversed(const Ray& ray) { return {-ray.x, -ray.y}; }

/// Adds the vertices of the upper hull of the points (s, ⌊(slope·s + start) / unit⌋), for s from 0
/// to `length`, and a few more of those points. A shear makes the line a gentle staircase. Only the
/// first point of each stair matters, and those lie under a line of the same sort, seen sideways.
void add_summits(Frame frame, mpz_class slope, mpz_class start, mpz_class unit, mpz_class length,
                 Points& points) {
  mpz_class whole;
  while (true) {
    mpz_fdiv_qr(whole.get_mpz_t(), slope.get_mpz_t(), slope.get_mpz_t(), unit.get_mpz_t());
    frame.along = {frame.along.x + whole * frame.up.x, frame.along.y + whole * frame.up.y};
    if (2 * slope > unit) {  // From the other end it is at most half as steep, after a shear.
      frame = {frame.at(length, 0), reversed(frame.along), frame.up};
      start += slope * length;
      slope = -slope;
      continue;
    }
    mpz_fdiv_qr(whole.get_mpz_t(), start.get_mpz_t(), start.get_mpz_t(), unit.get_mpz_t());
    frame.origin = frame.at(0, whole);
    const mpz_class stairs = (slope * length + start) / unit;
    for (const Ray& end : {frame.origin, frame.at(length, stairs)})
      points.push_back({end.x, end.y});
    if (stairs == 0) return;
    frame = {frame.at(0, 1), frame.up, reversed(frame.along)};
    start -= unit;
    unit = std::exchange(slope, -unit);
    length = stairs - 1;
  }
}

/// The integer points of a bounded set, by their columns.
class Columns {
 public:
  explicit Columns(const Set& set) : set_(set) {
    for (const Point& vertex : set.vertices()) cuts_.push_back(vertex.x);
    std::ranges::sort(cuts_);
  }

  /// Of the highest and the lowest point in each column from `first` to `last`, those that are in
  /// the set and may be vertices of their hull. If the set has a point there, they have one.
  [[nodiscard]] Points summits(const mpz_class& first, const mpz_class& last) const {
    Points points;
    for (std::size_t i = 0; i < cuts_.size(); ++i) {
      const mpq_class& left = cuts_[i == 0 ? 0 : i - 1];
      const mpz_class from = std::max<mpz_class>(first, -rounded_down(-left));
      const mpz_class to = std::min(last, rounded_down(cuts_[i]));
      if (from > to) continue;
      for (const int side : {1, -1}) {
        const auto& [a, b, c] = nearest_row(mpq_class(from + to) / 2, side);
        add_summits({{from, 0}, {1, 0}, {0, side}}, -a, c - a * from, abs(b), to - from, points);
      }
    }
    std::erase_if(points, [&](const Point& point) { return !set_.contains(point); });
    return points;
  }

  [[nodiscard]] mpz_class end(int side) const {
    return side > 0 ? rounded_down(cuts_.back()) : -rounded_down(-cuts_.front());
  }

  /// The outermost column on that side with a point. The column `inner` has one.
  [[nodiscard]] mpz_class outermost(int side, mpz_class inner) const {
    mpz_class outer = end(side);
    for (mpz_class reach = 1; inner != outer; reach *= 2) {
      const mpz_class middle =
          outer - side * std::min<mpz_class>(reach - 1, (abs(outer - inner) - 1) / 2);
      const Points found = summits(std::min(middle, outer), std::max(middle, outer));
      if (found.empty()) outer = middle - side;
      for (const Point& point : found)
        inner = side * point.x > side * inner ? point.x.get_num() : inner;
    }
    return inner;
  }

 private:
  [[nodiscard]] const Row& nearest_row(const mpq_class& x, int side) const {
    const Row* nearest = nullptr;
    mpq_class least;
    for (const Row& row : set_.rows()) {
      if (sgn(row.b) != side) continue;
      mpq_class height = (row.c - row.a * x) / abs(row.b);
      if (nearest == nullptr || height < least)
        std::tie(nearest, least) = std::pair(&row, std::move(height));
    }
    return *nearest;
  }

  const Set& set_;
  std::vector<mpq_class> cuts_;  ///< Between two of them, each side has one row.
};

/// Each integer point of `set` is one of this, plus whole multiples of the rays.
Set one_period_of(const Set& set) {
  Set period(Generators{set.generators().points, {}});
  for (const auto& [x, y] : set.rays()) period = sum(period, Set(Generators{{{0, 0}, {x, y}}, {}}));
  return period;
}

bool is_whole(const Homogeneous& point) { return point.x % point.w == 0 && point.y % point.w == 0; }

}  // namespace

std::optional<Point> integer_point(const Set& set) {
  if (set.kind() == Kind::empty) return std::nullopt;
  const Set period = one_period_of(set);
  const Columns columns(period);
  const Points points = columns.summits(columns.end(-1), columns.end(1));
  return points.empty() ? std::nullopt : std::optional(points.front());
}

Set integer_hull(const Set& set) {
  if (std::ranges::all_of(set.corners(), is_whole)) return set;
  const Set period = one_period_of(set);
  const Columns columns(period);
  const Points some = columns.summits(columns.end(-1), columns.end(1));
  if (some.empty()) return Set(Generators{});
  const auto [left, right] = std::ranges::minmax_element(some, {}, &Point::x);
  // An empty column between two that are not lies inside the hull of those, and so hides no vertex.
  return Set(Generators{columns.summits(columns.outermost(-1, left->x.get_num()),
                                        columns.outermost(1, right->x.get_num())),
                        set.rays()});
}

}  // namespace oracle
