// Fewer steps, and smaller maps, points, objectives and sets in them.
#include <algorithm>

#include "shrinking/changes.h"

namespace hullcheck {
namespace {

/// Whoever used the value of the step now uses the one that it was made from.
void drop_step(Steps& steps, std::size_t index, std::size_t first_number) {
  const std::size_t gone = first_number + index;
  const std::size_t stand_in = steps[index].of.empty() ? 0 : steps[index].of.front();
  steps.erase(steps.begin() + static_cast<std::ptrdiff_t>(index));
  for (Step& step : steps) {
    for (std::size_t& value : step.of)
      value = value == gone ? stand_in : value > gone ? value - 1 : value;
  }
}

}  // namespace

std::vector<ChangeOfStep> changes_of(const Step& step) {
  std::vector<ChangeOfStep> all;
  const auto shrink_number = [&](const auto& number_in) {
    Step copy = step;
    for (const mpz_class& value : smaller_numbers(number_in(copy)))
      all.emplace_back([=](Step& other) { number_in(other) = value; });
  };
  if (step.set) {
    for (const Simplification& simplify : simplifications({{*step.set}}, Numbers::exact)) {
      all.emplace_back([simplify](Step& other) {
        Request lone{{*other.set}};
        simplify(lone);
        other.set = lone.operands.front();
      });
    }
  }
  if (step.map) {
    // No change of one entry keeps a map singular.
    for (const Affine& plain :
         {Affine{}, Affine{.xx = 0, .yy = 0}, Affine{.xx = 0}, Affine{.yy = 0},
          Affine{.xy = 1, .yy = 0}, Affine{.yx = 1, .yy = 0}})
      all.emplace_back([plain](Step& other) { other.map = plain; });
    all.emplace_back([](Step& other) { other.map->divisor = 1; });
    for (const auto entry :
         {&Affine::tx, &Affine::ty, &Affine::xy, &Affine::yx, &Affine::xx, &Affine::yy})
      shrink_number([entry](Step& other) -> mpz_class& { return (*other.map).*entry; });
  }
  for (const auto axis : {&Ray::x, &Ray::y}) {
    if (step.objective)
      shrink_number([axis](Step& other) -> mpz_class& { return (*other.objective).*axis; });
  }
  for (const auto axis : {&Point::x, &Point::y}) {
    if (!step.point) break;
    for (const mpq_class& value : simpler_fractions((*step.point).*axis))
      all.emplace_back([=](Step& other) { (*other.point).*axis = value; });
  }
  for (std::size_t i = 0; i < step.numbers.size(); ++i) {
    for (const int value : {0, 1}) all.emplace_back([=](Step& other) { other.numbers[i] = value; });
  }
  if (step.max_rows > 0U) all.emplace_back([](Step& other) { --*other.max_rows; });
  if (step.bits > 1U) {
    all.emplace_back([](Step& other) { *other.bits /= 2; });
    all.emplace_back([](Step& other) { --*other.bits; });
  }
  return all;
}

void add_changes_of_arguments(const Request& request, Simplifications& all) {
  for (const auto& entry : request.arguments) {
    const std::string property = entry.first;
    for (std::size_t i = entry.second.size(); i-- > 0;) {
      all.emplace_back([=](Request& other) {
        drop_step(other.arguments[property], i, other.operands.size() + 1);
      });
    }
    for (std::size_t i = 0; i < entry.second.size(); ++i) {
      for (const ChangeOfStep& change : changes_of(entry.second[i]))
        all.emplace_back([=](Request& other) { change(other.arguments[property][i]); });
    }
  }
}

}  // namespace hullcheck
