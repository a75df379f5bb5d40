#include "judge/expressible.h"

#include "judge/templates.h"

namespace hullcheck {
namespace {

/// Whether a variable may become so many times itself and the other one, plus a constant.
bool is_a_plain_copy(const mpq_class& of_itself, const mpq_class& of_other, Template shape) {
  if (of_itself != 0 && of_other != 0) return false;
  const mpq_class factor = of_itself + of_other;
  if (shape == Template::box && of_other != 0) return false;
  return factor == 0 || factor == 1 || (factor == -1 && shape != Template::zone);
}

}  // namespace

bool is_expressible(const Argument& argument, Template shape) {
  if (const auto* const map = std::get_if<Affine>(&argument)) {
    const auto [x, y] = map->lines();
    return is_a_plain_copy(x[0], x[1], shape) && is_a_plain_copy(y[1], y[0], shape);
  }
  if (const auto* const to = std::get_if<Assignment>(&argument))
    return to->variable == Variable::x ? is_a_plain_copy(to->a, to->b, shape)
                                       : is_a_plain_copy(to->b, to->a, shape);
  if (const auto* const test = std::get_if<Condition>(&argument))
    return has_shape({test->row}, shape);
  const auto* const objective = std::get_if<Objective>(&argument);
  return objective == nullptr || has_shape({{objective->x, objective->y, 0}}, shape);
}

}  // namespace hullcheck
