// All shifts that put the second set inside the first.
#include "operations/posing.h"
#include "operations/situations.h"

namespace hullcheck {
namespace {

/// The more is taken away, the less is left. Taking away a point only shifts a set, however thin.
Bounds bounds_of_difference(const Moved& moved) {
  const auto& [argument, p, q, true_q, of_operands] = moved;
  if (of_operands.is_none()) return {difference(p.least, q.most), difference(p.most, q.least)};
  const Leeway move{of_operands.distance + p.blur + q.blur, of_operands.angle};
  const Remainder rest = remainder_of(p.least, move);
  const bool is_shifted = !rest.is_thick && true_q.kind() == Kind::point;
  return {difference(rest.set, is_shifted ? true_q : q.most),
          difference(loosened(p.most.rows(), move), q.least),
          rest.is_thick ? 0 : mpq_class(p.blur + q.blur)};
}

/// Most differences of two sets that have nothing in common are empty.
std::vector<Part> a_sum_and_its_part(Posing& posing) {
  if (posing.keeps_operands || posing.random.one_in(2)) return posing.usual();
  const Part taken = leaf(posing.second);
  return {posing.leaf_around(sum(posing.first_operand().value, taken.value)), taken};
}

bool does_a_ray_lead_out(const Asked& asked) {
  return are_both_filled(asked) && escaping_direction(asked.q, asked.p);
}

bool fits_without_room(const Asked& asked) {
  return asked.p.dimension() == 2 && !is_empty(asked.result) && asked.result.dimension() < 2;
}

bool does_not_fit(const Asked& asked) {
  return are_both_filled(asked) && is_empty(asked.result) && !does_a_ray_lead_out(asked);
}

bool loses_an_edge(const Asked& asked) {
  return asked.result.dimension() == 2 && !is_empty(asked.q) &&
         asked.result.rows().size() < asked.p.rows().size();
}

}  // namespace

Operation difference_operation() {
  return {.signature = {.name = "difference", .sets = 2},
          .rule = SetRule{.truth = [](const Applied& a) { return difference(a.p, a.q); },
                          .bounds = bounds_of_difference},
          .operands = a_sum_and_its_part,
          .situations = {same_sets,
                         first_empty,
                         second_empty,
                         both_empty,
                         {"fits-without-room", fits_without_room},
                         {"does-not-fit", does_not_fit},
                         {"ray-leads-out", does_a_ray_lead_out},
                         {"loses-an-edge", loses_an_edge}}};
}

}  // namespace hullcheck
