// Whether the first set holds the second.
#include "operations/situations.h"

namespace hullcheck {
namespace {

Flaw flaw_in_inclusion(const Ruling& ruling, const Question& asked) {
  const bool truth = std::get<bool>(ruling);
  if (asked.may_include(truth, asked.p, asked.q)) return {};
  if (!truth) return refuted(truth, "the first set holds the second");
  return asked.refuted(truth, Question::witness_outside(asked.p, asked.q),
                       "in the second set, and not in the first");
}

}  // namespace

Operation includes_operation() {
  return {.signature = {.name = "includes", .sets = 2, .gives = Gives::truth},
          .takes = Takes::sets_or_polygons,
          .property = "inclusion",
          .rule = QuestionRule{[](const Applied& a) -> Ruling { return a.p.includes(a.q); },
                               flaw_in_inclusion},
          .situations = {same_sets, first_empty, second_empty, both_empty, second_out_by_a_hair,
                         second_out_by_a_ray, touching_from_inside}};
}

}  // namespace hullcheck
