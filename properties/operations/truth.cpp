#include "operations/truth.h"

#include <fmt/format.h>

#include <algorithm>

#include "judge/expressible.h"
#include "judge/templates.h"
#include "model/floating.h"
#include "operations/moves.h"

namespace hullcheck {
namespace {

const Argument no_argument;

const SetRule* set_rule_of(std::string_view operation) {
  return std::get_if<SetRule>(&operation_named(operation).rule);
}

/// Arithmetic in any floating-point type is exact there.
bool is_on_a_small_grid(const Request& request) {
  constexpr int beyond = 1024;
  Points points = all_points(request.operands);
  for (const Step& step : request.steps) {
    if (const Point* const point = std::get_if<Point>(&step.argument)) points.push_back(*point);
  }
  const auto is_whole = [](const Point& p) { return p.x.get_den() == 1 && p.y.get_den() == 1; };
  // A sine and a cosine are rounded even at a right angle.
  return std::ranges::all_of(request.boxes, [](const Box& box) { return box.back() == 0; }) &&
         std::ranges::all_of(points, is_whole) && largest_coordinate(points) < beyond;
}

/// Each vertex gives two products of the size of the largest coordinate, squared.
mpq_class blur_of_shoelace(const Truth& truth, const Terms& terms, Numbers numbers) {
  if (!terms.are_of_polygons || !has_tolerance(terms) || !is_floating(numbers)) return 0;
  const mpq_class largest = oracle::extent(truth.operands, 0);
  return (2 * all_points(truth.request.operands).size() * largest * largest) >>
         float_type(numbers).precision;
}

Flaw flaw_within(const Question& question, const Ruling& ruling, std::string_view operation) {
  Flaw flaw = std::get<QuestionRule>(operation_named(operation).rule).flaw_in(ruling, question);
  if (flaw) flaw->cause = fmt::format("{} is answered with {}", operation, flaw->cause);
  return flaw;
}

}  // namespace

oracle::Set true_value(std::string_view operation, const Applied& applied) {
  const SetRule* const rule = set_rule_of(operation);
  return rule != nullptr ? rule->truth(applied) : applied.p;
}

Truth::Truth(const Request& given) : request(given) {
  add_operands();
  if (request.steps.empty()) result = oracle::Set::hull(operands);
  for (const Step& step : request.steps) {
    result = true_value(step.operation, applied_to(step));
    if (&step != &request.steps.back()) inner.push_back(result);
  }
}

void Truth::add_operands() {
  operands.reserve(request.operands.size());
  for (const Description& operand : request.operands) operands.push_back(oracle::Set::of(operand));
}

const oracle::Set& Truth::value(std::size_t number) const {
  if (number < operands.size()) return operands[number];
  return number - operands.size() < inner.size() ? inner[number - operands.size()] : result;
}

Applied Truth::applied_to(const Step& step) const {
  return {step.argument, value(step.of.front()), value(step.of.back())};
}

Applied Truth::last() const {
  return request.steps.empty() ? Applied{no_argument, operands.front(), operands.back()}
                               : applied_to(request.steps.back());
}

mpq_class Truth::largest() const {
  mpq_class most = oracle::extent(operands, 0);
  if (request.steps.empty()) return most;
  most = oracle::extent({&result, 1}, oracle::extent(inner, most));
  for (const Step& step : request.steps) {
    if (const Point* const point = std::get_if<Point>(&step.argument))
      most = std::max(most, largest_coordinate({*point}));
    if (const SetRule* const rule = set_rule_of(step.operation);
        rule != nullptr && rule->largest_term != nullptr)
      most = std::max(most, rule->largest_term(applied_to(step)));
  }
  return most;
}

Target Truth::target(const Terms& terms, Notation notation) const {
  const std::string_view operation = operation_of(request);
  const bool is_plain = request.steps.empty();
  const SetRule& rule = *set_rule_of(operation);
  const bool is_any_superset = rule.takes_any_superset;
  const bool is_whole = terms.over == Over::integers;
  // Rows in floating point are known only up to rounding, and their corners far less well. Any
  // other hull of plain operands is held to its tolerance as it is.
  const bool moves = has_tolerance(terms) &&
                     (!is_plain || (is_floating(notation.numbers) &&
                                    std::holds_alternative<Rows>(request.operands.front())));
  Target target{
      .truth = result,
      .name = is_any_superset || !rule.name_of_most.empty()
                  ? fmt::format("an operand of {}", operation)
              : operation == usual_operation ? "the true hull"
                                             : fmt::format("the true result of {}", operation),
      .takes_any_superset = is_any_superset || terms.sound ||
                            (terms.best_of && !is_expressible(last().argument, *terms.best_of)),
      .name_of_most = std::string(rule.name_of_most),
      .knows_emptiness = terms.are_of_polygons && is_on_a_small_grid(request),
      .terms = terms,
      .notation = notation,
      .largest = [this] { return largest(); },
      .extent = [this] { return oracle::extent(operands, 0); },
      .given_points = [this] { return all_points(request.operands); }};
  if (is_plain && !moves && !is_whole) target.parts = operands;
  if (moves || is_whole || !rule.name_of_most.empty() || terms.best_of ||
      (!is_plain && terms.allow.flat_as_empty)) {
    target.bounds = [=, this] {
      return bounds_of_values(*this, terms,
                              moves ? move_of_operands(*this, terms, notation.numbers) : Leeway{})
          .back();
    };
  }
  return target;
}

Ruling Truth::ruling(Over over) const {
  const auto truth = std::get<QuestionRule>(operation_named(operation_of(request)).rule).truth;
  if (over == Over::rationals) return truth(last());
  const Step& step = request.steps.back();
  const std::vector<Bounds> bounds = bounds_of_values(*this, {.over = over}, {});
  return truth({step.argument, bounds.at(step.of.front()).least, bounds.at(step.of.back()).least});
}

Flaw Truth::flaw_in(const Ruling& given, const Terms& usual, Notation notation) const {
  const Step& step = request.steps.back();
  const Applied applied = last();
  // Without any leeway, a number in floating point is seldom right, and it takes time to see that.
  const bool is_a_truth = std::holds_alternative<bool>(given);
  if (usual.sound && is_a_truth && !std::get<bool>(given)) return {};
  if ((is_a_truth || !usual.are_of_polygons) && !usual.tight &&
      !exact_flaw_in(given, step.operation, applied))
    return {};
  const Terms terms =
      usual.are_of_polygons && is_a_truth && is_on_a_small_grid(request) ? Terms{} : usual;
  const std::vector<Bounds> bounds =
      bounds_of_values(*this, terms, move_of_operands(*this, terms, notation.numbers));
  const Bounds& p = bounds.at(step.of.front());
  const Bounds& q = bounds.at(step.of.back());
  const mpq_class allowed = distance_for(terms, [this] { return largest(); });
  const auto shown_set = [&](const oracle::Set& truth, const Bounds& its) -> const oracle::Set& {
    return terms.over == Over::integers ? its.least : truth;
  };
  Flaw flaw = flaw_within(
      {.argument = step.argument,
       .p = {shown_set(applied.p, p), p.least, p.most},
       .q = {shown_set(applied.q, q), q.least, q.most},
       .leeway = {allowed + std::max(p.blur, q.blur), angle_for(terms, notation.numbers)},
       .notation = notation,
       .may_be_empty = is_empty(p.least) || may_vanish(applied.p, terms, allowed),
       .blur_of_areas = blur_of_shoelace(*this, terms, notation.numbers),
       .takes_any_upper_bound =
           terms.sound || (terms.best_of && !is_expressible(step.argument, *terms.best_of))},
      given, step.operation);
  if (!flaw) return flaw;
  if (flaw->property.empty()) flaw->property = operation_named(step.operation).property;
  flaw->errors[flaw->property] = flaw->distance ? *flaw->distance : error_of(given, ruling());
  return flaw;
}

Flaw exact_flaw_in(const Ruling& ruling, std::string_view operation, const Applied& applied) {
  return flaw_within({.argument = applied.argument, .p = {applied.p}, .q = {applied.q}}, ruling,
                     operation);
}

}  // namespace hullcheck
