// Simpler points and rays.
#include <algorithm>

#include "shrinking/changes.h"

namespace hullcheck {
namespace {

Simplification for_all_points(const std::function<void(Point&)>& change) {
  return [change](Request& request) {
    for (Description& operand : request.operands)
      std::ranges::for_each(std::get<Generators>(operand).points, change);
  };
}

Simplification scale_points(const mpq_class& along_x, const mpq_class& along_y) {
  return for_all_points([=](Point& point) { point = {point.x * along_x, point.y * along_y}; });
}

Simplification scale_to_whole_points(const mpq_class& along_x, const mpq_class& along_y) {
  return for_all_points([=](Point& point) {
    point = {mpz_class(point.x * along_x), mpz_class(point.y * along_y)};
  });
}

/// Copies of `point` change with it.
void add_changes_at(const Point& point, Simplifications& all) {
  all.push_back(for_all_points([point](Point& p) { p = {p.x - point.x, p.y - point.y}; }));
  for (const auto axis : {&Point::x, &Point::y}) {
    const mpq_class& value = point.*axis;
    if (value == 0) continue;
    for (const mpq_class& factor : {mpq_class(1 / abs(value)), mpq_class(value.get_den())}) {
      all.push_back(scale_points(factor, factor));
      all.push_back(axis == &Point::x ? scale_points(factor, 1) : scale_points(1, factor));
    }
    for (const mpq_class& other : simpler_fractions(value)) {
      all.push_back(for_all_points([=](Point& p) {
        if (p == point) p.*axis = other;
      }));
    }
  }
}

void add_smaller_rays(const std::vector<Ray>& rays, std::size_t side, Simplifications& all) {
  constexpr std::size_t most_needed_rays = 4;
  for (std::size_t i = 0; i < std::min(rays.size(), most_needed_rays); ++i) {
    for (const auto axis : {&Ray::x, &Ray::y}) {
      for (const mpz_class& value : smaller_numbers(rays[i].*axis)) {
        all.emplace_back([=](Request& other) {
          std::get<Generators>(other.operands[side]).rays[i].*axis = value;
        });
      }
    }
  }
}

}  // namespace

void add_changes_of_points(const Request& request, Simplifications& all) {
  Points points;
  for (std::size_t side = 0; side < request.operands.size(); ++side) {
    const auto& set = std::get<Generators>(request.operands[side]);
    add_smaller_rays(set.rays, side, all);
    points.insert(points.end(), set.points.begin(), set.points.end());
  }
  for (std::size_t drop = widths_of(Generators{points, {}}).constants; drop > 0; drop /= 2) {
    const mpq_class factor = mpq_class(1) >> drop;
    all.insert(all.end(), {scale_to_whole_points(factor, factor), scale_to_whole_points(factor, 1),
                           scale_to_whole_points(1, factor)});
  }
  for (const int k : {1, -1}) {
    all.push_back(for_all_points([k](Point& p) { p.x += k * p.y; }));
    all.push_back(for_all_points([k](Point& p) { p.y += k * p.x; }));
  }
  points.resize(std::min(points.size(), most_changed_singly));
  for (const Point& point : points) add_changes_at(point, all);
}

}  // namespace hullcheck
