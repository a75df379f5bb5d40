// Fewer steps in a law, and smaller maps, points, objectives and sets in any step.
#include <algorithm>

#include "judge/sets.h"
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

/// Lists the values that may take the place of an argument.
struct Simpler {
  std::vector<Argument> all;

  void operator()(std::monostate /*none*/) {}

  void operator()(const Affine& map) {
    // No change of one entry keeps a map singular.
    all = {Affine{},        Affine{.xx = 0, .yy = 0}, Affine{.xx = 0},
           Affine{.yy = 0}, Affine{.xy = 1, .yy = 0}, Affine{.yx = 1, .yy = 0}};
    add(map, &Affine::divisor, {1});
    for (const auto entry :
         {&Affine::tx, &Affine::ty, &Affine::xy, &Affine::yx, &Affine::xx, &Affine::yy})
      add(map, entry, smaller_numbers(map.*entry));
  }

  void operator()(const Point& point) {
    for (const auto axis : {&Point::x, &Point::y}) add(point, axis, simpler_fractions(point.*axis));
  }

  void operator()(const Objective& objective) {
    for (const auto axis : {&Objective::x, &Objective::y})
      add(objective, axis, smaller_numbers(objective.*axis));
  }

  /// A set has too many simpler ones to be made ahead.
  void operator()(const Description& /*set*/) {}

  void operator()(MostBits most) {
    if (most.count > 1) all = {MostBits{most.count / 2}, MostBits{most.count - 1}};
  }

  void operator()(MostRows most) {
    if (most.count > 0) all = {MostRows{most.count - 1}};
  }

  void operator()(const PlainNumbers& numbers) {
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      for (const int value : {0, 1}) std::get<PlainNumbers>(all.emplace_back(numbers))[i] = value;
    }
  }

  void operator()(Variable /*variable*/) {}

  void operator()(const Condition& test) {
    for (const auto entry : {&Row::c, &Row::a, &Row::b}) {
      for (const mpz_class& value : smaller_numbers(test.row.*entry))
        std::get<Condition>(all.emplace_back(test)).row.*entry = value;
    }
  }

  void operator()(const Assignment& to) {
    all = {Assignment{to.variable, to.a, to.b, 0, 0}};
    for (const auto entry : {&Assignment::low, &Assignment::high, &Assignment::a, &Assignment::b})
      add(to, entry, simpler_fractions(to.*entry));
  }

  void operator()(const Thresholds& kept) {
    for (const Row& row : kept.rows)
      std::erase(std::get<Thresholds>(all.emplace_back(kept)).rows, row);
  }

  template <class Whole, class Number>
  void add(Whole whole, Number Whole::*part, const std::vector<Number>& values) {
    for (const Number& value : values) {
      whole.*part = value;
      all.emplace_back(whole);
    }
  }
};

/// `step_in` finds the step in a copy of the request.
void add_changes_of_argument(const Step& step, const std::function<Step&(Request&)>& step_in,
                             Simplifications& all) {
  Simpler simpler;
  std::visit(simpler, step.argument);
  for (const Argument& argument : simpler.all)
    all.emplace_back([=](Request& other) { step_in(other).argument = argument; });
  const Description* const set = std::get_if<Description>(&step.argument);
  if (set == nullptr) return;
  for (const Simplification& simplify : simplifications({{*set}}, Numbers::exact)) {
    all.emplace_back([=](Request& other) {
      auto& own = std::get<Description>(step_in(other).argument);
      Request lone{{own}};
      simplify(lone);
      own = lone.operands.front();
    });
  }
}

/// A point or an objective as a further operand, so that it can move with the others.
std::optional<Description> as_operand(const Argument& argument, bool has_rows) {
  if (const Point* const point = std::get_if<Point>(&argument))
    return has_rows ? Description(only(*point).rows()) : Generators{{*point}, {}};
  const Objective* const objective = std::get_if<Objective>(&argument);
  if (objective == nullptr || !has_rows) return std::nullopt;
  return Rows{{objective->x, objective->y, 0}};
}

void take_argument_from(const Description& operand, Argument& argument) {
  const oracle::Set set = oracle::Set::of(operand);
  if (std::holds_alternative<Point>(argument) && set.kind() == Kind::point)
    argument = set.vertices().front();
  if (std::holds_alternative<Objective>(argument) && set.kind() == Kind::half_plane) {
    const Row normal = lowest_terms({set.rows()[0].a, set.rows()[0].b, 0});
    argument = Objective{normal.a, normal.b};
  }
}

void add_joint_changes(const Request& request, Simplifications& all) {
  const bool has_rows = std::holds_alternative<Rows>(request.operands.front());
  const std::optional<Description> argument = as_operand(request.steps.back().argument, has_rows);
  if (!argument) return;
  Request joint{request.operands};
  joint.operands.push_back(*argument);
  if (std::ranges::count(joint.operands, argument->index(), &Description::index) !=
      std::ssize(joint.operands))
    return;
  Simplifications changes;
  has_rows ? add_changes_of_rows(joint, changes) : add_changes_of_points(joint, changes);
  for (const Simplification& change : changes) {
    all.emplace_back([change, argument](Request& other) {
      other.operands.push_back(*argument);
      change(other);
      take_argument_from(other.operands.back(), other.steps.back().argument);
      other.operands.pop_back();
    });
  }
}

}  // namespace

void add_changes_of_steps(const Request& request, Simplifications& all) {
  for (std::size_t i = request.steps.size(); i-- > 0;)
    add_changes_of_argument(
        request.steps[i], [i](Request& other) -> Step& { return other.steps[i]; }, all);
  if (!request.steps.empty()) add_joint_changes(request, all);
}

void add_changes_of_laws(const Request& request, Simplifications& all) {
  for (const auto& entry : request.arguments) {
    const std::string property = entry.first;
    for (std::size_t i = entry.second.size(); i-- > 0;)
      all.emplace_back([=](Request& other) {
        drop_step(other.arguments[property], i, other.operands.size() + 1);
      });
    for (std::size_t i = 0; i < entry.second.size(); ++i)
      add_changes_of_argument(
          entry.second[i], [=](Request& other) -> Step& { return other.arguments[property][i]; },
          all);
  }
}

}  // namespace hullcheck
