#include "options/settings.h"

#include "judge/bounds.h"
#include "model/floating.h"
#include "model/program.h"
#include "operations/list.h"

namespace hullcheck {

Promise promise_of(const Settings& settings) {
  const Promise& given = settings.promise;
  Promise promise = given.is_of_polygons() ? Promise::of_polygons(given.numbers, given)
                    : given.is_of_points() ? Promise::of_points(given.numbers, given)
                                           : given;
  expect_sense(promise);
  return promise;
}

Terms terms_of(const Settings& settings) {
  const Promise& promise = settings.promise;
  Terms terms = settings.terms;
  terms.are_of_polygons = promise.is_of_polygons();
  if (promise.over == Over::integers) terms.over = promise.over;
  const bool must_round =
      promise.is_of_polygons() || (promise.is_of_points() && has_operations(promise));
  // The corners of a box are rounded in any type.
  const bool is_exact = !is_floating(promise.numbers) &&
                        !(promise.is_of_polygons() && promise.polygons().shape == Shape::box);
  if (must_round && !is_exact && !has_tolerance(terms) && !settings.has_a_given_tolerance)
    terms.relative_tolerance = tolerance_for_rounding(promise.numbers);
  return terms;
}

}  // namespace hullcheck
