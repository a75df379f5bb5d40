#include "rows/shapes.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "model/portable.h"

namespace hullcheck {
namespace {

Generators generators(Kind kind, Random& random) {
  const int length = random.between(1, 4);
  const int lean = random.between(-2, 2);
  const int height = random.between(1, 3);
  const oracle::Point origin{0, 0};
  const oracle::Point end{length, 0};
  const oracle::Point top{lean, height};
  switch (kind) {
    case Kind::empty:
      return {};
    case Kind::plane:
      return {{origin}, {{1, 0}, {0, 1}, {-1, -1}}};
    case Kind::half_plane:
      return {{origin}, {{1, 0}, {0, 1}, {-1, 0}}};
    case Kind::strip:
      return {{origin, top}, {{1, 0}, {-1, 0}}};
    case Kind::line:
      return {{origin}, {{1, 0}, {-1, 0}}};
    case Kind::ray:
      return {{origin}, {{1, 0}}};
    case Kind::segment:
      return {{origin, end}, {}};
    case Kind::point:
      return {{origin}, {}};
    case Kind::wedge:
      return {{origin}, {{1, 0}, {lean, height}}};
    case Kind::half_strip:
      if (random.one_in(2)) return {{origin, end}, {{lean, height}}};
      return {{origin, top, {random.between(-3, 1), random.between(1, 3)}}, {{1, 0}}};
    case Kind::unbounded:
      if (random.one_in(2)) return {{origin, end}, {{lean, height}, {lean + length, height}}};
      return {{origin, top}, {{1, 0}, {lean + length, height}}};
    case Kind::polygon:
      break;
  }
  Generators polygon{{origin, end, top}, {}};
  for (int more = random.between(0, 4); more > 0; --more) {
    polygon.points.push_back({random.between(-3, 5), random.between(1, 5)});
  }
  return polygon;
}

/// Each direction with coordinates up to `longest`, but (1, 0); for an open shape, only those that
/// lead to the right.
std::vector<Ray> directions(int longest, bool is_open) {
  std::vector<Ray> all;
  for (int x = is_open ? 1 : -longest; x <= longest; ++x) {
    for (int y = -longest; y <= longest; ++y) {
      if (std::gcd(x, y) == 1 && (x != 1 || y != 0)) all.push_back({x, y});
    }
  }
  return all;
}

/// Edges in `count` directions, of which one is (1, 0). Those of a closed shape add up to zero.
std::vector<Ray> random_edges(std::size_t count, bool is_open, bool is_fixed, Random& random) {
  int longest = is_fixed ? 1 : random.between(3, 6);
  while (directions(longest, is_open).size() + 1 < count && (!is_fixed || longest < 3))
    longest += 1 + longest / 4;
  std::vector<Ray> edges = directions(longest, is_open);
  random.shuffle(edges);
  // A closed shape with fixed directions has all four of a box, and closes along them.
  if (is_fixed) std::ranges::stable_partition(edges, [](const Ray& r) { return r.x * r.y == 0; });
  edges.resize(std::min(edges.size(),
                        is_fixed && !is_open ? std::max<std::size_t>(count, 4) - 1 : count - 1));
  edges.push_back({1, 0});
  Ray sum;
  for (Ray& edge : edges) {
    const int length = is_fixed ? random.between(1, 4) : 1 << random.between(0, count > 8 ? 5 : 1);
    edge = {edge.x * length, edge.y * length};
    sum = {sum.x + edge.x, sum.y + edge.y};
  }
  if (is_open) return edges;
  if (is_fixed) edges.push_back({-std::exchange(sum.x, 0), 0});
  edges.push_back({-sum.x, -sum.y});
  return edges;
}

Points joined(std::vector<Ray> edges, bool is_open) {
  std::erase(edges, Ray{});
  std::ranges::stable_sort(edges, [&](const Ray& r, const Ray& s) {
    return is_open ? r.x * s.y > r.y * s.x : oracle::direction_less({r.x, r.y, 0}, {s.x, s.y, 0});
  });
  Points points(1);
  for (const auto& [x, y] : edges) points.push_back({points.back().x + x, points.back().y + y});
  return points;
}

/// All of a circle, or less than its lower half. A vertex stands out from its neighbours by about
/// radius·step²/2, which must be more than rounding moves it.
Points on_circle(int count, bool is_open, Random& random) {
  const double step = (is_open ? 0.9 : 2) * std::numbers::pi / count;
  const double radius = 4 / (step * step) * (count > 300 ? 1 : random.pick({2, 16, 200}));
  Points points;
  for (int i = -count / 2; std::ssize(points) < count; ++i) {
    const double angle = (i + 0.5) * step;
    points.push_back(
        {std::lround(radius * portable::sin(angle)), std::lround(-radius * portable::cos(angle))});
  }
  return points;
}

Points vertices(Outline outline, std::size_t count, bool is_open, Random& random) {
  const auto number = static_cast<int>(count);
  if (outline == Outline::circle) return on_circle(number, is_open, random);
  if (outline != Outline::parabola) {
    const bool is_fixed = outline == Outline::fixed;
    return joined(random_edges(count - (is_open ? 1 : 0), is_open, is_fixed, random), is_open);
  }
  Points points;
  for (long x = -random.between(0, number - 2); points.size() < count; ++x) {
    points.push_back({x, x * (x - 1) / 2});
  }
  return points;
}

}  // namespace

Rows shape(Kind kind, Random& random) { return oracle::Set(generators(kind, random)).rows(); }

Generators outlined(Kind kind, Outline outline, std::size_t rows, Random& random) {
  const bool is_open = kind != Kind::polygon;
  Generators set{vertices(outline, rows - (is_open ? 1 : 0), is_open, random), {}};
  const Point origin = std::ranges::min(set.points, [](const Point& p, const Point& q) {
    return p.y != q.y ? p.y < q.y : p.x < q.x;
  });
  for (Point& point : set.points) point = {point.x - origin.x, point.y - origin.y};
  if (kind == Kind::polygon) return oracle::Set(set).generators();

  // The rays are steeper than the edges beside them.
  const auto steeper = [](const Point& p, const Point& q) {
    return mpz_class(mpz_class(abs((p.y - q.y) / (p.x - q.x))) + 1);
  };
  set.rays = {{0, 1}};
  if (kind == Kind::half_strip) return set;
  set.rays.push_back({1, steeper(set.points.back(), set.points.end()[-2])});
  if (random.one_in(2)) set.rays[0] = {-1, steeper(set.points[0], set.points[1])};
  return set;
}

std::size_t random_count(Size size, Random& random) {
  if (size == Size::minimal) return 3 + random.below(6);
  const std::size_t least = least_count(size);
  if (size > Size::over_64 || !random.one_in(3)) return least + random.below(3);
  return random.one_in(2) ? 2 * (least - 1) : least + random.below(least - 1);
}

Kind random_kind(Random& random) { return static_cast<Kind>(random.below(oracle::kind_count)); }

}  // namespace hullcheck
