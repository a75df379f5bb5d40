#include "laws/convert.h"

namespace hullcheck {

namespace formats = hull2d::formats;

oracle::Point to_oracle(const hull2d::Point& point) { return {point.x, point.y}; }

Row to_oracle(const hull2d::Inequality& row) {
  return {row.a.to_mpz(), row.b.to_mpz(), row.c.to_mpz()};
}

Rows to_oracle(std::span<const hull2d::Inequality> rows) {
  Rows result;
  result.reserve(rows.size());
  for (const hull2d::Inequality& row : rows) result.push_back(to_oracle(row));
  return result;
}

oracle::Generators to_oracle(const hull2d::Generators& generators) {
  oracle::Generators result;
  for (const hull2d::Point& point : generators.points) result.points.push_back(to_oracle(point));
  for (const auto& [x, y] : generators.rays) result.rays.push_back({x.to_mpz(), y.to_mpz()});
  return result;
}

Description from_written(const formats::Description& description) {
  return std::visit([](const auto& set) { return Description(to_oracle(set)); }, description);
}

std::vector<Description> from_written(std::span<const formats::Description> descriptions) {
  std::vector<Description> result;
  for (const formats::Description& one : descriptions) result.push_back(from_written(one));
  return result;
}

formats::Rows to_library(const Rows& rows) {
  formats::Rows result;
  result.reserve(rows.size());
  for (const auto& [a, b, c] : rows) result.push_back({a, b, c});
  return result;
}

formats::Description to_written(const Description& description) {
  if (const Rows* rows = std::get_if<Rows>(&description)) return to_library(*rows);
  const auto& [points, rays] = std::get<oracle::Generators>(description);
  hull2d::Generators result;
  for (const auto& [x, y] : points) result.points.push_back({x, y});
  for (const auto& [x, y] : rays) result.rays.push_back({x, y});
  return result;
}

hull2d::AffineMap to_library(const Affine& map) {
  const auto [x, y] = map.lines();
  return {{x[0], x[1], x[2]}, {y[0], y[1], y[2]}};
}

}  // namespace hullcheck
