// The hull of the integer points of the set.
#include <oracle/lattice.h>

#include "operations/posing.h"
#include "operations/situations.h"
#include "operations/statements.h"

namespace hullcheck {
namespace {

std::vector<Part> a_set_beside_the_lattice(Posing& posing) {
  const bool is_made = !posing.keeps_operands && !posing.promise.shape && posing.random.one_in(2);
  if (is_made ||
      (!posing.keeps_operands && !has_few_lattice_vertices({posing.first, posing.second})))
    return {leaf(lattice_pair(posing.random).front())};
  return {posing.first_operand()};
}

}  // namespace

Operation integer_hull_operation() {
  return {.signature = {.name = "integer-hull", .sets = 1},
          .rule = SetRule{[](const Applied& a) { return integer_hull(a.p); }},
          .operands = a_set_beside_the_lattice,
          .situations = {
              {"no-integer-point",
               [](const Asked& a) { return a.p.dimension() == 2 && is_empty(a.result); }},
              {"flattens",
               [](const Asked& a) { return a.p.dimension() == 2 && a.result.dimension() == 1; }},
              {"gains-rows",
               [](const Asked& a) { return a.result.rows().size() > a.p.rows().size(); }}}};
}

}  // namespace hullcheck
