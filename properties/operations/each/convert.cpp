// The same set, as rows or as points.
#include "operations/situations.h"

namespace hullcheck {

Operation convert_operation() {
  return {.signature = {.name = "convert", .sets = 1},
          .rule = SetRule{[](const Applied& a) { return a.p; }}};
}

}  // namespace hullcheck
