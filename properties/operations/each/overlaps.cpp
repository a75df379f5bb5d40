// Whether the two have a point in common.
#include <fmt/format.h>

#include "judge/numbers.h"
#include "operations/gaps.h"
#include "operations/operation.h"

namespace hullcheck {
namespace {

Flaw flaw_in_overlap(const Ruling& ruling, const Question& asked) {
  const mpq_class slack = slack_of_lengths(asked);
  if (std::get<bool>(ruling)) {
    const oracle::Distance gap = gap_between(asked.p.truth, asked.q.truth);
    if (!(oracle::Distance{slack * slack} < gap)) return {};
    Breach breach = refuted(true, fmt::format("they are {} apart", gap.decimal()));
    breach.distance = gap;
    return breach;
  }
  const oracle::Set shifts = meeting_shifts(asked.p.truth, asked.q.truth);
  if (!core_of(shifts, 2 * asked.leeway.distance).contains({0, 0})) return {};
  return asked.refuted(false, meet(asked.p.truth, asked.q.truth).vertices().front(), "in both");
}

}  // namespace

Operation overlaps_operation() {
  return {.signature = {.name = "overlaps", .sets = 2, .gives = Gives::truth},
          .takes = Takes::polygons,
          .property = "overlap",
          .rule = QuestionRule{[](const Applied& a) -> Ruling { return !is_empty(meet(a.p, a.q)); },
                               flaw_in_overlap}};
}

}  // namespace hullcheck
