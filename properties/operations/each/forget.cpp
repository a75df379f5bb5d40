// The set with one variable free.
#include "operations/situations.h"

namespace hullcheck {
namespace {

oracle::Set with_a_free_variable(const Applied& applied) {
  const int x = std::get<Variable>(applied.argument) == Variable::x ? 1 : 0;
  return sum(applied.p, oracle::Set(Generators{{}, {{x, 1 - x}, {-x, x - 1}}}));
}

}  // namespace

Operation forget_operation() {
  return {.signature = {.name = "forget", .sets = 1, .takes = Variable{}},
          .rule = SetRule{with_a_free_variable},
          .situations = {dimension_grows}};
}

}  // namespace hullcheck
