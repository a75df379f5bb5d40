// Hulls of points in doubles, each with a fault of a kind that is seen in practice. The arguments
// name one and give the size of its fault. It then speaks the protocol of `--points double`.
#include <fmt/format.h>
#include <gmpxx.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <iostream>
#include <map>
#include <sstream>
#include <vector>

namespace {

using Point = std::array<double, 2>;
using Points = std::vector<Point>;
using Turn = std::function<bool(const Point&, const Point&, const Point&)>;

Point operator-(const Point& p, const Point& q) { return {p[0] - q[0], p[1] - q[1]}; }
double cross(const Point& u, const Point& v) { return u[0] * v[1] - u[1] * v[0]; }
double length(const Point& u) { return std::hypot(u[0], u[1]); }

double largest(const Points& points) {
  double most = 0;
  for (const auto& [x, y] : points) most = std::max({most, std::fabs(x), std::fabs(y)});
  return most;
}

/// It decides in doubles only if the determinant is over `margin` times the sum of its terms. A
/// margin under 3.4e-16 is too small.
bool turns_left_with(double margin, const Point& p, const Point& q, const Point& r) {
  const double left = (q[0] - p[0]) * (r[1] - p[1]);
  const double right = (q[1] - p[1]) * (r[0] - p[0]);
  if (std::fabs(left - right) > margin * (std::fabs(left) + std::fabs(right))) return left > right;
  return (mpq_class(q[0]) - p[0]) * (mpq_class(r[1]) - p[1]) >
         (mpq_class(q[1]) - p[1]) * (mpq_class(r[0]) - p[0]);
}

bool turns_left(const Point& p, const Point& q, const Point& r) {
  constexpr double safe_margin = 1e-14;
  return turns_left_with(safe_margin, p, q, r);
}

/// For two points in one direction from `from`.
bool is_further(const Point& from, const Point& near, const Point& far) {
  return near != far && (near == from || (from < near) == (near < far));
}

Points chain(Points points, const Turn& keeps = turns_left) {
  std::ranges::sort(points);
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() == 1) return points;
  Points ring;
  for (int half = 0; half < 2; ++half, std::ranges::reverse(points)) {
    const std::size_t start = ring.size();
    for (const Point& point : points) {
      while (ring.size() > start + 1 && !keeps(ring.end()[-2], ring.back(), point)) ring.pop_back();
      ring.push_back(point);
    }
    ring.pop_back();
  }
  return ring;
}

/// A point that is next to its neighbour is dropped, even if that neighbour is dropped too.
Points merged(const Points& points, double share) {
  const double near = share * largest(points);
  const Points ring = chain(points);
  Points kept{ring[0]};
  for (std::size_t i = 1; i < ring.size(); ++i) {
    if (length(ring[i] - ring[i - 1]) > near) kept.push_back(ring[i]);
  }
  return kept;
}

/// All corners that turn by less than a small angle are dropped at once, though their turns add up.
Points straightened(const Points& points, double least_turn) {
  const Points ring = chain(points);
  Points kept;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point in = ring[i] - ring[(i + ring.size() - 1) % ring.size()];
    const Point out = ring[(i + 1) % ring.size()] - ring[i];
    if (in[0] * out[0] + in[1] * out[1] <= 0 ||
        cross(in, out) > least_turn * length(in) * length(out))
      kept.push_back(ring[i]);
  }
  return kept;
}

/// Each point replaces the edges that it sees, and rounding can make it see some that are apart.
Points incremental(const Points& points, double margin) {
  Points ring;
  for (const Point& point : points) {
    const std::size_t count = ring.size();
    const auto sees = [&](std::size_t i) {
      return turns_left_with(margin, ring[i % count], point, ring[(i + 1) % count]);
    };
    std::size_t first = 0;
    while (first < count && !(sees(first) && !sees(first + count - 1))) ++first;
    if (count < 3) {
      ring.push_back(point);
      ring = chain(ring);
    } else if (first < count) {
      std::size_t last = first;
      while (sees(last + 1)) ++last;
      Points next{point};
      for (std::size_t i = last + 1; i <= first + count; ++i) next.push_back(ring[i % count]);
      ring = chain(next);
    }
  }
  return ring;
}

/// Jarvis's march. Of points in one direction it takes the furthest.
Points wrapped(const Points& points, double margin) {
  Points ring;
  Point at = std::ranges::min(points);
  while (std::ranges::count(ring, at) == 0) {
    ring.push_back(at);
    Point next = at;
    for (const Point& point : points) {
      if (turns_left_with(margin, at, point, next) ||
          (!turns_left_with(margin, at, next, point) && is_further(at, next, point)))
        next = point;
    }
    at = next;
  }
  return chain(ring);
}

/// Graham's scan is exact, and only its sort by angle has the weak filter.
Points sorted_by_angle(Points points, double margin) {
  const Point pivot = std::ranges::min(points);
  std::ranges::stable_sort(points, [&](const Point& p, const Point& q) {
    return turns_left_with(margin, pivot, p, q) ||
           (!turns_left_with(margin, pivot, q, p) && is_further(pivot, p, q));
  });
  Points ring{pivot};
  for (const Point& point : points) {
    while (ring.size() > 1 && !turns_left(ring.end()[-2], ring.back(), point)) ring.pop_back();
    ring.push_back(point);
  }
  return chain(ring);
}

Points weak_filter(const Points& points, double margin) {
  return chain(points, std::bind_front(turns_left_with, margin));
}

/// The ring is put together from its edges, in floats, so that the errors add up.
Points drifting(const Points& points, double /*size*/) {
  const Points ring = chain(points);
  Points rebuilt{ring[0]};
  for (std::size_t i = 1; i < ring.size(); ++i) {
    const Point edge = ring[i] - ring[i - 1];
    rebuilt.push_back({static_cast<float>(rebuilt.back()[0] + edge[0]),
                       static_cast<float>(rebuilt.back()[1] + edge[1])});
  }
  return chain(rebuilt);
}

Points fixed_room(const Points& points, double room) {
  Points ring = chain(points);
  ring.resize(std::min(ring.size(), static_cast<std::size_t>(room)));
  return ring;
}

}  // namespace

int main(int argc, char** argv) {
  const std::map<std::string, std::function<Points(const Points&, double)>> hulls{
      {"merged", merged},
      {"straightened", straightened},
      {"incremental", incremental},
      {"wrapped", wrapped},
      {"sorted-by-angle", sorted_by_angle},
      {"weak-filter", weak_filter},
      {"drifting", drifting},
      {"fixed-room", fixed_room}};
  if (argc != 3 || !hulls.contains(argv[1])) {
    std::cerr << "Usage: faulty_hulls NAME SIZE\n";
    return 2;
  }
  const double size = std::strtod(argv[2], nullptr);
  std::ios::sync_with_stdio(false);
  for (std::string line; std::getline(std::cin, line);) {
    Points points;
    std::istringstream numbers(line);
    for (Point point; numbers >> point[0] >> point[1];) points.push_back(point);
    for (const auto& [x, y] : hulls.at(argv[1])(points, size)) fmt::print("{} {} ", x, y);
    fmt::print("\n");
    if (std::fflush(stdout) != 0) return 2;
  }
}
