// From generated and saved cases to what a subject is sent.
#include <fmt/format.h>

#include <algorithm>

#include "cases/clouds.h"
#include "cases/floating.h"
#include "cases/promises.h"
#include "cases/reading.h"
#include "generators/arguments.h"
#include "generators/posing.h"
#include "laws/seeds.h"
#include "subjects/subject.h"

namespace hullcheck {
namespace {

/// Up to this weight, a generated case gets every property.
constexpr std::size_t heaviest_in_full = 200;

/// The library may be the very thing that crashes or hangs. The check itself will show that.
Rows rounded_in_a_child(const Rows& rows, std::size_t bits) {
  constexpr Seconds patience(60);
  const std::optional<ProcessResult> result =
      Child([&] { return set_json(rounded_by_library(rows, bits)); }).wait_for(patience);
  if (!result || !result->succeeded()) return rows;
  return rows_of(JsonReader(hull2d::Source("rounding", result->output)).set().set);
}

/// A candidate gets two operands. A lone list of points is cut in two, so that each comes once, and
/// any other lone operand comes twice. Returns whether that could be done within the promise.
bool make_a_pair(Request& request, const Promise& promise, bool was_a_list) {
  const Description lone = request.operands.front();
  const auto try_pair = [&](Description first, Description second, std::size_t cut) {
    Operands pair{std::move(first), std::move(second)};
    if (!is_within(promise, pair)) return false;
    request.operands = std::move(pair);
    for (const auto& [place, form] : std::exchange(request.forms, {}))
      request.forms[place.item < cut ? place : Place{1, place.item - cut}] = form;
    return true;
  };
  if (!was_a_list) return try_pair(lone, lone, SIZE_MAX);
  constexpr std::ptrdiff_t most_cuts = 16;
  const Points& points = std::get<Generators>(lone).points;
  const std::ptrdiff_t middle = (std::ssize(points) + 1) / 2;
  for (std::ptrdiff_t cut = std::max<std::ptrdiff_t>(middle - most_cuts, 1);
       cut < std::min(middle + most_cuts, std::ssize(points)); ++cut) {
    if (try_pair(Generators{{points.begin(), points.begin() + cut}, {}},
                 Generators{{points.begin() + cut, points.end()}, {}},
                 static_cast<std::size_t>(cut)))
      return true;
  }
  // No cut gives two operands of the promised kinds, as for a single point.
  if (!is_within(promise, request.operands)) return false;
  request.operands.emplace_back(Generators{});
  return true;
}

/// The points of all operands, with their forms, as one.
bool make_one_list(Request& request) {
  if (!std::ranges::all_of(request.operands, has_only_points)) return false;
  std::vector<std::size_t> starts{0};
  for (const Description& operand : request.operands)
    starts.push_back(starts.back() + written_size(operand));
  for (const auto& [place, form] : std::exchange(request.forms, {}))
    request.forms[{0, starts[place.operand] + place.item}] = form;
  request.operands = {Generators{all_points(request.operands), {}}};
  return true;
}

/// Signs of zeros and scales of rows stay as they are, if they have been chosen. A list has the
/// signs that it is written with.
void settle_forms(Request& request, const Subject& subject, bool has_its_forms) {
  const Promise& promise = subject.promise;
  if (!subject.candidate || !is_floating(promise.numbers)) return request.forms.clear();
  if (has_its_forms || promise.one_list) return;
  for (auto& [place, form] : request.forms) form.shift.reset();
  tidy_forms(request);
  if (request.forms.empty() && !promise.without.negative_zero) alternate_zeros(request);
}

/// For operands that give no request within the promise, so that they are counted as such.
Request plainly_posed(Operation operation, Request request, const Promise& promise) {
  Random random(0);
  request.operands.resize(signature(operation).sets, request.operands.back());
  set_expression(request,
                 {step_for(operation, oracle::Set::of(request.operands.front()), promise, random),
                  std::vector<Expression>(request.operands.size())});
  tidy_forms(request);
  return request;
}

bool make_sendable(Request& request, const Subject& subject, bool is_as_sent) {
  const Promise& promise = subject.promise;
  const bool was_a_list = has_only_points(request.operands.front()) && promise.send == Send::points;
  if (subject.candidate || promise.send == Send::points) {
    Operands sent = as_sent(request.operands, promise);
    if (sent != request.operands) request.forms.clear();
    request.operands = std::move(sent);
  }
  if (request.expression) {
    bool is_asked_for = subject.candidate && !promise.one_list;
    for_each_step(*request.expression, [&](const Step& step) {
      is_asked_for =
          is_asked_for && std::ranges::count(operations_of(promise), step.operation) != 0;
    });
    settle_forms(request, subject, is_as_sent);
    return is_asked_for && fit_to(promise, request);
  }
  if (promise.one_list && !make_one_list(request)) return false;
  if (subject.candidate && !promise.one_list && request.operands.size() != 2) {
    if (request.operands.size() > 2 || !make_a_pair(request, promise, was_a_list)) return false;
    settle_forms(request, subject, is_as_sent);
    // The second operand may be empty, whatever kinds are promised.
    Promise of_any_kind = promise;
    of_any_kind.kinds.clear();
    of_any_kind.min_thickness = 0;
    of_any_kind.clean_operands = false;
    return fit_to(of_any_kind, request);
  }
  settle_forms(request, subject, is_as_sent);
  return fit_to(promise, request);
}

}  // namespace

Request request_for(const Subject& subject, Generated generated) {
  Request& request = generated.request;
  settle_forms(request, subject, generated.has_its_forms);
  if (subject.promise.range || subject.promise.unit_normals) fit_to(subject.promise, request);
  if (!subject.candidate) {
    request.is_brief = weight(request.operands) > heaviest_in_full;
    expand_seed(request, generated.seed, subject.properties);
  }
  return std::move(request);
}

std::vector<SavedCase> for_each_operation(const std::vector<SavedCase>& cases,
                                          const Promise& promise) {
  if (!has_operations(promise)) return cases;
  std::vector<SavedCase> all;
  for (const SavedCase& saved : cases) {
    if (saved.request.expression || saved.failure_name) {
      all.push_back(saved);
      continue;
    }
    Random random(saved.seed);
    for (const Operation operation : operations_of(promise)) {
      SavedCase& made = all.emplace_back(saved);
      if (operation == Operation::hull) continue;
      made.expected.reset();
      made.name += fmt::format(" ({})", name(operation));
      made.request = posed_as_given(operation, saved.request, promise, random)
                         .value_or(plainly_posed(operation, saved.request, promise));
    }
  }
  return all;
}

std::optional<std::vector<Request>> requests_for(const Subject& subject, const SavedCase& saved) {
  std::vector<Request> requests = saved.before;
  requests.push_back(saved.request);
  for (Request& request : requests) {
    if (!make_sendable(request, subject, saved.is_as_sent)) return std::nullopt;
    if (subject.candidate) request.arguments.clear();
    if (!subject.candidate)
      expand_seed(request, saved.seed, subject.properties, rounded_in_a_child);
  }
  return requests;
}

}  // namespace hullcheck
