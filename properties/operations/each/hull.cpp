// The least closed convex set that holds both.
#include "operations/situations.h"

namespace hullcheck {

Operation hull_operation() {
  return {.signature = {.name = "hull", .sets = 2},
          .takes = Takes::sets_or_polygons,
          .rule = SetRule{[](const Applied& a) {
            return oracle::Set::hull(std::array{a.p, a.q});
          }},
          .situations = {same_sets, first_empty, second_empty}};
}

}  // namespace hullcheck
