#include "shrinking/shrinking.h"

#include <algorithm>
#include <tuple>

#include "families/promises.h"
#include "model/floating.h"
#include "model/program.h"
#include "model/writing.h"
#include "shrinking/changes.h"

namespace hullcheck {
namespace {

/// The items that follow keep their forms.
void drop_items(Request& request, Place first, std::size_t count) {
  const auto erase = [&](auto& items, std::size_t from) {
    const auto start = items.begin() + static_cast<std::ptrdiff_t>(from);
    items.erase(start, start + static_cast<std::ptrdiff_t>(count));
  };
  Description& operand = request.operands[first.operand];
  if (Rows* const rows = std::get_if<Rows>(&operand)) {
    erase(*rows, first.item);
  } else if (auto& [points, rays] = std::get<Generators>(operand); first.item < points.size()) {
    erase(points, first.item);
  } else {
    erase(rays, first.item - points.size());
  }
  for (const auto& [place, form] : std::exchange(request.forms, {})) {
    if (place.operand != first.operand || place.item < first.item) {
      request.forms[place] = form;
    } else if (place.item >= first.item + count) {
      request.forms[{place.operand, place.item - count}] = form;
    }
  }
}

std::size_t count_generators(const Operands& operands) {
  return static_cast<std::size_t>(std::ranges::count_if(
      operands, [](const Description& one) { return std::holds_alternative<Generators>(one); }));
}

/// The items of some sets, and the sizes of their numbers.
struct Bulk {
  template <class... Whole>
  void add(const Whole&... numbers) {
    ++items;
    bits += (mpz_sizeinbase(numbers.get_mpz_t(), 2) + ...);
    ((sum += abs(numbers)), ...);
  }

  void add_set(const Description& set) {
    if (const Rows* rows = std::get_if<Rows>(&set)) {
      for (const auto& [a, b, c] : *rows) add(a, b, c);
      return;
    }
    for (const Point& point : std::get<Generators>(set).points) add_point(point);
    for (const auto& [x, y] : std::get<Generators>(set).rays) add(x, y);
  }

  void add_point(const Point& p) {
    add(p.x.get_num(), p.x.get_den(), p.y.get_num(), p.y.get_den());
  }

  void add_step(const Step& step) {
    ++items;
    std::visit(
        Overloaded{[](std::monostate) {},
                   [&](const Affine& m) { add(m.xx, m.xy, m.yx, m.yy, m.tx, m.ty, m.divisor); },
                   [&](const Point& point) { add_point(point); },
                   [&](const Objective& objective) { add(objective.x, objective.y); },
                   [&](const Description& set) { add_set(set); },
                   [&](MostBits most) { add(mpz_class(most.count)); },
                   [&](MostRows most) { add(mpz_class(most.count)); },
                   [&](const PlainNumbers& all) {
                     for (const mpq_class& number : all) add(number.get_num(), number.get_den());
                   },
                   [](Variable) {}, [&](const Condition& test) { add_set(Rows{test.row}); },
                   [&](const Assignment& to) {
                     add_point({to.a, to.b});
                     add_point({to.low, to.high});
                   },
                   [&](const Thresholds& kept) { add_set(kept.rows); }},
        step.argument);
  }

  /// Wide numbers could get smaller by one for ever, so for them only a bit less counts.
  [[nodiscard]] std::pair<std::size_t, mpz_class> size_of_numbers() const {
    constexpr int greatest_small_sum = 4096;
    return {bits, std::min<mpz_class>(sum, greatest_small_sum)};
  }

