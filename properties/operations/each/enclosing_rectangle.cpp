// A rectangle of least area around the set, at any angle.
#include <oracle/enclosing.h>

#include <algorithm>

#include "judge/numbers.h"
#include "operations/operation.h"

namespace hullcheck {
namespace {

mpq_class length_of(const Point& p, const Point& q) {
  return root_of((p.x - q.x) * (p.x - q.x) + (p.y - q.y) * (p.y - q.y));
}

/// The diagonals of a rectangle have one middle and one length.
mpq_class skew_of(const Points& corners) {
  const auto middle = [&](std::size_t i) {
    return Point{(corners[i].x + corners[i + 2].x) / 2, (corners[i].y + corners[i + 2].y) / 2};
  };
  return std::max<mpq_class>(
      length_of(middle(0), middle(1)),
      abs(length_of(corners[0], corners[2]) - length_of(corners[1], corners[3])) / 2);
}

Flaw flaw_in_rectangle(const Ruling& ruling, const Question& asked) {
  const Points& corners = std::get<Rectangle>(ruling).corners;
  const oracle::Set& set = asked.p.truth;
  const mpq_class slack = slack_of_lengths(asked) + last_places_of(oracle::extent({&set, 1}, 0));
  const oracle::Set given(Generators{corners, {}});
  if (Flaw flaw = unless_enclosed(oracle::furthest_outside(set, given), slack, asked)) return flaw;
  if (const mpq_class skew = skew_of(corners); skew > slack) {
    return Breach{.cause = "corners that, in their order, are those of no rectangle",
                  .distance = oracle::Distance{skew * skew},
                  .property = "minimality"};
  }
  const Points least = least_rectangle(set);
  const mpq_class width = length_of(least[0], least[1]);
  const mpq_class height = length_of(least[1], least[2]);
  // Another rectangle may be the least once the set is moved, and its sides are at most a diagonal.
  const mpq_class span = width + height + 2 * slack;
  const mpq_class right = abs(doubled_area(least)) / 2;
  Flaw flaw = unless_within({0, right + 4 * slack * span}, area(given).value(), right,
                            span > 0 ? 1 / span : mpq_class(1), asked);
  if (flaw) {
    flaw->cause.insert(0, "an area of ");
    flaw->property = "minimality";
  }
  return flaw;
}

}  // namespace

Operation enclosing_rectangle_operation() {
  return {.signature = {.name = "enclosing-rectangle", .sets = 1, .gives = Gives::rectangle},
          .takes = Takes::polygons_or_lists,
          .property = "containment",
          .further_property = "minimality",
          .rule = QuestionRule{
              [](const Applied& a) -> Ruling { return Rectangle{least_rectangle(a.p)}; },
              flaw_in_rectangle}};
}

}  // namespace hullcheck
