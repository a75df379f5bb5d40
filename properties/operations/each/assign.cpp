// One variable gets a linear form of both, plus any number of a range.
#include <algorithm>

#include "operations/situations.h"

namespace hullcheck {
namespace {

const Assignment& assignment_of(const Applied& applied) {
  return std::get<Assignment>(applied.argument);
}

oracle::Set assigned(const Applied& applied) {
  const Assignment& to = assignment_of(applied);
  const auto after = [&](const mpq_class& constant) {
    oracle::Map map{{{1, 0, 0}, {0, 1, 0}}};
    map.at(static_cast<std::size_t>(to.variable)) = {to.a, to.b, constant};
    return image(applied.p, map);
  };
  return oracle::Set::hull(std::array{after(to.low), after(to.high)});
}

mpq_class largest_term_of_form(const Applied& applied) {
  const auto& [variable, a, b, low, high] = assignment_of(applied);
  return std::max<mpq_class>(
      {(abs(a) + abs(b)) * oracle::extent({&applied.p, 1}, 0), abs(low), abs(high)});
}

const mpq_class& own_factor(const Asked& asked) {
  const Assignment& to = assignment_of(asked);
  return to.variable == Variable::x ? to.a : to.b;
}

}  // namespace

Operation assign_operation() {
  return {.signature = {.name = "assign", .sets = 1, .takes = Assignment{}},
          .rule = SetRule{.truth = assigned, .largest_term = largest_term_of_form},
          .situations = {
              {"from-itself", [](const Asked& a) { return own_factor(a) > 0; }},
              {"from-its-negative", [](const Asked& a) { return own_factor(a) < 0; }},
              {"from-the-other",
               [](const Asked& a) {
                 return own_factor(a) == 0 && assignment_of(a).a + assignment_of(a).b != 0;
               }},
              {"a-constant",
               [](const Asked& a) { return assignment_of(a).a == 0 && assignment_of(a).b == 0; }},
              {"with-a-range",
               [](const Asked& a) { return assignment_of(a).low < assignment_of(a).high; }}}};
}

}  // namespace hullcheck