  std::size_t items = 0;
  std::size_t bits = 0;
  mpz_class sum;
};

/// Of all numbers of the operands, as they are sent in floating point.
std::size_t characters(const Request& request, Numbers numbers) {
  std::size_t count = 0;
  for (std::size_t i = 0; is_floating(numbers) && i < request.operands.size(); ++i) {
    for (const std::vector<std::string>& item : spelled(request, i, {numbers})) {
      for (const std::string& number : item)
        count += number.size() - (number.starts_with('-') ? 1 : 0);
    }
  }
  return count;
}

auto complexity(const Request& request, Numbers numbers) {
  Bulk operands;
  for (const Description& operand : request.operands) operands.add_set(operand);
  Bulk arguments;
  for (const auto& [property, steps] : request.arguments) {
    for (const Step& step : steps) arguments.add_step(step);
  }
  for (const Step& step : request.steps) arguments.add_step(step);
  return std::tuple(request.steps.size(), count_generators(request.operands),
                    request.operands.size(), operands.items, characters(request, numbers),
                    operands.size_of_numbers(), count_negative_zeros(request), arguments.items,
                    arguments.size_of_numbers());
}

}  // namespace

std::vector<mpz_class> smaller_numbers(const mpz_class& value) {
  constexpr std::size_t bits_worth_counting_down = 8;
  if (value == 0) return {};
  std::vector<mpz_class> smaller{0, sgn(value)};
  const std::size_t bits = bits_in(value);
  for (std::size_t drop = bits / 2; drop > 0; drop /= 2)
    smaller.emplace_back(value / (mpz_class(1) << drop));
  smaller.emplace_back(sgn(value) * (mpz_class(1) << (bits - 1)));
  if (bits <= bits_worth_counting_down) smaller.emplace_back(value - sgn(value));
  return smaller;
}

std::vector<mpq_class> simpler_fractions(const mpq_class& value) {
  std::vector<mpq_class> simpler{mpz_class(value)};
  for (const mpz_class& numerator : smaller_numbers(value.get_num()))
    simpler.emplace_back(mpq_class(numerator) / value.get_den());
  return simpler;
}

void add_drops(const Request& request, Simplifications& all) {
  const auto add_runs = [&](Place first, std::size_t size) {
    for (std::size_t length = size; length > 0; length /= 2) {
      for (std::size_t at = 0; at + length <= size; at += length) {
        all.emplace_back([=](Request& other) {
          drop_items(other, {first.operand, first.item + at}, length);
        });
      }
    }
  };
  for (std::size_t side = 0; side < request.operands.size(); ++side) {
    const std::size_t size = written_size(request.operands[side]);
    add_runs({side, 0}, size);
    if (const Generators* set = std::get_if<Generators>(&request.operands[side]))
      add_runs({side, size}, set->rays.size());
  }
}

Simplifications simplifications(const Request& request, Numbers numbers) {
  Simplifications all;
  const std::size_t count = request.operands.size();
  for (std::size_t side = 0; count > 2 && request.steps.empty() && side < count; ++side) {
    all.emplace_back([side](Request& other) {
      other.operands.erase(other.operands.begin() + static_cast<std::ptrdiff_t>(side));
      other.arguments.clear();
    });
  }
  for (const auto& entry : request.arguments)
    all.emplace_back(
        [property = entry.first](Request& other) { other.arguments[property].clear(); });
  add_changes_of_steps(request, all);
  add_drops(request, all);
  if (count_negative_zeros(request) > 0) {
    all.emplace_back([](Request& other) {
      for (auto& [place, form] : other.forms) form.is_negative_zero = 0;
    });
  }
  if (is_floating(numbers)) add_shorter_decimals(request, numbers, all);
  const std::size_t of_generators = count_generators(request.operands);
  if (of_generators == 0) add_changes_of_rows(request, all);
  if (of_generators == count) add_changes_of_points(request, all);
  if (of_generators > 0)
    all.emplace_back([](Request& other) { other.operands = as_sent(other.operands, {}); });
  for (const auto& entry : request.forms)
    all.emplace_back([place = entry.first](Request& other) { other.forms.erase(place); });
  add_changes_of_laws(request, all);
  return all;
}

std::optional<Request> simplified(const Request& request, const Simplification& simplify,
                                  Numbers numbers) {
  Request changed = request;
  simplify(changed);
  if (is_floating(numbers)) round_points(changed, {.numbers = numbers});
  tidy_forms(changed);
  if (is_simpler(changed, request, numbers)) return changed;
  return std::nullopt;
}

bool is_simpler(const Request& one, const Request& other, Numbers numbers) {
  return complexity(one, numbers) < complexity(other, numbers);
}

}  // namespace hullcheck
