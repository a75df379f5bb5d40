#pragma once

#include <cstddef>

namespace hull2d::detail {

/// Joins `operand(first)` to `operand(last - 1)`, of which there is at least one. Each takes part
/// in a logarithmic number of joins; a running result would make that linear.
template <class Operand, class Join>
auto balanced(std::size_t first, std::size_t last, const Operand& operand, const Join& join) {
  if (last - first == 1) return operand(first);
  const std::size_t middle = first + (last - first) / 2;
  return join(balanced(first, middle, operand, join), balanced(middle, last, operand, join));
}

}  // namespace hull2d::detail
