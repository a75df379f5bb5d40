#include "operations/list.h"

#include <fmt/ranges.h>

#include <algorithm>

#include "families/promises.h"
#include "operations/truth.h"

namespace hullcheck {

// The build makes this from the list in CMakeLists.txt.
#include "operations.inc"

bool is_within(const Promise& promise, const Operation& operation) {
  using enum Takes;
  if (promise.is_of_polygons()) return operation.takes != sets;
  if (promise.is_of_points())
    return operation.takes == polygons_or_lists || operation.signature.name == usual_operation;
  return operation.takes == sets || operation.takes == sets_or_polygons;
}

const Operation& operation_named(std::string_view name) {
  for (const Operation& operation : all_operations()) {
    if (operation.signature.name == name) return operation;
  }
  throw std::invalid_argument(fmt::format("unknown operation '{}'; choose from {}", name,
                                          fmt::join(operation_names(), ", ")));
}

std::vector<std::string> operation_names() {
  std::vector<std::string> names;
  for (const Operation& operation : all_operations()) names.emplace_back(operation.signature.name);
  return names;
}

std::vector<const Operation*> operations_of(const Promise& promise) {
  if (promise.operations.empty() && !promise.is_of_polygons())
    return {&operation_named(usual_operation)};
  std::vector<const Operation*> all;
  for (const Operation& operation : all_operations()) {
    if (promise.operations.empty() && is_within(promise, operation) &&
        operation.signature.gives != Gives::own_verdict)
      all.push_back(&operation);
  }
  for (const std::string& word : promise.operations) {
    if (std::ranges::count(all, &operation_named(word)) == 0) all.push_back(&operation_named(word));
  }
  return all;
}

void expect_sense(const Promise& promise) {
  constexpr std::size_t deepest = 8;
  const bool has_one_that_nests = std::ranges::any_of(
      operations_of(promise), [](const Operation* one) { return one->signature.nests; });
  expect_sense_of_operands(promise);
  for (const Operation* const operation : operations_of(promise)) {
    if (is_within(promise, *operation)) continue;
    const char* const needed = operation->takes == Takes::sets ? "rows, or --send points"
                               : operation->takes == Takes::sets_or_polygons
                                   ? "--polygons, rows, or --send points"
                                   : "--polygons";
    throw std::invalid_argument(
        fmt::format("the operation {} needs {}", operation->signature.name, needed));
  }
  if (promise.depth < 1 || promise.depth > deepest)
    throw std::invalid_argument("--depth is from 1 to 8");
  if (promise.depth > 1 && !has_one_that_nests)
    throw std::invalid_argument(
        "--depth needs an operation that gives a set, other than a widening or a narrowing");
}

bool fit_to(const Promise& promise, Request& request) {
  if (!fit_operands(promise, request)) return false;
  const Operation& operation = operation_named(operation_of(request));
  if (operation.admits == nullptr) return true;
  const Truth truth(request);
  const Step& step = request.steps.back();
  for (std::size_t i = 1; i < step.of.size(); ++i) {
    if (!operation.admits({step.argument, truth.value(step.of[i - 1]), truth.value(step.of[i])}))
      return false;
  }
  return operation.admits(truth.last());
}

}  // namespace hullcheck
