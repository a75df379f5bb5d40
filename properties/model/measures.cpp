#include "model/measures.h"

#include <algorithm>

namespace hullcheck {

std::size_t written_size(const Description& description) {
  const Rows* const rows = std::get_if<Rows>(&description);
  return rows != nullptr ? rows->size() : std::get<Generators>(description).points.size();
}

Widths widths_of(const Rows& rows) {
  Widths most;
  for (const auto& [a, b, c] : rows) {
    most = {std::max({most.normals, bits_in(a), bits_in(b)}), std::max(most.constants, bits_in(c))};
  }
  return most;
}

Widths widths_of(const Generators& generators) {
  Widths most;
  for (const auto& [x, y] : generators.points) {
    most = {std::max({most.normals, bits_in(x.get_den()), bits_in(y.get_den())}),
            std::max({most.constants, bits_in(x.get_num()), bits_in(y.get_num())})};
  }
  for (const auto& [x, y] : generators.rays) {
    most.constants = std::max({most.constants, bits_in(x), bits_in(y)});
  }
  return most;
}

Widths widths_of(const Description& description) {
  return std::visit([](const auto& set) { return widths_of(set); }, description);
}

std::size_t bit_width(const Description& description) {
  const Widths widths = widths_of(description);
  return std::max(widths.normals, widths.constants);
}

std::size_t weight(const std::vector<Description>& operands) {
  std::size_t count = 0;
  std::size_t bits = 0;
  for (const Description& operand : operands) {
    count += written_size(operand);
    bits = std::max(bits, bit_width(operand));
  }
  return count * (1 + bits / GMP_NUMB_BITS);
}

bool point_less(const Point& p, const Point& q) {
  const int order = cmp(p.x, q.x);
  return order != 0 ? order < 0 : p.y < q.y;
}

mpq_class doubled_area(const Points& ring) {
  mpq_class sum;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point& next = ring[(i + 1) % ring.size()];
    sum += ring[i].x * next.y - ring[i].y * next.x;
  }
  return sum;
}

bool has_only_points(const Description& operand) {
  const Generators* const set = std::get_if<Generators>(&operand);
  return set != nullptr && set->rays.empty();
}

Points all_points(const Operands& operands) {
  Points all;
  for (const Description& operand : operands) {
    if (const Generators* const set = std::get_if<Generators>(&operand))
      all.insert(all.end(), set->points.begin(), set->points.end());
  }
  return all;
}

Points distinct(Points points) {
  std::ranges::sort(points, point_less);
  points.erase(std::unique(points.begin(), points.end()), points.end());
  return points;
}

mpq_class largest_coordinate(const Points& points) {
  mpq_class most;
  for (const auto& [x, y] : points) most = std::max<mpq_class>({most, abs(x), abs(y)});
  return most;
}

}  // namespace hullcheck
