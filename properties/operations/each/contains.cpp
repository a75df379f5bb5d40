// Whether the set has a point.
#include <algorithm>

#include "operations/situations.h"

namespace hullcheck {
namespace {

bool holds_point(const Applied& applied) {
  return applied.p.contains(std::get<Point>(applied.argument));
}

Flaw flaw_in_membership(const Ruling& ruling, const Question& asked) {
  const bool truth = std::get<bool>(ruling);
  const auto& point = std::get<Point>(asked.argument);
  if (asked.may_include(truth, asked.p, {only(point)})) return {};
  return asked.refuted(truth, point, truth ? "not in the set" : "in the set");
}

/// The rows on whose lines the point lies.
std::ptrdiff_t rows_through_point(const Asked& asked) {
  const auto& point = std::get<Point>(asked.argument);
  return std::ranges::count_if(
      asked.p.rows(), [&](const Row& row) { return row.a * point.x + row.b * point.y == row.c; });
}

bool is_on_edges(const Asked& asked, std::ptrdiff_t count) {
  return holds_point(asked) && asked.p.dimension() == 2 && rows_through_point(asked) == count;
}

}  // namespace

Operation contains_operation() {
  return {
      .signature = {.name = "contains", .sets = 1, .gives = Gives::truth, .takes = Point{}},
      .takes = Takes::sets_or_polygons,
      .property = "membership",
      .rule = QuestionRule{[](const Applied& a) -> Ruling { return holds_point(a); },
                           flaw_in_membership},
      .situations = {
          {"at-a-vertex", [](const Asked& a) { return is_on_edges(a, 2); }},
          {"on-an-edge", [](const Asked& a) { return is_on_edges(a, 1); }},
          {"inside", [](const Asked& a) { return is_on_edges(a, 0); }},
          {"on-a-flat-set", [](const Asked& a) { return holds_point(a) && a.p.dimension() < 2; }},
          {"on-the-line-of-an-edge",
           [](const Asked& a) { return !holds_point(a) && rows_through_point(a) > 0; }},
          {"out-by-a-hair", [](const Asked& a) {
             return sticks_out_by_a_hair(only(std::get<Point>(a.argument)), a.p);
           }}}};
}

}  // namespace hullcheck
