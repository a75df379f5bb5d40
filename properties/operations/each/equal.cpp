// Whether the two sets are the same.
#include "operations/situations.h"

namespace hullcheck {
namespace {

Flaw flaw_in_equality(const Ruling& ruling, const Question& asked) {
  const bool truth = std::get<bool>(ruling);
  const bool one_way = asked.may_include(truth, asked.p, asked.q);
  const bool other_way = asked.may_include(truth, asked.q, asked.p);
  if (truth ? one_way && other_way : one_way || other_way) return {};
  if (!truth) return refuted(truth, "the sets are the same");
  if (!asked.p.truth.includes(asked.q.truth))
    return asked.refuted(truth, Question::witness_outside(asked.p, asked.q),
                         "in the second set, and not in the first");
  return asked.refuted(truth, Question::witness_outside(asked.q, asked.p),
                       "in the first set, and not in the second");
}

}  // namespace

Operation equal_operation() {
  return {
      .signature = {.name = "equal", .sets = 2, .gives = Gives::truth},
      .takes = Takes::sets_or_polygons,
      .property = "equality",
      .rule = QuestionRule{[](const Applied& a) -> Ruling { return a.p == a.q; }, flaw_in_equality},
      .situations = {
          same_sets,
          first_empty,
          second_empty,
          both_empty,
          second_out_by_a_hair,
          second_out_by_a_ray,
          touching_from_inside,
          {"first-out-by-a-hair", [](const Asked& a) { return sticks_out_by_a_hair(a.p, a.q); }},
          {"first-out-by-a-ray", [](const Asked& a) { return sticks_out_by_a_ray(a.p, a.q); }}}};
}

}  // namespace hullcheck
