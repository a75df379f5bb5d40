// Any set that holds both, of which the second holds the first. Repeated, it must stop growing.
#include <fmt/format.h>

#include "operations/chains.h"
#include "operations/posing.h"
#include "operations/situations.h"

namespace hullcheck {
namespace {

std::optional<std::string> stable_bound_dropped(const Applied& applied, const oracle::Set& answer) {
  for (const Row& row : applied.p.rows()) {
    if (applied.p.dimension() == 2 && !applied.q.point_outside(row) && answer.point_outside(row)) {
      return fmt::format(
          "a widening has dropped a bound that was stable\n  such as {} from {{{}}} to {{{}}}",
          shown(Rows{row}), shown(applied.p.rows()), shown(applied.q.rows()));
    }
  }
  return std::nullopt;
}

}  // namespace

Operation widen_operation() {
  return {.signature = {.name = "widen", .sets = 2, .nests = false},
          .property = "termination",
          .rule = SetRule{.truth =
                              [](const Applied& a) {
                                return oracle::Set::hull(std::array{a.p, a.q});
                              },
                          .takes_any_superset = true,
                          .follow_up = chains_within,
                          .remark = stable_bound_dropped},
          .admits = [](const Applied& a) { return a.q.includes(a.p); },
          .operands = [](Posing& posing) { return posing.a_set_and_a_larger(); },
          .situations = {same_sets, first_empty, both_empty, dimension_grows, second_out_by_a_hair,
                         second_out_by_a_ray}};
}

}  // namespace hullcheck
