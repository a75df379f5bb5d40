#include "rows/building.h"

#include <algorithm>
#include <cmath>

#include "families/promises.h"
#include "model/floating.h"
#include "real_data/real_data.h"
#include "rows/frames.h"
#include "rows/maps.h"
#include "rows/ordering.h"
#include "rows/padding.h"
#include "rows/positions.h"
#include "rows/shapes.h"
#include "rows/spelling.h"

namespace hullcheck {
namespace {

/// How many spare rows or points go beside `needed` ones.
std::size_t spare_count(std::size_t needed, const OperandPlan& plan, const Promise& promise,
                        Random& random) {
  if (promise.clean_operands) return 0;
  std::size_t total = needed + (random.one_in(2) ? 0 : random.below(4));
  if (plan.written != Size::minimal) total = std::max(total, random_count(plan.written, random));
  if (plan.multiplicity != Multiplicity::mixed) total = std::max(total, needed + 7);
  if (plan.multiplicity == Multiplicity::late && (needed < 9 || promise.send == Send::points))
    total = std::max(total, 3 * needed);
  return std::max(std::min(total, promise.max_rows.value_or(total)), needed) - needed;
}

Description written_as_rows(const Rows& given, const OperandPlan& plan, const Promise& promise,
                            Random& random) {
  const oracle::Set set(given);
  const bool has_no_room = set.rows().size() > promise.max_rows.value_or(set.rows().size());
  Rows rows = set.rows();
  if (plan.spelling == Spelling::slanted || has_no_room ||
      (set.kind() == Kind::empty && !random.one_in(6))) {
    rows = minimal_spelling(set, random);
  }
  const std::size_t count = spare_count(rows.size(), plan, promise, random);
  const int largest_factor =
      std::min(3 + static_cast<int>(std::sqrt(count)),
               1 << std::min<std::size_t>(promise.max_bits.value_or(64) / 4, 8));
  return with_spare_rows(rows, set, plan.multiplicity, count, largest_factor, random);
}

/// Both sets grow by one factor, which makes their points whole and leaves room between them.
std::vector<Description> written_as_points(const Pair& pair, const Plan& plan,
                                           const Promise& promise, Random& random) {
  std::array sets{generators_of(pair[0]), generators_of(pair[1])};
  const std::array spare{spare_count(sets[0].points.size(), plan.first, promise, random),
                         spare_count(sets[1].points.size(), plan.second, promise, random)};
  const std::size_t finest = std::size_t{1}
                             << std::min<std::size_t>(promise.max_bits.value_or(64) / 3, 12);
  const auto grid = static_cast<int>(std::min(2 * std::max(spare[0], spare[1]) + 1, finest));
  mpz_class scale = 1;
  for (const Generators& set : sets) {
    for (const auto& [x, y] : set.points) scale = lcm(scale, lcm(x.get_den(), y.get_den()));
  }
  for (Generators& set : sets) {
    for (Point& point : set.points) point = {point.x * scale * grid, point.y * scale * grid};
    for (auto& [x, y] : set.rays) {
      const mpz_class common = gcd(x, y);
      x /= common;
      y /= common;
    }
  }
  return {with_spare_points(sets[0], grid, plan.first.multiplicity, spare[0], random),
          with_spare_points(sets[1], grid, plan.second.multiplicity, spare[1], random)};
}

void respell(Description& operand, Spelling spelling, const Promise& promise, Random& random) {
  const std::size_t count = written_size(operand);
  const bool may_grow = !promise.clean_operands && count < promise.max_rows.value_or(count + 1);
  Rows* const rows = std::get_if<Rows>(&operand);
  if (spelling == Spelling::repeated && may_grow && count > 0) {
    const auto repeat = [&](auto& items) {
      items.insert(items.begin(), std::decay_t<decltype(items[0])>(random.pick(items)));
    };
    rows != nullptr ? repeat(*rows) : repeat(std::get<Generators>(operand).points);
  }
  if (rows == nullptr) return;
  if (spelling == Spelling::trivial && may_grow)
    rows->insert(rows->begin(), {0, 0, random.between(0, 2)});
  for (std::size_t i = 0; spelling == Spelling::scaled && i < count; i += 1 + random.below(4)) {
    Row& row = (*rows)[i];
    const Row scaled =
        combination(is_floating(promise.numbers) ? 2 : random.between(2, 6), row, 0, row);
    const std::optional<Widths> most = width_limits(promise);
    if (!most || bit_width(Rows{scaled}) <= most->constants) row = scaled;
  }
}

void nudge(Description& operand, Numbers numbers, Random& random) {
  if (written_size(operand) == 0) return;
  const std::size_t at = random.below(written_size(operand));
  const int sign = random.sign();
  if (Rows* const rows = std::get_if<Rows>(&operand)) {
    auto& [a, b, c] = (*rows)[at];
    mpz_class& value = *random.pick({&a, &b, &c, &c});
    const std::size_t precision = float_type(numbers).precision;
    const std::size_t last_place = std::max(bits_in(value), precision) - precision;
    value += mpz_class(sign) << (is_floating(numbers) ? last_place : 0);
    return;
  }
  auto& [x, y] = std::get<Generators>(operand).points[at];
  mpq_class& value = *random.pick({&x, &y});
  if (is_floating(numbers)) {
    value = neighbour(numbers, value.get_d(), sign);
  } else {
    value += mpq_class(sign, lcm(x.get_den(), y.get_den()));
  }
}

}  // namespace

Input dressed(const Pair& pair, const Plan& plan, const Promise& promise, Random& random) {
  Input input{{}, random.word()};
  std::vector<Description>& operands = input.operands;
  if (promise.send == Send::points) {
    operands = written_as_points(pair, plan, promise, random);
  } else {
    operands = {written_as_rows(pair[0], plan.first, promise, random),
                written_as_rows(pair[1], plan.second, promise, random)};
  }
  if (plan.position == Position::independent) {
    reframe(std::span(operands).first(1), plan.first, Products::any, promise, random);
    reframe(std::span(operands).last(1), plan.second, plan.products, promise, random);
  } else {
    reframe(operands, plan.first, plan.products, promise, random);
  }
  for (std::size_t side = 0; side < 2; ++side) {
    const OperandPlan& own = side == 0 ? plan.first : plan.second;
    respell(operands[side], own.spelling, promise, random);
    if (is_floating(promise.numbers)) cut_to(promise.numbers, operands[side]);
    reorder(operands[side], own.order,
            own.multiplicity == Multiplicity::late ? pair.at(side).size() : 0, random);
  }
  if (promise.unit_normals && promise.send == Send::rows) {
    Request request{std::move(operands)};
    scale_to_unit_normals(request, promise.numbers);
    operands = std::move(request.operands);
  }
  if (plan.nudged) nudge(operands[random.below(2)], promise.numbers, random);
  return input;
}

Input built(const Plan& plan, const Promise& promise, Random& random) {
  return dressed(placed(plan, random), plan, promise, random);
}

Input in_any_order(Input input, Random& random) {
  if (random.one_in(2)) std::ranges::reverse(input.operands);
  return input;
}

}  // namespace hullcheck
