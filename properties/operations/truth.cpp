#include "operations/truth.h"

#include "cases/templates.h"

namespace hullcheck {
namespace {

std::vector<oracle::Set> sets_of(const Operands& operands) {
  std::vector<oracle::Set> sets;
  sets.reserve(operands.size());
  for (const Description& operand : operands) sets.push_back(oracle::Set::of(operand));
  return sets;
}

}  // namespace

Truth::Truth(const Request& given)
    : request(given),
      operands(sets_of(given.operands)),
      taken(given.expression ? values_taken(*given.expression, operands)
                             : std::vector<oracle::Set>()),
      hull(given.expression ? true_value(given.expression->step, taken.front(), taken.back())
                            : oracle::Set::hull(operands)) {}

void Truth::add_operands() { operands = sets_of(request.operands); }

oracle::Set right_set(const Truth& truth, const Terms& terms) {
  return terms.best_of ? oracle::Set(best_around(truth.hull, *terms.best_of)) : truth.hull;
}

bool asks_for_the_best(const Request& request, const Terms& terms) {
  if (!request.expression || !terms.best_of) return true;
  const std::optional<Affine>& map = request.expression->step.map;
  return !map || is_a_translation(*map);
}

Claim::Claim(const Truth& truth, Answer answer, Terms given_terms, Notation shown_in)
    : terms(std::move(given_terms)), notation(shown_in), truth_(truth) {
  const bool has_tolerance =
      terms.tolerance > 0 || terms.relative_tolerance > 0 || terms.absolute_tolerance > 0;
  if (terms.best_of || (truth.request.expression && (has_tolerance || terms.allow.flat_as_empty)))
    bounds = bounds_of_result(truth, terms, notation.numbers);
  if (Rows* const rows = std::get_if<Rows>(&answer)) {
    const bool is_true_hull = *rows == truth.hull.rows();
    written = std::move(*rows);
    if (is_true_hull) return;
    if (const mpq_class angle = angle_for(terms, notation.numbers); angle > 0) {
      const Rows right =
          terms.best_of ? best_around(truth.hull, *terms.best_of) : truth.hull.rows();
      meant = unrounded(std::get<Rows>(written), right, notation.numbers, angle);
    }
  } else if (Ring* const ring = std::get_if<Ring>(&answer)) {
    is_ring = true;
    Points& points = ring->points;
    if (points.size() > 1 && points.front() == points.back()) points.pop_back();
    written = Generators{std::move(points), {}};
  } else {
    written = std::get<Generators>(std::move(answer));
    const auto& [points, rays] = std::get<Generators>(written);
    if (const mpq_class angle = angle_for(terms, notation.numbers); angle > 0) {
      own_set_ = oracle::Set(
          Generators{points, unrounded(rays, truth.hull.rays(), notation.numbers, angle)});
      return;
    }
  }
  own_set_ = meant ? oracle::Set(meant->rows) : oracle::Set::of(written);
}

const Rows& Claim::rows() const {
  if (meant) return meant->rows;
  const Rows* const as_written = std::get_if<Rows>(&written);
  return as_written != nullptr ? *as_written : set().rows();
}

}  // namespace hullcheck
