// All sums of a point of each.
#include "operations/situations.h"

namespace hullcheck {

Operation sum_operation() {
  return {.signature = {.name = "sum", .sets = 2},
          .takes = Takes::sets_or_polygons,
          .rule = SetRule{[](const Applied& a) { return sum(a.p, a.q); }},
          .situations = {same_sets, first_empty, second_empty, dimension_grows}};
}

}  // namespace hullcheck
