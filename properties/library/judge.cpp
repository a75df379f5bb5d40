#include <hullcheck/judge.h>
#include <hullcheck/modes.h>

#include <ostream>
#include <stdexcept>

#include "judge/sets.h"
#include "library/violation.h"
#include "subjects/catalogue.h"

namespace hullcheck {
namespace {

void to_lowest_terms(Points& points) {
  for (auto& [x, y] : points) {
    if (x.get_den() == 0 || y.get_den() == 0)
      throw std::invalid_argument("a point has a zero denominator");
    x.canonicalize();
    y.canonicalize();
  }
}

/// Doubles are shown as doubles.
Notation notation_for(const Operands& operands) {
  const Points all = all_points(operands);
  return {detail::look_like_doubles(all) ? Numbers::doubles : Numbers::exact};
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const Violation& violation) {
  return out << violation.property << ": " << violation.cause;
}

Violation violation_of(const Failure& failure) {
  const Breach& seen = failure.breach();
  return {failure.name(), failure.cause(), seen.point, seen.row,
          seen.distance ? seen.distance->decimal() : ""};
}

std::vector<Violation> judge(const std::vector<Description>& operands, const Answer& answer,
                             const Terms& terms) {
  if (const auto* const declined = std::get_if<Unsupported>(&answer))
    throw std::invalid_argument("there is no answer to judge: " + declined->why);
  expect_sense(terms);
  const detail::Modes modes;
  Request request{operands};
  for (Description& operand : request.operands) {
    if (Generators* const set = std::get_if<Generators>(&operand)) to_lowest_terms(set->points);
  }
  Answer reduced = answer;
  if (Ring* const ring = std::get_if<Ring>(&reduced)) to_lowest_terms(ring->points);
  if (Generators* const set = std::get_if<Generators>(&reduced)) to_lowest_terms(set->points);
  const Truth truth(request);
  const Claim claim(truth.target(terms, notation_for(request.operands)), std::move(reduced));
  const Selection selection =
      select_properties(properties_of_candidates(), usual_properties({.shape = terms.best_of}), {},
                        Send::rows, terms);
  std::vector<Violation> violations;
  Observed observed;
  for (const SetProperty& property : set_properties_among(selection.checked)) {
    if (const Flaw flaw = judged(property, claim, observed))
      violations.push_back(violation_of(*flaw));
  }
  return violations;
}

}  // namespace hullcheck
