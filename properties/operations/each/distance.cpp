// The least distance between a point of each.
#include "judge/numbers.h"
#include "operations/gaps.h"
#include "operations/operation.h"

namespace hullcheck {
namespace {

mpq_class least_distance(const oracle::Set& p, const oracle::Set& q) {
  return root_of(gap_between(p, q).squared.value());
}

Flaw flaw_in_distance(const Ruling& ruling, const Question& asked) {
  const mpq_class right = least_distance(asked.p.truth, asked.q.truth);
  const mpq_class slack = slack_of_lengths(asked) + last_places_of(right);
  return unless_within({right - slack, right + slack}, std::get<Measure>(ruling).value.value(),
                       right, 1, asked);
}

}  // namespace

Operation distance_operation() {
  return {.signature = {.name = "distance", .sets = 2, .gives = Gives::number},
          .takes = Takes::polygons,
          .property = "distance",
          .rule = QuestionRule{
              [](const Applied& a) -> Ruling { return Measure{least_distance(a.p, a.q)}; },
              flaw_in_distance}};
}

}  // namespace hullcheck
