#include <oracle/distances.h>

#include <algorithm>

namespace oracle {
namespace {

mpq_class along(const Row& normal, const Point& point) {
  return normal.a * point.x + normal.b * point.y;
}

/// Whether the line from `point` along `way`, which passes through the polygon of `rows`, has left
/// it for good at `point`. Of the rows that face that way, each stops the line sooner than the
/// last, and then each later, so a binary search finds the one through which it leaves.
bool has_left(const Point& point, const Row& way, const Rows& rows) {
  const auto place_of = [&](const Row& normal) {
    return static_cast<std::size_t>(std::ranges::upper_bound(rows, normal, direction_less) -
                                    rows.begin());
  };
  const auto speed = [&](const Row& row) -> mpz_class { return row.a * way.a + row.b * way.b; };
  const auto at = [&](std::size_t i) -> const Row& { return rows[i % rows.size()]; };
  const auto time_to = [&](const Row& row) -> mpq_class {
    return (row.c - along(row, point)) / speed(row);
  };
  std::size_t first = place_of({way.b, -way.a, 0});
  std::size_t last = place_of({-way.b, way.a, 0}) + rows.size() - 1;
  if (last >= first + rows.size()) last -= rows.size();
  if (speed(at(last)) == 0) --last;
  while (first < last) {
    const std::size_t middle = (first + last) / 2;
    if (time_to(at(middle + 1)) < time_to(at(middle))) {
      first = middle + 1;
    } else {
      last = middle;
    }
  }
  return time_to(at(first)) <= 0;
}

/// Whether the segment from `p` to `q` has a point in the interior of the polygon `core`.
bool cuts(const Point& p, const Point& q, const Set& core) {
  const mpq_class a = q.y - p.y;
  const mpq_class b = p.x - q.x;
  const Row right{a.get_num() * b.get_den(), b.get_num() * a.get_den(), 0};
  for (const Row& side : {right, Row{-right.a, -right.b, 0}}) {
    if (core.maximum(side.a, side.b) <= along(side, p)) return false;
  }
  return !has_left(p, {-right.b, right.a, 0}, core.rows()) &&
         !has_left(q, {right.b, -right.a, 0}, core.rows());
}

/// How often `ring` goes counter-clockwise round `centre`, which is not on it.
int winding(const std::vector<Point>& ring, const Point& centre) {
  int turns = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point& p = ring[i];
    const Point& q = ring[(i + 1) % ring.size()];
    const int climb = static_cast<int>(q.y > centre.y) - static_cast<int>(p.y > centre.y);
    if (climb == sgn((q.x - p.x) * (centre.y - p.y) - (q.y - p.y) * (centre.x - p.x)))
      turns += climb;
  }
  return turns;
}

/// A ring that keeps to the boundary may still walk back along it, and so lie on itself.
std::optional<Point> turning_back(std::vector<Point> ring) {
  ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
  if (ring.front() == ring.back()) ring.pop_back();
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point& p = ring[i];
    const Point& q = ring[(i + 1) % ring.size()];
    const Point& r = ring[(i + 2) % ring.size()];
    const Point in{q.x - p.x, q.y - p.y};
    const Point out{r.x - q.x, r.y - q.y};
    if (in.x * out.y == in.y * out.x && in.x * out.x + in.y * out.y < 0) return q;
  }
  return std::nullopt;
}

/// Along an axis, a convex ring goes from its least to its greatest and back. This is a point from
/// which it goes the wrong way by more than `slack`.
std::optional<Point> going_back(std::vector<Point> ring, mpq_class Point::*axis,
                                const mpq_class& slack) {
  std::ranges::rotate(ring, std::ranges::min_element(ring, {}, axis));
  const auto greatest = std::ranges::max_element(ring, {}, axis);
  auto furthest = ring.begin();
  for (auto at = ring.begin(); at != ring.end(); ++at) {
    const mpq_class progress = ((*at).*axis - (*furthest).*axis) * (at <= greatest ? 1 : -1);
    if (progress < -slack) return *furthest;
    if (progress > 0) furthest = at;
  }
  return std::nullopt;
}

}  // namespace

mpq_class extent(std::span<const Set> sets, const mpq_class& least) {
  mpq_class most = least;
  for (const Set& set : sets) {
    if (set.kind() == Kind::polygon) {
      for (const auto& [a, b] : {std::pair{1, 0}, {0, 1}, {-1, 0}, {0, -1}})
        most = std::max(most, set.maximum(a, b).value_or(0));
      continue;
    }
    const std::vector<Point> vertices = set.vertices();
    for (const auto& [x, y] : vertices) most = std::max<mpq_class>({most, abs(x), abs(y)});
    if (!vertices.empty() || set.kind() == Kind::empty) continue;
    for (const auto& [a, b, c] : set.rows())
      most = std::max<mpq_class>(most, mpq_class(abs(c)) / (abs(a) + abs(b)));
  }
  return most;
}

Set core_of(const Set& set, const mpq_class& slack) {
  Rows narrowed;
  for (const auto& [a, b, c] : set.rows()) {
    const mpz_class& scale = slack.get_den();
    narrowed.push_back({a * scale, b * scale, c * scale - slack.get_num() * (abs(a) + abs(b))});
  }
  return Set(narrowed);
}

std::optional<Point> ring_witness(const std::vector<Point>& ring, const Set& hull,
                                  const mpq_class& slack) {
  const Set core = core_of(hull, slack);
  if (core.dimension() < 2) return std::nullopt;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point& p = ring[i];
    const Point& q = ring[(i + 1) % ring.size()];
    if (cuts(p, q, core)) return Point{(p.x + q.x) / 2, (p.y + q.y) / 2};
  }
  const std::vector<Point> corners = core.vertices();
  const Point centre{(corners[0].x + corners[1].x + corners[2].x) / 3,
                     (corners[0].y + corners[1].y + corners[2].y) / 3};
  if (std::abs(winding(ring, centre)) != 1) return ring.front();
  if (slack == 0) return turning_back(ring);
  const std::optional<Point> along_x = going_back(ring, &Point::x, 2 * slack);
  return along_x ? along_x : going_back(ring, &Point::y, 2 * slack);
}

}  // namespace oracle
