#include "rows/padding.h"

#include <algorithm>

#include "rows/maps.h"
#include "rows/ordering.h"

namespace hullcheck {
namespace {

class SpareRows {
 public:
  SpareRows(const Rows& rows, const oracle::Set& set, int largest_factor, Random& random)
      : edges_(set.kind() == Kind::empty ? rows : set.rows()),
        set_(set),
        random_(random),
        largest_factor_(largest_factor),
        favourite_(edges_.empty() ? 0 : random.below(edges_.size())) {
    for (std::size_t i = 0; i < edges_.size() && !meets_next(favourite_); ++i) ++favourite_;
  }

  Row next(Multiplicity sort, std::size_t index) {
    if (edges_.empty()) return {0, 0, random_.between(0, 9)};
    const Row& row = edge(favourite_);
    if (sort == Multiplicity::one_vertex) return tangent(favourite_);
    if (sort == Multiplicity::parallel) return {row.a, row.b, row.c + index + 1};
    if (sort == Multiplicity::collinear) return combination(weight(), row, 0, row);
    // The multiples of a false row are false too, and would hide it.
    if (sort == Multiplicity::late || is_trivial(row)) return around();
    if (random_.one_in(3)) return around();
    Row spare = tangent(random_.below(edges_.size()));
    if (random_.one_in(2)) spare.c += weight();
    return spare;
  }

 private:
  [[nodiscard]] const Row& edge(std::size_t i) const { return edges_[i % edges_.size()]; }
  [[nodiscard]] bool meets_next(std::size_t i) const {
    return edge(i).a * edge(i + 1).b > edge(i).b * edge(i + 1).a;
  }
  int weight() { return random_.between(1, largest_factor_); }

  Row tangent(std::size_t i) {
    const int first = weight();
    return combination(first, edge(i), meets_next(i) ? weight() : 0, edge(i + 1));
  }

  /// A row at a fixed distance from the set. Among such rows alone, nearly each has an edge.
  Row around() {
    Row row{random_.between(-largest_factor_, largest_factor_),
            random_.between(-largest_factor_, largest_factor_), 0};
    std::optional<mpq_class> most = set_.kind() == Kind::empty ? 0 : set_.maximum(row.a, row.b);
    if (!most || row == Row{}) {
      row = tangent(random_.below(edges_.size()));
      most = row.c + weight();
    }
    const int distance = largest_factor_ * largest_factor_;
    row.c = mpz_class(*most) + 1 + sqrt((row.a * row.a + row.b * row.b) * distance * distance);
    return row;
  }

  const Rows& edges_;
  const oracle::Set& set_;
  Random& random_;
  int largest_factor_;
  std::size_t favourite_;
};

class SparePoints {
 public:
  SparePoints(const Generators& set, int grid, Random& random)
      : spread_(set.points), grid_(grid), random_(random) {
    for (const auto& [x, y] : set.rays) {
      const Point last = set.points.back();
      spread_.push_back({last.x + grid * x, last.y + grid * y});
    }
    favourite_ = random.one_in(2) ? 0 : random.below(spread_.size());
  }

  Point next(Multiplicity sort) {
    if (sort == Multiplicity::one_vertex) return at(favourite_);
    if (sort == Multiplicity::parallel) return over_middle();
    if (sort != Multiplicity::mixed) return on_edge(favourite_);
    const std::size_t i = random_.below(spread_.size());
    if (random_.one_in(4)) return random_.one_in(3) ? at(i) : on_edge(i);
    const Point& second = random_.pick(spread_);
    const Point& third = random_.pick(spread_);
    const int j = random_.between(0, grid_);
    return mixture(at(i), j, second, random_.between(0, grid_ - j), third);
  }

 private:
  [[nodiscard]] const Point& at(std::size_t i) const { return spread_[i % spread_.size()]; }

  [[nodiscard]] Point mixture(const Point& p, int j, const Point& q, int k, const Point& r) const {
    return {p.x + (j * (q.x - p.x) + k * (r.x - p.x)) / grid_,
            p.y + (j * (q.y - p.y) + k * (r.y - p.y)) / grid_};
  }

  Point on_edge(std::size_t i) {
    return mixture(at(i), random_.between(0, grid_), at(i + 1), 0, at(i));
  }

  /// On the upright chord through the middle one of three corners.
  Point over_middle() {
    std::array corners{at(0), at(spread_.size() / 3), at(spread_.size() * 2 / 3)};
    std::ranges::sort(corners, point_less);
    const auto& [left, middle, right] = corners;
    if (left.x == right.x) return on_edge(0);
    const mpq_class height =
        left.y + (right.y - left.y) * (middle.x - left.x) / (right.x - left.x) - middle.y;
    return {middle.x, middle.y + mpz_class(height * random_.between(0, grid_) / grid_)};
  }

  Points spread_;
  int grid_;
  Random& random_;
  std::size_t favourite_ = 0;
};

}  // namespace

Rows with_spare_rows(const Rows& rows, const oracle::Set& set, Multiplicity sort, std::size_t count,
                     int largest_factor, Random& random) {
  SpareRows spare(rows, set, largest_factor, random);
  Rows all;
  all.reserve(count + rows.size());
  while (all.size() < count) all.push_back(spare.next(sort, all.size()));
  // If the empty set is written as one false row, that row sometimes stays the only contradiction.
  if (sort == Multiplicity::late && set.kind() == Kind::empty && count >= 2 &&
      (rows.size() > 1 || random.one_in(2))) {
    // No two rows need contradict each other: it takes this one and two that lie anywhere.
    Row last = opposite(combination(1, all[0], 1, all[count / 2]));
    --last.c;
    all.insert(all.end(), rows.size(), last);
  } else {
    all.insert(all.end(), rows.begin(), rows.end());
  }
  return all;
}

Generators with_spare_points(Generators set, int grid, Multiplicity sort, std::size_t count,
                             Random& random) {
  if (set.points.empty()) return set;
  SparePoints spare(set, grid, random);
  Points all;
  all.reserve(count + set.points.size());
  while (all.size() < count) all.push_back(spare.next(sort));
  all.insert(all.end(), set.points.begin(), set.points.end());
  return {std::move(all), std::move(set.rays)};
}

}  // namespace hullcheck
