// The Polyhedron of some points and rays.
#include <hull2d/extreme_points.h>
#include <hull2d/operations.h>

#include <iterator>
#include <map>
#include <numeric>

#include "core/binary.h"
#include "core/builder.h"
#include "core/new_rows.h"
#include "core/points.h"
#include "operations/balanced.h"

namespace hull2d {
namespace {

using detail::Corner;

/// The row with the normal (a, b) that `point` saturates.
Inequality touching(const Point& point, const Integer& a, const Integer& b) {
  const mpq_class c = detail::evaluate(a, b, point);
  const Integer scale = c.get_den();
  return {a * scale, b * scale, c.get_num()};
}

Polyhedron single(const Corner<Integer>& point) {
  const auto& [x, y, w] = point;
  const std::array limits{detail::primitive({w, 0, x}), detail::primitive({0, w, y})};
  Polyhedron result;
  detail::Builder out(result, 4);
  for (const Inequality& row : limits) out.add(row);
  for (const auto& [a, b, c] : limits) out.add({-a, -b, -c});
  out.set_kind(Kind::point);
  return result;
}

Polyhedron hull_of_two(const Polyhedron& p, const Polyhedron& q) { return hull(p, q); }

Polyhedron half_line(const Point& start, const Ray& ray) {
  if (ray == Ray{}) return single(detail::as_corner(start));
  return {touching(start, ray.y, -ray.x), touching(start, -ray.y, ray.x),
          touching(start, -ray.x, -ray.y)};
}

/// `corner_at` gives the point for each of the indices of `vertices`, which go counter-clockwise.
template <class CornerAt>
Polyhedron with_vertices(const std::vector<std::size_t>& vertices, const CornerAt& corner_at) {
  if (vertices.empty()) return Polyhedron::empty();
  if (vertices.size() < 3)
    return hull(single(corner_at(vertices.front())), single(corner_at(vertices.back())));
  Polyhedron result;
  detail::Builder out(result, vertices.size());
  Corner<Integer> from = corner_at(vertices.back());
  for (const std::size_t vertex : vertices) {
    Corner<Integer> to = corner_at(vertex);
    out.add(detail::connect(from, to));
    from = std::move(to);
  }
  out.start_at_least_angle();
  out.set_kind(Kind::polygon);
  return result;
}

/// The points in machine numbers, if `convert` holds each coordinate exactly, up to a common
/// factor.
template <class Number, class Convert>
std::optional<std::vector<std::size_t>> vertices_in(const std::vector<Point>& points,
                                                    const Convert& convert) {
  std::vector<std::array<Number, 2>> plain;
  plain.reserve(points.size());
  for (const auto& [x, y] : points) {
    const std::optional<Number> first = convert(x);
    const std::optional<Number> second = convert(y);
    if (!first || !second) return std::nullopt;
    plain.push_back({*first, *second});
  }
  return extreme_points(plain);
}

std::optional<std::vector<std::size_t>> vertices_in_words(const std::vector<Point>& points) {
  long common = 1;
  for (const auto& [x, y] : points) {
    for (const mpz_class* scale : {&x.get_den(), &y.get_den()}) {
      if (*scale == 1) continue;
      if (*scale <= 0 || !scale->fits_slong_p() ||
          __builtin_mul_overflow(common, scale->get_si() / std::gcd(common, scale->get_si()),
                                 &common)) {
        return std::nullopt;
      }
    }
  }
  return vertices_in<std::int64_t>(points, [&](const mpq_class& value) {
    std::int64_t scaled = 0;
    const bool fits = value.get_num().fits_slong_p() &&
                      !__builtin_mul_overflow(value.get_num().get_si(),
                                              common / value.get_den().get_si(), &scaled);
    return fits ? std::optional(scaled) : std::nullopt;
  });
}

/// Up to 53 bits, times a power of two that is far from both ends of the range.
std::optional<double> exact_double(const mpq_class& value) {
  const mpz_srcptr top = value.get_num_mpz_t();
  const mpz_srcptr bottom = value.get_den_mpz_t();
  const std::size_t bits = mpz_sizeinbase(top, 2);
  const bool is_exact = mpz_popcount(bottom) == 1 &&
                        std::max(bits, mpz_sizeinbase(bottom, 2)) <= 1000 &&
                        (bits <= 53 || bits - mpz_scan1(top, 0) <= 53);
  return is_exact ? std::optional(mpz_get_d(top) / mpz_get_d(bottom)) : std::nullopt;
}

Polyhedron hull_of_points(const std::vector<Point>& points) {
  const auto corner_at = [&](std::size_t i) { return detail::as_corner(points[i]); };
  std::optional<std::vector<std::size_t>> vertices = vertices_in_words(points);
  if (!vertices) vertices = vertices_in<double>(points, exact_double);
  if (vertices) return with_vertices(*vertices, corner_at);
  return detail::balanced(
      0, points.size(), [&](std::size_t i) { return single(corner_at(i)); }, hull_of_two);
}

}  // namespace

Polyhedron::Polyhedron(const Generators& generators)
    : Polyhedron(hull_of_points(generators.points)) {
  const auto& [points, rays] = generators;
  if (rays.empty()) return;
  const Point start = points.empty() ? Point{} : detail::checked(points.front());
  const auto piece = [&](std::size_t i) { return half_line(start, generators.rays[i]); };
  *this = hull(*this, detail::balanced(0, rays.size(), piece, hull_of_two));
}

std::vector<std::size_t> extreme_points(std::span<const Point> points) {
  Generators all;
  std::transform(points.begin(), points.end(), std::back_inserter(all.points), detail::checked);
  const auto is_less = [](const Point& p, const Point& q) {
    return p.x != q.x ? p.x < q.x : p.y < q.y;
  };
  std::vector<Point> vertices = Polyhedron(all).generators().points;
  std::rotate(vertices.begin(), std::min_element(vertices.begin(), vertices.end(), is_less),
              vertices.end());
  std::map<Point, std::size_t, decltype(is_less)> places;
  for (std::size_t i = 0; i < vertices.size(); ++i) places.emplace(vertices[i], i);
  std::vector<std::size_t> indices(vertices.size());
  for (std::size_t i = points.size(); i-- > 0;) {
    if (const auto found = places.find(all.points[i]); found != places.end())
      indices[found->second] = i;
  }
  return indices;
}

Polyhedron Polyhedron::box(const Point& low, const Point& high) {
  const Point from = detail::checked(low);
  const Point to = detail::checked(high);
  return {touching(to, 1, 0), touching(to, 0, 1), touching(from, -1, 0), touching(from, 0, -1)};
}

Polyhedron Polyhedron::from_points(std::span<const std::array<double, 2>> points) {
  return with_vertices(extreme_points(points), [&](std::size_t i) {
    const auto [x, y, w] = detail::made_whole<3>({points[i][0], points[i][1], 1});
    return Corner<Integer>{x, y, w};
  });
}

Polyhedron Polyhedron::from_points(std::span<const std::array<std::int64_t, 2>> points) {
  return with_vertices(extreme_points(points), [&](std::size_t i) {
    return Corner<Integer>{points[i][0], points[i][1], 1};
  });
}

}  // namespace hull2d
