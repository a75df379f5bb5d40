// Requests for other operations than the hull, and for several in one.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cases/request.h"

namespace hullcheck {

/// Only those that a candidate can be asked for.
std::vector<std::string> offered_operations();
std::optional<Operation> offered_operation(std::string_view name);

/// Those that the promise names, or else the hull.
std::vector<Operation> operations_of(const Promise& promise);
/// Whether its requests are anything but two operands of any shape for their hull.
bool has_operations(const Promise& promise);

/// The outermost.
Operation operation_of(const Request& request);
std::string_view name(Operation operation);
/// Whether another request may have this one as an operand.
bool can_be_nested(Operation operation);

inline bool is_leaf(const Expression& expression) {
  return expression.step.operation == Operation::given;
}
std::size_t count_leaves(const Expression& expression);
/// Each part that is no leaf, the outer before the inner.
void for_each_step(const Expression& expression, const std::function<void(const Step&)>& visit);

/// That of the request, or else the hull of its operands.
Expression expression_of(const Request& request);
/// The hull of plain operands needs no expression, and is sent without the key "operation".
void set_expression(Request& request, Expression expression);

/// The true value of a step that has just one, from the sets `p` and `q` that it takes. If it takes
/// one, that is `p`. A widening gives the least that it may, and a question gives `p`.
oracle::Set true_value(const Step& step, const oracle::Set& p, const oracle::Set& q);
/// The true values of the operands of `expression`, whose leaves are the first of `sets`.
std::vector<oracle::Set> values_taken(const Expression& expression,
                                      std::span<const oracle::Set> sets);

}  // namespace hullcheck
