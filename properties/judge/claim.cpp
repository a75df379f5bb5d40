#include "judge/claim.h"

#include "judge/templates.h"

namespace hullcheck {

oracle::Set Target::right_set() const {
  const oracle::Set least = terms.over == Over::integers ? bounds().least : truth;
  return terms.best_of ? oracle::Set(best_around(least, *terms.best_of)) : least;
}

Claim::Claim(Target given_target, Answer answer) : target(std::move(given_target)) {
  const oracle::Set& truth = target.truth;
  const Numbers numbers = target.notation.numbers;
  const mpq_class angle = allowed_angle();
  if (Rows* const rows = std::get_if<Rows>(&answer)) {
    const Rows& given = written.emplace<Rows>(std::move(*rows));
    if (given == truth.rows() && !target.terms.tight) return;
    if (angle > 0) {
      const std::optional<Template>& shape = target.terms.best_of;
      meant = unrounded(given, shape ? best_around(truth, *shape) : truth.rows(), numbers, angle);
    }
    own_set_.emplace(meant ? meant->rows : given);
  } else if (Ring* const ring = std::get_if<Ring>(&answer)) {
    is_ring = true;
    Points& points = ring->points;
    if (points.size() > 1 && points.front() == points.back()) points.pop_back();
    own_set_.emplace(written.emplace<Generators>(Generators{std::move(points), {}}));
  } else {
    Generators given = written.emplace<Generators>(std::get<Generators>(std::move(answer)));
    if (angle > 0) given.rays = unrounded(given.rays, truth.rays(), numbers, angle);
    own_set_.emplace(given);
  }
  if (target.knows_emptiness && is_empty(set()) != is_empty(truth)) return;
  if (target.bounds && (set() != truth || target.terms.tight)) bounds = target.bounds();
}

const Rows& Claim::rows() const {
  if (meant) return meant->rows;
  const Rows* const as_written = std::get_if<Rows>(&written);
  return as_written != nullptr ? *as_written : set().rows();
}

const mpq_class& Claim::allowed_error() const {
  if (!allowed_error_) allowed_error_ = distance_for(target.terms, target.largest);
  return *allowed_error_;
}

}  // namespace hullcheck
