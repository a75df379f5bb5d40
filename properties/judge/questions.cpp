#include "judge/questions.h"

#include <fmt/format.h>
#include <oracle/lattice.h>

#include <algorithm>

namespace hullcheck {
namespace {

std::optional<mpq_class> value_of(const Ruling& ruling) {
  if (const Measure* const area = std::get_if<Measure>(&ruling)) return area->value;
  if (const Circle* const circle = std::get_if<Circle>(&ruling)) return circle->radius;
  const Maximum* const maximum = std::get_if<Maximum>(&ruling);
  if (maximum == nullptr || maximum->status != Maximum::Status::attained) return std::nullopt;
  return maximum->value;
}

}  // namespace

bool Question::may_include(bool truth, Between outer, Between inner) const {
  if (leeway.is_none())
    return truth ? outer.most.includes(inner.least) : !outer.least.includes(inner.most);
  if (truth) {
    return outer.most.includes(inner.least) ||
           lies_nearly_in(inner.least, outer.most, leeway,
                          oracle::extent(std::array{outer.most}, 0));
  }
  const auto may_be_crossed = [&](const Row& row) {
    return leeway.angle > 0 && rises(inner.most, {row.a, row.b}, -1);
  };
  return !core_of(outer.least, leeway.distance).includes(inner.most) ||
         std::ranges::any_of(outer.least.rows(), may_be_crossed);
}

Point Question::witness_outside(Between outer, Between inner) {
  Point any = inner.truth.point_outside(outer.truth.rows()).value();
  if (any.x.get_den() == 1 && any.y.get_den() == 1) return any;
  constexpr std::size_t most_bits = 256;
  for (const auto& [a, b, c] : outer.truth.rows()) {
    if (a * any.x + b * any.y > c && bit_width(inner.truth.rows()) <= most_bits)
      return integer_point(meet(inner.truth, oracle::Set(Rows{{-a, -b, -c - 1}}))).value_or(any);
  }
  return any;
}

bool Question::rises(const oracle::Set& set, const Ray& normal, int sign) const {
  return std::ranges::any_of(set.rays(), [&](const Ray& ray) {
    const mpz_class scale = (abs(normal.x) + abs(normal.y)) * (abs(ray.x) + abs(ray.y));
    return normal.x * ray.x + normal.y * ray.y > sign * leeway.angle * scale;
  });
}

Breach Question::refuted(bool truth, const Point& point, std::string_view where) const {
  Breach breach = hullcheck::refuted(truth, fmt::format("{} is {}", shown(point, notation), where));
  breach.point = point;
  return breach;
}

Breach refuted(bool truth, std::string_view fact) {
  return {fmt::format("{}, but {}", truth, fact)};
}

oracle::Distance error_of(const Ruling& given, const Ruling& right) {
  const std::optional<mpq_class> one = value_of(given);
  const std::optional<mpq_class> other = value_of(right);
  if (!one || !other) return {std::nullopt};
  return {(*one - *other) * (*one - *other)};
}

}  // namespace hullcheck
