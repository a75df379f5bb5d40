#include "model/program.h"

#include <algorithm>
#include <numeric>

namespace hullcheck {
namespace {

Step on_all(Step step, std::size_t operands) {
  step.of.resize(operands);
  std::iota(step.of.begin(), step.of.end(), 0);
  return step;
}

Program rebuilt(const Request& request, std::size_t value, std::size_t replaced,
                const Program& stand_in) {
  if (value == replaced) return stand_in;
  if (value < request.operands.size()) return {{request.operands[value]}};
  const Step& step = request.steps.at(value - request.operands.size());
  std::vector<Program> parts;
  parts.reserve(step.of.size());
  for (const std::size_t taken : step.of)
    parts.push_back(rebuilt(request, taken, replaced, stand_in));
  return applied(step, parts);
}

}  // namespace

bool has_operations(const Promise& promise) {
  return promise.is_of_polygons() || promise.over == Over::integers || promise.shape ||
         promise.depth > 1 || std::ranges::any_of(promise.operations, [](const auto& word) {
           return word != usual_operation;
         });
}

Steps steps_of(const Request& request) {
  return request.steps.empty() ? Steps{on_all({usual_operation}, request.operands.size())}
                               : request.steps;
}

std::string_view operation_of(const Request& request) {
  return request.steps.empty() ? usual_operation : request.steps.back().operation;
}

Program applied(Step step, std::span<const Program> parts) {
  std::size_t all_operands = 0;
  for (const Program& part : parts) all_operands += part.operands.size();
  Program whole;
  step.of.clear();
  for (const Program& part : parts) {
    const std::size_t own = part.operands.size();
    const auto renumbered = [&, first_operand = whole.operands.size(),
                             first_step = all_operands + whole.steps.size()](std::size_t value) {
      return value < own ? first_operand + value : first_step + value - own;
    };
    step.of.push_back(renumbered(own + part.steps.size() - 1));
    whole.operands.insert(whole.operands.end(), part.operands.begin(), part.operands.end());
    for (const Step& inner : part.steps) {
      for (std::size_t& value : whole.steps.emplace_back(inner).of) value = renumbered(value);
    }
  }
  whole.steps.push_back(std::move(step));
  return whole;
}

Program part_of(const Request& request, std::size_t value) {
  return rebuilt(request, value, SIZE_MAX, {});
}

Program with_part(const Request& request, std::size_t value, const Program& stand_in) {
  return rebuilt(request, request.operands.size() + request.steps.size() - 1, value, stand_in);
}

void set_program(Request& request, Program program) {
  request.operands = std::move(program.operands);
  request.steps = std::move(program.steps);
  if (request.steps.size() == 1 && operation_of(request) == usual_operation) request.steps.clear();
}

void set_step(Request& request, Step step) {
  const Steps steps{on_all(std::move(step), request.operands.size())};
  set_program(request, {std::move(request.operands), steps});
}

}  // namespace hullcheck
