#include <oracle/operations.h>

#include <algorithm>

namespace oracle {
namespace {

/// The same ratios in whole numbers.
Row whole(const mpq_class& a, const mpq_class& b, const mpq_class& c) {
  const mpz_class scale = lcm(lcm(a.get_den(), b.get_den()), c.get_den());
  return {mpz_class(a * scale), mpz_class(b * scale), mpz_class(c * scale)};
}

/// Each edge of a sum is parallel to one of an operand, and lies as far out as both reach.
Set sum_by_extents(const Set& p, const Set& q) {
  Rows rows;
  for (const Set* operand : {&p, &q}) {
    for (const auto& [a, b, c] : operand->rows()) {
      const std::optional<mpq_class> of_p = p.maximum(a, b);
      const std::optional<mpq_class> of_q = q.maximum(a, b);
      if (of_p && of_q) rows.push_back(whole(a, b, *of_p + *of_q));
    }
  }
  return Set(rows);
}

}  // namespace

Set meet(const Set& p, const Set& q) {
  Rows rows = p.rows();
  rows.insert(rows.end(), q.rows().begin(), q.rows().end());
  return Set(rows);
}

Set sum(const Set& p, const Set& q) {
  const Generators one = p.generators();
  const Generators other = q.generators();
  // The definition takes a point for each pair, which is too many for large sets.
  constexpr std::size_t most_pairs = 1024;
  if (one.points.size() * other.points.size() > most_pairs) return sum_by_extents(p, q);
  Generators all;
  for (const Point& u : one.points) {
    for (const Point& v : other.points) all.points.push_back({u.x + v.x, u.y + v.y});
  }
  if (all.points.empty()) return Set(all);
  all.rays = one.rays;
  all.rays.insert(all.rays.end(), other.rays.begin(), other.rays.end());
  return Set(all);
}

Set difference(const Set& p, const Set& q) {
  if (q.kind() == Kind::empty) return Set(Rows{});
  if (escaping_direction(q, p)) return Set(Generators{});
  Rows rows;
  for (const auto& [a, b, c] : p.rows())
    rows.push_back(whole(a, b, c - q.maximum(a, b).value_or(0)));
  return Set(rows);
}

/// By trapezia under the edges, which are added in pairs so that the fractions stay short for long.
std::optional<mpq_class> area(const Set& set) {
  if (set.dimension() < 2) return 0;
  if (!set.rays().empty()) return std::nullopt;
  const std::vector<Point> ring = set.generators().points;
  std::vector<mpq_class> parts;
  for (const Point* from = &ring.back(); const Point& to : ring) {
    parts.emplace_back((from->x - to.x) * (from->y + to.y) / 2);
    from = &to;
  }
  for (std::size_t gap = 1; gap < parts.size(); gap *= 2) {
    for (std::size_t i = 0; i + gap < parts.size(); i += 2 * gap) parts[i] += parts[i + gap];
  }
  return parts.front();
}

Set image(const Set& set, const Map& map) {
  const auto& [x, y] = map;
  Generators all = set.generators();
  for (Point& p : all.points) p = {x[0] * p.x + x[1] * p.y + x[2], y[0] * p.x + y[1] * p.y + y[2]};
  for (Ray& ray : all.rays) {
    const Row turned = whole(x[0] * ray.x + x[1] * ray.y, y[0] * ray.x + y[1] * ray.y, 0);
    ray = {turned.a, turned.b};
  }
  return Set(all);
}

Set preimage(const Set& set, const Map& map) {
  const auto& [x, y] = map;
  Rows rows;
  for (const auto& [a, b, c] : set.rows())
    rows.push_back(whole(a * x[0] + b * y[0], a * x[1] + b * y[1], c - a * x[2] - b * y[2]));
  return Set(rows);
}

std::optional<Ray> escaping_direction(const Set& inner, const Set& outer) {
  for (const Ray& ray : inner.rays()) {
    const auto is_left = [&](const Row& row) { return row.a * ray.x + row.b * ray.y > 0; };
    if (std::ranges::any_of(outer.rows(), is_left)) {
      const mpz_class common = gcd(ray.x, ray.y);
      return Ray{ray.x / common, ray.y / common};
    }
  }
  return std::nullopt;
}

Set compose(const Set& p, const Set& q) {
  struct InSpace {
    mpz_class of_y;
    Row rest;
  };
  std::vector<InSpace> all;
  for (const auto& [a, b, c] : p.rows()) all.push_back({b, {a, 0, c}});
  for (const auto& [a, b, c] : q.rows()) all.push_back({a, {0, b, c}});
  Rows rows;
  for (const auto& [up, r] : all) {
    if (up == 0) rows.push_back(r);
    for (const auto& [down, s] : all) {
      if (up > 0 && down < 0)
        rows.push_back({up * s.a - down * r.a, up * s.b - down * r.b, up * s.c - down * r.c});
    }
  }
  return Set(rows);
}

}  // namespace oracle
