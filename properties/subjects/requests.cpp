// From generated and saved cases to what a subject is sent.
#include <fmt/format.h>

#include <algorithm>

#include "families/promises.h"
#include "judge/templates.h"
#include "laws/seeds.h"
#include "model/reading.h"
#include "operations/arguments.h"
#include "operations/posing.h"
#include "subjects/examinee.h"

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

/// For operands that give no request within the promise, so that they are counted as such.
Request plainly_posed(const Signature& signature, Request request, const Promise& promise) {
  Random random(0);
  request.operands.resize(signature.sets, request.operands.back());
  request.boxes.resize(std::min(request.boxes.size(), signature.sets));
  set_step(request,
           step_for(signature, oracle::Set::of(request.operands.front()), promise, random));
  tidy_forms(request);
  return request;
}

bool is_asked_for(const Request& request, const Promise& promise) {
  const std::vector<const Operation*> asked = operations_of(promise);

  return std::ranges::all_of(
      !promise.is_of_sets() ? steps_of(request) : request.steps, [&](const Step& step) {
        return std::ranges::count(asked, &operation_named(step.operation)) != 0;
      });
}

}  // namespace

Request Examinee::request_for(Generated generated) const {
  Request& request = generated.request;
  family->settle_forms(request, generated.has_its_forms);
  if (setup.promise.range || setup.promise.unit_normals) fit_operands(setup.promise, request);
  if (family->taker.is_the_library) {
    request.is_brief = weight(request.operands) > heaviest_in_full;
    expand_seed(request, generated.seed, setup.properties);
  }
  return std::move(request);
}

std::optional<std::vector<Request>> Examinee::requests_for(const SavedCase& saved,
                                                           const Manner& manner) const {
  std::vector<Request> requests = saved.before;
  requests.push_back(saved.request);
  for (Request& request : requests) {
    if (!is_asked_for(request, setup.promise) || !family->adopt(request)) return std::nullopt;
    family->settle_forms(request, saved.is_as_sent);
    if (!fit_to(setup.promise, request)) return std::nullopt;
    const auto has_unit_coefficients = [](const Description& one) {
      return with_unit_coefficients(rows_of(one)) == rows_of(one);
    };
    if (saved.is_built_in && setup.promise.shape &&
        !std::ranges::all_of(request.operands, has_unit_coefficients))
      return std::nullopt;
    if (family->taker.is_the_library) {
      expand_seed(request, saved.seed, properties_for(manner), rounded_in_a_child);
    } else {
      request.arguments.clear();
    }
  }
  return requests;
}

std::vector<SavedCase> for_each_operation(const std::vector<SavedCase>& cases,
                                          const Promise& promise) {
  if (!has_operations(promise)) return cases;
  const std::shared_ptr<const Family> family = family_of(promise);
  std::vector<SavedCase> all;
  for (const SavedCase& saved : cases) {
    Request adopted = saved.request;
    if (!saved.request.steps.empty() || saved.failure ||
        (family->poses_operations() && (saved.is_as_sent || !family->adopt(adopted)))) {
      all.push_back(saved);
      continue;
    }
    Random random(saved.seed);
    for (const Operation* const operation : operations_of(promise)) {
      SavedCase& made = all.emplace_back(saved);
      if (operation->signature.name == usual_operation) continue;
      made.expected.reset();
      made.name += fmt::format(" ({})", operation->signature.name);
      const std::optional<Request> request =
          family->poses_operations() ? std::nullopt
                                     : posed_as_given(*operation, adopted, promise, random);
      made.request = request ? *request : plainly_posed(operation->signature, adopted, promise);
    }
  }
  return all;
}

std::optional<Request> Examinee::mutated(const Lead& lead, Aim aim, Random& random) const {
  constexpr int most_tries = 6;
  constexpr std::size_t posed_anew_one_in = 8;
  const Request& given = lead.request;
  for (int attempt = 0; attempt < most_tries; ++attempt) {
    const bool is_posed_anew =
        !given.steps.empty() && !family->poses_operations() && random.one_in(posed_anew_one_in);
    std::optional<Request> changed =
        is_posed_anew
            ? posed(operation_named(operation_of(given)),
                    {given.operands.front(), given.operands.back()}, setup.promise, random)
            : family->mutated(lead, aim, random);
    if (changed && fit_to(setup.promise, *changed)) return changed;
  }
  return std::nullopt;
}

Verdict check_expectation(const SavedCase& saved) {
  if (!saved.expected) return {};
  const Truth truth(saved.request);
  const oracle::Set expected = oracle::Set::of(*saved.expected);
  const std::string_view kind = oracle::name(truth.result.kind());
  if (expected == truth.result && saved.expected_kind.value_or(std::string(kind)) == kind)
    return {};
  Failure failure =
      Breach{.cause = fmt::format("the oracle finds another {} than the case expects: a {}",
                                  !saved.request.steps.empty() ? "set" : "hull", kind),
             .got = truth.result.rows(),
             .expected = expected.rows(),
             .property = "expected"};
  failure.subject = "oracle";
  return failure;
}

}  // namespace hullcheck
