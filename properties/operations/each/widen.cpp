// Any set that holds both, of which the second holds the first. Repeated, it must stop growing.
#include "operations/arguments.h"
#include "operations/chains.h"
#include "operations/posing.h"
#include "operations/situations.h"

namespace hullcheck {
namespace {

std::vector<Part> a_set_and_a_larger(Posing& posing) {
  const Part previous = leaf(posing.first);
  const bool is_close = !posing.keeps_operands && posing.random.one_in(2);
  const Part added =
      leaf(is_close ? kin_of(previous.value, posing.promise, posing.random) : posing.second);
  if (added.value.includes(previous.value)) return {previous, added};
  return {previous, posing.leaf_around(oracle::Set::hull(std::array{previous.value, added.value}))};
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
                          .follow_up = chains_within},
          .admits = [](const Applied& a) { return a.q.includes(a.p); },
          .operands = a_set_and_a_larger,
          .situations = {same_sets, first_empty, both_empty, dimension_grows, second_out_by_a_hair,
                         second_out_by_a_ray}};
}

}  // namespace hullcheck
