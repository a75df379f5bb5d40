// The points that both have.
#include "operations/situations.h"

namespace hullcheck {
namespace {

Bounds bounds_of_intersection(const Moved& moved) {
  const auto& [argument, p, q, true_q, move] = moved;
  return move.is_none() ? Bounds{meet(p.least, q.least), meet(p.most, q.most)}
                        : intersection_of(p, q, move);
}

bool has_dimensions(const Asked& asked, int of_both, int of_result) {
  return asked.p.dimension() == of_both && asked.q.dimension() == of_both &&
         asked.result.dimension() == of_result;
}

bool is_bounded_from_unbounded(const Asked& asked) {
  return !asked.p.rays().empty() && !asked.q.rays().empty() && asked.result.kind() == Kind::polygon;
}

}  // namespace

Operation intersect_operation() {
  return {.signature = {.name = "intersect", .sets = 2},
          .takes = Takes::sets_or_polygons,
          .rule = SetRule{.truth = [](const Applied& a) { return meet(a.p, a.q); },
                          .bounds = bounds_of_intersection},
          .situations = {
              same_sets,
              first_empty,
              second_empty,
              second_out_by_a_hair,
              touching_from_inside,
              {"apart", [](const Asked& a) { return are_both_filled(a) && is_empty(a.result); }},
              {"touching-at-a-point", [](const Asked& a) { return has_dimensions(a, 2, 0); }},
              {"touching-along-an-edge", [](const Asked& a) { return has_dimensions(a, 2, 1); }},
              {"flat-sets-crossing", [](const Asked& a) { return has_dimensions(a, 1, 0); }},
              {"bounded-from-unbounded", is_bounded_from_unbounded}}};
}

}  // namespace hullcheck
