#include "rows/positions.h"

#include <algorithm>

#include "rows/maps.h"
#include "rows/shapes.h"

namespace hullcheck {
namespace {

/// A whole number above the magnitude of each coordinate of each vertex.
mpz_class radius(const Pair& pair) {
  mpq_class most;
  for (const Rows& rows : pair) {
    for (const auto& [x, y] : oracle::Set(rows).vertices())
      most = std::max<mpq_class>({most, abs(x), abs(y)});
  }
  return mpz_class(most) + 1;
}

/// Hangs a shape below the x axis, so that it touches it at (1/2, 0).
Affine hanging(const Rows& shape) {
  Row tangent;
  for (const Row& row : shape) {
    if (row.c == 0) tangent = combination(1, tangent, 1, row);
  }
  if (tangent == Row{}) tangent.b = -1;
  return {
      .xx = -tangent.b, .xy = tangent.a, .yx = tangent.a, .yy = tangent.b, .tx = 1, .divisor = 2};
}

Affine move_of_second(const Pair& pair, Position position, Random& random) {
  const int step = random.between(1, 3);
  switch (position) {
    case Position::touching:
      return hanging(pair[1]);
    case Position::shared_vertex: {
      Affine turn = random_affine(random, 2);
      turn.tx = turn.ty = 0;
      return turn;
    }
    case Position::shared_edge:
      return {.yy = -1};
    case Position::shared_line:
      return {
          .xx = 2, .xy = random.between(-2, 2), .yy = 2, .tx = random.between(-1, 1), .divisor = 2};
    case Position::collinear:
      return {.xx = random.sign(), .tx = random.sign() * (2 * radius(pair) + step)};
    case Position::parallel:
      return {.xy = random.between(-2, 2), .tx = step - 2, .ty = step};
    case Position::opposite:
      return {.xx = -1, .yy = -1, .tx = random.between(-2, 2)};
    case Position::facing:
      return {.xy = random.between(-2, 2), .yy = -1, .ty = step};
    case Position::apart:
      return {.xx = random.sign(),
              .xy = random.between(-2, 2),
              .yy = -1,
              .tx = random.between(-9, 9),
              .ty = -step};
    case Position::tiny_beside: {
      // Inside the first, on its boundary or outside; or else it is the first that is tiny.
      const mpz_class ratio = 2 * radius(pair) << random.pick({16U, 16U, 24U, 60U});
      if (random.one_in(3))
        return {.xx = ratio,
                .yy = ratio,
                .tx = -ratio * random.between(0, 2),
                .ty = -ratio * (step - 1)};
      return {.xx = random.sign(),
              .yy = random.sign(),
              .tx = ratio * random.between(0, 1),
              .ty = ratio * (step - 2),
              .divisor = ratio};
    }
    case Position::independent:
    case Position::crossing:
      return random_symmetry(random);
    case Position::equal:
    case Position::nested:
      break;
  }
  return {};
}

Pair arranged(Pair pair, Position position, Random& random) {
  pair[1] = position == Position::equal ? pair[0] : move_of_second(pair, position, random)(pair[1]);
  if (position == Position::nested) {
    pair[1] = oracle::Set::hull(std::array{oracle::Set(pair[0]), oracle::Set(pair[1])}).rows();
  }
  return pair;
}

/// The second has a vertex just outside the middle of each edge of the first.
Pair with_spikes(Generators first) {
  constexpr int zoom = 64;
  Generators second{{}, first.rays};
  const std::size_t n = first.points.size();
  for (std::size_t i = 0; i < (first.rays.empty() ? n : n - 1); ++i) {
    const Point& p = first.points[i];
    const Point& q = first.points[(i + 1) % n];
    second.points.push_back(
        {zoom * (p.x + q.x) + sgn(q.y - p.y), zoom * (p.y + q.y) - sgn(q.x - p.x)});
  }
  for (Point& point : first.points) point = {2 * zoom * point.x, 2 * zoom * point.y};
  return {oracle::Set(first).rows(), oracle::Set(second).rows()};
}

/// Deals the vertices of one outline out to both operands in turn.
Pair crossing(const Plan& plan, Random& random) {
  const std::size_t first = random_count(plan.first.size, random);
  if (plan.first.outline == Outline::fixed) {
    return with_spikes(outlined(plan.first.kind, Outline::fixed, first, random));
  }
  const std::size_t total = first + random_count(plan.second.size, random);
  const Generators all = outlined(plan.first.kind, plan.first.outline, total + 1, random);
  std::array<Generators, 2> dealt{{{{}, all.rays}, {{}, all.rays}}};
  for (std::size_t i = 0; i < all.points.size(); ++i) {
    dealt.at(i * first % total < first ? 0 : 1).points.push_back(all.points[i]);
  }
  return {oracle::Set(dealt[0]).rows(), oracle::Set(dealt[1]).rows()};
}

Rows planned_shape(const OperandPlan& plan, Random& random) {
  const bool is_small = plan.size == Size::minimal && plan.outline != Outline::fixed;
  if (!can_be_large(plan.kind) || (is_small && !random.one_in(3))) return shape(plan.kind, random);
  const std::size_t count = random_count(plan.size, random);
  return oracle::Set(outlined(plan.kind, plan.outline, count, random)).rows();
}

}  // namespace

Pair placed(const Plan& plan, Random& random) {
  if (plan.position == Position::crossing && can_be_large(plan.first.kind))
    return crossing(plan, random);
  return arranged({planned_shape(plan.first, random), planned_shape(plan.second, random)},
                  plan.position, random);
}

Pair placed(Kind first, Kind second, Position position, Random& random) {
  return arranged({shape(first, random), shape(second, random)}, position, random);
}

Pair any_position(Random& random) {
  const std::array kinds{random_kind(random), random_kind(random)};
  const auto position =
      static_cast<Position>(random.below(static_cast<std::size_t>(Position::apart) + 1));
  return placed(kinds[0], kinds[1], position, random);
}

}  // namespace hullcheck
