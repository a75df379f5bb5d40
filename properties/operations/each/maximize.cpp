// The greatest value of an objective on the set.
#include <fmt/format.h>

#include <algorithm>

#include "judge/templates.h"
#include "operations/situations.h"

namespace hullcheck {
namespace {

const Objective& objective_of(const Applied& applied) {
  return std::get<Objective>(applied.argument);
}

Ruling true_maximum(const Applied& applied) {
  const auto& [a, b] = objective_of(applied);
  if (const std::optional<mpq_class> value = applied.p.maximum(a, b))
    return Maximum{Maximum::Status::attained, *value, applied.p.maximizer(a, b)};
  return Maximum{is_empty(applied.p) ? Maximum::Status::empty : Maximum::Status::unbounded};
}

std::optional<std::string> why_not(const Maximum& maximum, const Question& asked) {
  const auto& objective = std::get<Objective>(asked.argument);
  const Between& set = asked.p;
  if (maximum.status == Maximum::Status::empty)
    return asked.may_be_empty ? std::nullopt : std::optional("the set is not empty");
  if (is_empty(set.most) && !asked.takes_any_upper_bound) return "the set is empty";
  const std::optional<mpq_class> highest =
      asked.takes_any_upper_bound ? std::nullopt : set.most.maximum(objective.x, objective.y);
  if (maximum.status == Maximum::Status::unbounded) {
    if (!highest || (asked.leeway.angle > 0 && asked.rises(set.most, objective, -1))) return {};
    return "the maximum is " + shown(*highest, asked.notation);
  }
  if (asked.rises(set.least, objective, 1)) return "the objective has no bound on the set";
  const mpq_class slack = asked.leeway.distance * (abs(objective.x) + abs(objective.y));
  const auto value_at = [&](const Point& p) -> mpq_class {
    return objective.x * p.x + objective.y * p.y;
  };
  for (const Point& point : set.least.generators().points) {
    if (value_at(point) > maximum.value + slack)
      return shown(point, asked.notation) + " is in the set, and has a greater value";
  }
  if (highest && maximum.value > *highest + slack)
    return "no point of the set has over " + shown(*highest, asked.notation);
  if (!maximum.point || asked.takes_any_upper_bound) return {};
  if (!asked.may_include(true, set, {only(*maximum.point)})) return "its point is not in the set";
  if (abs(value_at(*maximum.point) - maximum.value) > slack) return "its point has another value";
  return {};
}

Flaw flaw_in_maximum(const Ruling& ruling, const Question& asked) {
  const auto& maximum = std::get<Maximum>(ruling);
  const std::optional<std::string> flaw = why_not(maximum, asked);
  if (!flaw) return {};
  if (maximum.status != Maximum::Status::attained)
    return Breach{fmt::format("{}, but {}", name(maximum.status), *flaw)};
  return Breach{.cause = fmt::format("{}, but {}", shown(maximum.value, asked.notation), *flaw),
                .point = maximum.point};
}

bool is_constant(const Asked& asked) { return objective_of(asked) == Objective{}; }

bool has_a_maximum(const Asked& asked) {
  return !is_constant(asked) && asked.p.maximum(objective_of(asked).x, objective_of(asked).y);
}

bool is_level_with_a_row(const Asked& asked) {
  return std::ranges::any_of(asked.p.rows(),
                             [&](const Row& row) { return has_normal(row, objective_of(asked)); });
}

bool is_level_with_a_ray(const Asked& asked) {
  const Objective& objective = objective_of(asked);
  return std::ranges::any_of(asked.p.rays(), [&](const Ray& ray) {
    return ray.x * objective.x + ray.y * objective.y == 0;
  });
}

bool is_level_with_an_edge(const Asked& asked) {
  return has_a_maximum(asked) && is_level_with_a_row(asked) && !is_level_with_a_ray(asked);
}

bool has_no_bound(const Asked& asked) {
  return !is_constant(asked) && !is_empty(asked.p) && !has_a_maximum(asked);
}

}  // namespace

Operation maximize_operation() {
  return {
      .signature = {.name = "maximize", .sets = 1, .gives = Gives::maximum, .takes = Objective{}},
      .property = "maximization",
      .rule = QuestionRule{true_maximum, flaw_in_maximum},
      .situations = {{"at-one-vertex",
                      [](const Asked& a) { return has_a_maximum(a) && !is_level_with_a_row(a); }},
                     {"level-with-an-edge", is_level_with_an_edge},
                     {"level-with-a-ray",
                      [](const Asked& a) { return has_a_maximum(a) && is_level_with_a_ray(a); }},
                     {"unbounded", has_no_bound},
                     {"zero-objective-on-the-plane",
                      [](const Asked& a) { return is_constant(a) && a.p.rows().empty(); }},
                     {"zero-objective",
                      [](const Asked& a) { return is_constant(a) && !a.p.rays().empty(); }}}};
}

}  // namespace hullcheck
