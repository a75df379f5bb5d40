#include <oracle/oracle.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>

#include "envelopes.h"
#include "kernel.h"
#include "products.h"

namespace oracle {
namespace {

enum class Cone : std::uint8_t { origin, ray, line, pointed, half_plane, plane };

struct Recession {
  Cone shape;
  std::vector<Ray> rays;
};

/// The cone of any number of rays, by where the origin lies in the hull of itself and them.
Recession recession(const std::vector<Ray>& rays) {
  if (rays.empty()) return {Cone::origin, {}};
  std::vector<Homogeneous> tips;
  tips.reserve(rays.size() + 1);
  tips.push_back({0, 0, 1});
  for (const auto& [x, y] : rays) tips.push_back({x, y, 1});
  tips = convex_hull(std::move(tips));
  const std::size_t n = tips.size();
  const auto rays_to = [&](std::initializer_list<std::size_t> places) {
    std::vector<Ray> chosen;
    chosen.reserve(places.size());
    for (const std::size_t i : places)
      chosen.push_back({std::move(tips[i % n].x), std::move(tips[i % n].y)});
    return chosen;
  };
  if (n == 1) return {Cone::origin, {}};
  for (std::size_t i = 0; i < n; ++i) {
    if (tips[i].x != 0 || tips[i].y != 0) continue;
    if (n == 2) return {Cone::ray, rays_to({i + 1})};
    return {Cone::pointed, rays_to({i + 1, i + n - 1})};
  }
  if (n == 2) return {Cone::line, rays_to({0, 1})};
  for (std::size_t i = 0; i < n; ++i) {
    const Homogeneous& next = tips[(i + 1) % n];
    if (cross_sign(tips[i].x, tips[i].y, next.x, next.y) == 0) {
      return {Cone::half_plane, rays_to({i, i + 1, i + 2})};
    }
  }
  return {Cone::plane, {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
}

Kind kind_of(int dimension, Cone cone, std::size_t edges) {
  if (dimension == 0) return Kind::point;
  const bool flat = dimension == 1;
  if (cone == Cone::origin) return flat ? Kind::segment : Kind::polygon;
  if (cone == Cone::ray) return flat ? Kind::ray : Kind::half_strip;
  if (cone == Cone::line) return flat ? Kind::line : Kind::strip;
  if (cone == Cone::pointed) return edges == 2 ? Kind::wedge : Kind::unbounded;
  return cone == Cone::half_plane ? Kind::half_plane : Kind::plane;
}

Ray way(const Homogeneous& from, const Homogeneous& to) {
  return {cross(to.x, to.w, from.x, from.w), cross(to.y, to.w, from.y, from.w)};
}

/// The row with the normal (a, b) through `point`, in lowest terms.
Row touching(const mpz_class& a, const mpz_class& b, const Homogeneous& point) {
  Row row{a * point.w, b * point.w, dot(a, b, point.x, point.y)};
  mpz_class common = gcd(row.a, row.b);
  if (common != 1) common = gcd(common, row.c);
  if (common == 1) return row;
  for (mpz_class* value : {&row.a, &row.b, &row.c})
    mpz_divexact(value->get_mpz_t(), value->get_mpz_t(), common.get_mpz_t());
  return row;
}

Point to_point(const Homogeneous& point) {
  return {mpq_class(point.x) / point.w, mpq_class(point.y) / point.w};
}

Homogeneous to_homogeneous(const Point& point) {
  const auto& [x, y] = point;
  return {x.get_num() * y.get_den(), y.get_num() * x.get_den(), x.get_den() * y.get_den()};
}

Span span_of(const Generators& generators) {
  Span span{{}, generators.rays};
  span.points.reserve(generators.points.size());
  for (const Point& point : generators.points) span.points.push_back(to_homogeneous(point));
  if (span.points.empty() && !span.rays.empty()) span.points.push_back({0, 0, 1});
  return span;
}

}  // namespace

Set::Set(const Rows& rows) {
  Span span = span_of(rows);
  build(std::move(span.points), span.rays);
}

Set::Set(const Generators& generators) {
  Span span = span_of(generators);
  build(std::move(span.points), span.rays);
}

Set Set::of(const Description& description) {
  return std::visit([](const auto& written) { return Set(written); }, description);
}

Set Set::hull(std::span<const Set> operands) {
  Span all;
  std::size_t corners = 0;
  for (const Set& operand : operands) corners += operand.corners_.size();
  all.points.reserve(corners);
  for (const Set& operand : operands) {
    all.points.insert(all.points.end(), operand.corners_.begin(), operand.corners_.end());
    all.rays.insert(all.rays.end(), operand.rays_.begin(), operand.rays_.end());
  }
  Set result;
  result.build(std::move(all.points), all.rays);
  return result;
}

Set Set::hull_of_written(std::vector<Description> operands) {
  Span all;
  for (Description& operand : operands) {
    Span span = std::visit([](auto& written) { return span_of(std::move(written)); }, operand);
    all.points.insert(all.points.end(), std::move_iterator(span.points.begin()),
                      std::move_iterator(span.points.end()));
    all.rays.insert(all.rays.end(), span.rays.begin(), span.rays.end());
  }
  Set result;
  result.build(std::move(all.points), all.rays);
  return result;
}

void Set::build(std::vector<Homogeneous> points, const std::vector<Ray>& rays) {
  if (points.empty()) {
    rows_ = {{0, 0, -1}};
    return;
  }
  corners_ = convex_hull(std::move(points));
  for (; greatest_ + 1 < corners_.size(); ++greatest_) {
    const Homogeneous& p = corners_[greatest_];
    const Homogeneous& q = corners_[greatest_ + 1];
    const int by_x = cross_sign(q.x, q.w, p.x, p.w);
    if ((by_x != 0 ? by_x : cross_sign(q.y, q.w, p.y, p.w)) < 0) break;
  }
  Recession cone = recession(rays);
  rays_ = std::move(cone.rays);
  find_rows();
  kind_ = kind_of(dimension_, cone.shape, rows_.size());
}

/// An edge of the set runs along an edge of the corners' hull or along a ray. Each such direction
/// gives a row, unless a ray leads away through it.
void Set::find_rows() {
  const auto add = [&](const mpz_class& a, const mpz_class& b) {
    if (ray_along(a, b) != nullptr) return;
    const Row normal{a, b, 0};
    const auto place = std::lower_bound(rows_.begin(), rows_.end(), normal, direction_less);
    if (place == rows_.end() || direction_less(normal, *place))
      rows_.insert(place, touching(a, b, furthest(a, b)));
  };
  const std::size_t n = corners_.size();
  rows_.reserve(n + 4);
  for (std::size_t i = 0; i < n && n > 1; ++i) {
    auto [b, a] = way(corners_[i], corners_[(i + 1) % n]);
    b = -b;
    if (ray_along(a, b) == nullptr) rows_.push_back(touching(a, b, corners_[i]));
  }
  // The rows so far go round once, and pass the angle 0 somewhere.
  std::rotate(rows_.begin(), std::is_sorted_until(rows_.begin(), rows_.end(), direction_less),
              rows_.end());
  for (const auto& [x, y] : rays_) {
    add(y, -x);
    add(-y, x);
  }

  dimension_ = 2;
  if (n > 2) return;
  const Ray along = n == 1 && !rays_.empty() ? rays_[0] : way(corners_[0], corners_[n - 1]);
  const auto crosses = [&](const Ray& r) { return cross_sign(r.x, r.y, along.x, along.y) != 0; };
  if (std::ranges::any_of(rays_, crosses)) return;
  dimension_ = along == Ray{} ? 0 : 1;
  for (const int sign : {1, -1}) {
    if (along.y == 0) add(sign, 0);
    if (along.y != 0 || dimension_ == 0) add(0, sign);
  }
}

const Ray* Set::ray_along(const mpz_class& a, const mpz_class& b) const {
  for (const Ray& ray : rays_) {
    if (dot_sign(a, b, ray.x, ray.y) > 0) return &ray;
  }
  return nullptr;
}

/// Along the lower chain of corners, a function with b < 0 first rises and then does not. The same
/// holds along the upper chain for b > 0.
const Homogeneous& Set::furthest(const mpz_class& a, const mpz_class& b) const {
  if (b == 0) return corners_[a > 0 ? greatest_ : 0];
  const std::size_t n = corners_.size();
  std::size_t first = b < 0 ? 0 : greatest_;
  std::size_t last = b < 0 ? greatest_ : n;
  while (first < last) {
    const std::size_t middle = (first + last) / 2;
    const Homogeneous& p = corners_[middle];
    const Homogeneous& q = corners_[(middle + 1) % n];
    if (cross_sign(dot(a, b, q.x, q.y), q.w, dot(a, b, p.x, p.y), p.w) > 0) {
      first = middle + 1;
    } else {
      last = middle;
    }
  }
  return corners_[first % n];
}

Generators Set::generators() const {
  Generators result{{}, rays_};
  for (const Homogeneous& corner : corners_) result.points.push_back(to_point(corner));
  return result;
}

std::vector<Point> Set::vertices() const {
  std::vector<Point> result;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    const Row& r = rows_[i];
    const Row& s = rows_[(i + 1) % rows_.size()];
    if (cross_sign(r.a, r.b, s.a, s.b) <= 0) continue;
    Point vertex = to_point(furthest(r.a + s.a, r.b + s.b));
    if (result.empty() || (vertex != result.back() && vertex != result.front())) {
      result.push_back(std::move(vertex));
    }
  }
  return result;
}

std::optional<Point> Set::maximizer(const mpz_class& a, const mpz_class& b) const {
  if (corners_.empty() || ray_along(a, b) != nullptr) return std::nullopt;
  return to_point(furthest(a, b));
}

std::optional<mpq_class> Set::maximum(const mpz_class& a, const mpz_class& b) const {
  const std::optional<Point> point = maximizer(a, b);
  if (!point) return std::nullopt;
  return a * point->x + b * point->y;
}

std::optional<Point> Set::point_outside(const Row& row) const {
  if (corners_.empty()) return std::nullopt;
  const auto& [a, b, c] = row;
  const Homogeneous& corner = furthest(a, b);
  mpz_class slack = c * corner.w;
  slack -= dot(a, b, corner.x, corner.y);
  if (slack < 0) return to_point(corner);
  const Ray* const ray = ray_along(a, b);
  if (ray == nullptr) return std::nullopt;
  const mpz_class steps = slack / (corner.w * (a * ray->x + b * ray->y)) + 1;
  const Point start = to_point(corner);
  return Point{start.x + steps * ray->x, start.y + steps * ray->y};
}

std::optional<Point> Set::point_outside(const Rows& rows) const {
  for (const Row& row : rows) {
    if (std::optional<Point> point = point_outside(row)) return point;
  }
  return std::nullopt;
}

bool Set::contains(const Point& point) const {
  const Homogeneous at = to_homogeneous(point);
  return std::ranges::all_of(
      rows_, [&](const Row& row) { return dot(row.a, row.b, at.x, at.y) <= row.c * at.w; });
}

}  // namespace oracle
