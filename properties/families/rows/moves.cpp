#include "rows/moves.h"

#include <algorithm>

#include "families/promises.h"
#include "rows/blind.h"
#include "rows/building.h"
#include "rows/maps.h"
#include "rows/rapid.h"

namespace hullcheck {

namespace {

void move_along_an_axis(Input& input, Random& random) {
  Trait trait = Trait::at(random.below(trait_count));
  // Larger operands would not fit into the inputs of most targets.
  if (trait.axis == Axis::size || trait.axis == Axis::written)
    trait.value %= static_cast<std::size_t>(Size::over_256);
  Plan plan{.position = Position::apart};
  if (trait.axis == Axis::outline) plan.first.size = Size::over_8;
  set_trait(plan, 0, trait);
  if (trait.axis == Axis::position) {
    plan.first.kind = oracle::Set::of(input.operands[0]).kind();
    plan.second.kind = oracle::Set::of(input.operands[1]).kind();
    input.operands = in_any_order(built(plan, {}, random), random).operands;
  } else if (trait.axis <= Axis::size) {
    plan.position = Position::equal;
    const std::size_t side = random.below(2);
    input.operands[side] = built(plan, {}, random).operands[0];
  } else {
    input.operands =
        dressed({rows_of(input.operands[0]), rows_of(input.operands[1])}, plan, {}, random)
            .operands;
  }
}

}  // namespace

Generators points_for(const Rows& rows, const Promise& promise) {
  const bool may_have_rays = allows(promise, Kind::ray) || allows(promise, Kind::unbounded);
  Generators set;
  for (const auto& [a, b, c] : rows) {
    if (c == 0 && may_have_rays) {
      set.rays.push_back({a, b});
      continue;
    }
    const mpq_class divisor = c == 0 || promise.numbers == Numbers::integer ? mpz_class(1) : c;
    set.points.push_back({a / divisor, b / divisor});
  }
  if (set.points.empty() && !set.rays.empty()) set.points.emplace_back();
  return set;
}

Rows rows_for(const Generators& set) {
  Rows rows;
  for (const auto& [x, y] : set.points) {
    const mpz_class scale = lcm(x.get_den(), y.get_den());
    rows.push_back({mpz_class(x * scale), mpz_class(y * scale), scale});
  }
  for (const auto& [x, y] : set.rays) rows.push_back({x, y, 0});
  return rows;
}

void apply(Move move, Input& input, Random& random) {
  if (move == Move::along_axis) return move_along_an_axis(input, random);
  const auto operand = [&](std::size_t i) -> Rows& { return std::get<Rows>(input.operands.at(i)); };
  const auto small = [&] { return random.between(-3, 3); };
  const std::size_t side = random.below(2);
  Rows& rows = operand(side);
  if (rows.empty() || move == Move::add_row) return rows.push_back({small(), small(), small()});
  const auto chosen = rows.begin() + static_cast<std::ptrdiff_t>(random.below(rows.size()));
  Row& row = *chosen;
  mpz_class& coefficient = *random.pick({&row.a, &row.b, &row.c});

  if (move == Move::negate) {
    row = opposite(row);
  } else if (move == Move::add_opposite) {
    rows.push_back(opposite(row));
  } else if (move == Move::shift) {
    row.c += random.pick({-2, -1, 1, 2});
  } else if (move == Move::through_vertex) {
    const std::vector<oracle::Point> vertices = oracle::Set(operand(random.below(2))).vertices();
    if (!vertices.empty()) row = row_through(random.pick(vertices), row.a, row.b);
  } else if (move == Move::copy_across) {
    operand(1 - side).push_back(row);
  } else if (move == Move::word_limit) {
    coefficient = word_limit(random);
  } else if (move == Move::scale_to_limit) {
    const auto largest = std::max<mpz_class>({abs(row.a), abs(row.b), abs(row.c), 1});
    const mpz_class factor = std::max<mpz_class>(abs(word_limit(random)) / largest, 1);
    for (mpz_class* value : {&row.a, &row.b, &row.c}) *value *= factor;
    coefficient -= random.sign();
  } else if (move == Move::fill_tier) {
    rows = at_tier_limits(random)[0];
  } else if (move == Move::drop_row) {
    rows.erase(chosen);
  } else {
    const Affine map = random_affine(random, random.pick({1U, 2U, 10U, 20U, 31U}));
    for (std::size_t i = 0; i < 2; ++i) operand(i) = map(operand(i));
  }
}

}  // namespace hullcheck
