// All (x, z) with (x, y) in the first and (y, z) in the second for some y.
#include "operations/posing.h"
#include "operations/situations.h"
#include "operations/statements.h"

namespace hullcheck {
namespace {

/// The oracle tries each pair of rows.
std::vector<Part> two_small_sets(Posing& posing) {
  constexpr std::size_t heaviest = 64;
  if (posing.keeps_operands || weight({posing.first, posing.second}) <= heaviest)
    return posing.usual();
  const Operands pair = lattice_pair(posing.random);
  return {leaf(pair[0]), leaf(pair[1])};
}

}  // namespace

Operation compose_operation() {
  return {.signature = {.name = "compose", .sets = 2},
          .rule = SetRule{[](const Applied& a) { return compose(a.p, a.q); }},
          .operands = two_small_sets,
          .situations = {first_empty, second_empty, {"no-common-value", [](const Asked& a) {
                                                       return are_both_filled(a) &&
                                                              is_empty(a.result);
                                                     }}}};
}

}  // namespace hullcheck
