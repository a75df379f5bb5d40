// The area of the intersection, over that of the union.
#include <algorithm>

#include "judge/numbers.h"
#include "operations/operation.h"

namespace hullcheck {
namespace {

mpq_class share_in_common(const oracle::Set& p, const oracle::Set& q) {
  const mpq_class common = area(meet(p, q)).value();
  return common == 0 ? common : common / (area(p).value() + area(q).value() - common);
}

Interval shares_of_moved(const Question& asked) {
  const std::array least{shrunken(asked.p.truth, asked), shrunken(asked.q.truth, asked)};
  const std::array most{grown(asked.p.truth, asked), grown(asked.q.truth, asked)};
  const Interval p = areas_of(least[0], most[0], asked);
  const Interval q = areas_of(least[1], most[1], asked);
  const Interval common = areas_of(meet(least[0], least[1]), meet(most[0], most[1]), asked);
  // Rounding may take a share over 1, but not without bound.
  const mpq_class least_union = std::max<mpq_class>(p.low + q.low - common.high, common.high / 2);
  if (common.high == 0) return {0, 0};
  return {common.low / (p.high + q.high - common.low), common.high / least_union};
}

Flaw flaw_in_share(const Ruling& ruling, const Question& asked) {
  const mpq_class& given = std::get<Measure>(ruling).value.value();
  const mpq_class right = share_in_common(asked.p.truth, asked.q.truth);
  if (abs(given - right) <= last_places_of(right)) return {};
  return unless_within(shares_of_moved(asked), given, right,
                       std::max(size_of(asked.p.truth), size_of(asked.q.truth)), asked);
}

}  // namespace

Operation iou_operation() {
  return {.signature = {.name = "iou", .sets = 2, .gives = Gives::number},
          .takes = Takes::polygons,
          .property = "iou",
          .rule = QuestionRule{
              [](const Applied& a) -> Ruling { return Measure{share_in_common(a.p, a.q)}; },
              flaw_in_share, 0}};
}

}  // namespace hullcheck
