// The least circle around the set.
#include <oracle/enclosing.h>

#include "judge/numbers.h"
#include "model/floating.h"
#include "operations/operation.h"

namespace hullcheck {
namespace {

Circle least_circle(const oracle::Set& set) {
  const oracle::Disc disc = least_disc(set);
  return {disc.centre, root_of(disc.squared_radius)};
}

/// Its distance is from the circle.
std::optional<oracle::Excess> furthest_beyond(const Circle& circle, const oracle::Set& set) {
  const oracle::Excess furthest = oracle::furthest_outside(set, only(circle.centre))
                                      .value_or(oracle::Excess{circle.centre, {}});
  const mpq_class beyond = root_of(furthest.distance.squared.value()) - circle.radius;
  if (beyond <= 0) return std::nullopt;
  return oracle::Excess{furthest.point, {beyond * beyond}};
}

Flaw flaw_in_circle(const Ruling& ruling, const Question& asked) {
  const auto& given = std::get<Circle>(ruling);
  const oracle::Set& set = asked.p.truth;
  const mpq_class slack = slack_of_lengths(asked) + last_places_of(oracle::extent({&set, 1}, 0));
  if (Flaw flaw = unless_enclosed(furthest_beyond(given, set), slack, asked)) return flaw;
  const mpq_class radius = least_circle(set).radius;
  Flaw flaw = unless_within({given.radius, radius + slack}, given.radius, radius, 1, asked);
  if (flaw) {
    flaw->cause.insert(0, "a radius of ");
    flaw->property = "minimality";
  }
  return flaw;
}

}  // namespace

Operation enclosing_circle_operation() {
  return {.signature = {.name = "enclosing-circle", .sets = 1, .gives = Gives::circle},
          .takes = Takes::polygons_or_lists,
          .property = "containment",
          .further_property = "minimality",
          .rule = QuestionRule{[](const Applied& a) -> Ruling { return least_circle(a.p); },
                               flaw_in_circle}};
}

}  // namespace hullcheck
