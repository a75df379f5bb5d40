// Any set between the two, of which the first holds the second.
#include "operations/posing.h"
#include "operations/situations.h"

namespace hullcheck {

Operation narrow_operation() {
  return {.signature = {.name = "narrow", .sets = 2, .nests = false},
          .rule = SetRule{.truth = [](const Applied& a) { return a.q; },
                          .bounds =
                              [](const Moved& m) {
                                return Bounds{m.q.least, m.p.most};
                              },
                          .name_of_most = "the first operand"},
          .admits = [](const Applied& a) { return a.p.includes(a.q); },
          .operands =
              [](Posing& posing) {
                const std::vector<Part> pair = posing.a_set_and_a_larger();
                return std::vector{pair[1], pair[0]};
              },
          .situations = {same_sets, second_empty, both_empty, touching_from_inside}};
}

}  // namespace hullcheck
