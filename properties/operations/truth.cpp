#include "operations/truth.h"

#include <oracle/operations.h>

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
    : request(given), operands(sets_of(given.operands)), hull(oracle::Set::hull(operands)) {}

void Truth::add_operands() { operands = sets_of(request.operands); }

oracle::Set true_value(const Step& step, const oracle::Set& p, const oracle::Set& q) {
  switch (step.operation) {
    case Operation::given:
      return oracle::Set::of(step.set.value_or(Rows{}));
    case Operation::hull:
      return oracle::Set::hull(std::array{p, q});
    case Operation::intersect:
      return meet(p, q);
    case Operation::sum:
      return sum(p, q);
    case Operation::image:
      return image(p, step.map.value_or(Affine{}).lines());
    case Operation::preimage:
      return preimage(p, step.map.value_or(Affine{}).lines());
    default:
      return p;
  }
}

Claim::Claim(const Truth& truth, Answer answer, Terms given_terms, Notation shown_in)
    : terms(std::move(given_terms)), notation(shown_in), truth_(truth) {
  if (Rows* const rows = std::get_if<Rows>(&answer)) {
    const bool is_true_hull = *rows == truth.hull.rows();
    written = std::move(*rows);
    if (is_true_hull) return;
  } else if (Ring* const ring = std::get_if<Ring>(&answer)) {
    is_ring = true;
    Points& points = ring->points;
    if (points.size() > 1 && points.front() == points.back()) points.pop_back();
    written = Generators{std::move(points), {}};
  } else {
    written = std::get<Generators>(std::move(answer));
  }
  own_set_ = oracle::Set::of(written);
}

}  // namespace hullcheck
