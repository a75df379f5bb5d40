// The verb `replay`.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cli/ending.h"
#include "cli/operations.h"
#include "families/promises.h"
#include "laws/convert.h"
#include "laws/steps.h"
#include "model/floating.h"
#include "model/reading.h"
#include "operations/arguments.h"
#include "report/findings.h"
#include "support/characters.h"

namespace hullcheck::cli {
namespace {

/// The numbers in `text`, in their order and with their signs.
std::vector<std::string_view> numbers_in(std::string_view text) {
  std::vector<std::string_view> all;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t length = hull2d::decimal_length(text.substr(at));
    const std::size_t sign = at > 0 && text[at - 1] == '-' ? 1 : 0;
    if (length > 0) all.push_back(text.substr(at - sign, length + sign));
    at += std::max<std::size_t>(length, 1);
  }
  return all;
}

/// The readers give exact numbers, whose zero has no sign. So that is looked up in the text.
void keep_negative_zeros(std::string_view text, std::size_t operand, Request& request) {
  const std::vector<std::string_view> numbers = numbers_in(text);
  if (numbers.size() != 2 * written_size(request.operands[operand])) return;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (is_negative_zero(numbers[i])) request.forms[{operand, i / 2}].is_negative_zero.set(i % 2);
  }
}

void read_as_typed(Request& request, const Promise& promise, const hull2d::cli::Inputs& inputs) {
  round_points(request, promise);
  for (std::size_t i = 0; i < request.operands.size(); ++i) {
    if (inputs.arguments.size() == request.operands.size() &&
        std::holds_alternative<Generators>(request.operands[i]))
      keep_negative_zeros(inputs.arguments[i].value, i, request);
  }
  tidy_forms(request);
}

/// With `--operation`, one for each. An argument that is not given is drawn from the seed.
std::vector<Request> typed_requests(const Options& options, const Promise& promise) {
  const std::vector<hull2d::cli::Argument>& texts = options.typed.inputs.arguments;
  if (promise.is_of_points() && texts.size() == 1 && is_a_plain_list(texts[0].value))
    return {family_of(promise)->read_request({"-e", texts[0].value}, {})};
  hull2d::formats::OperandReader reader = read(options.typed.inputs, purpose_of(promise));
  read_functions(options.typed, reader);
  const hull2d::formats::OperandReader::Result typed =
      finish(std::move(reader), options.typed.inputs);
  Request plain{from_written(typed.operands)};
  read_as_typed(plain, promise, options.typed.inputs);
  if (plain.operands.empty()) return {};
  std::vector<Request> all;
  Random random(options.draws.seed.value_or(0));
  for (const Operation* const operation : operations_of(promise)) {
    const Signature& signature = operation->signature;
    expect_operands(signature, plain.operands.size());
    set_step(all.emplace_back(plain),
             given_step(signature, options.typed, typed)
                 .value_or(step_for(signature, oracle::Set::of(plain.operands.front()), promise,
                                    random)));
  }
  return all;
}

std::vector<SavedCase> cases_of(const Options& options) {
  const std::string name = "from the command line";
  const Promise promise = promise_of(options);
  std::vector<SavedCase> cases;
  for (const std::string& path : options.draws.corpora)
    std::ranges::move(read_corpus(path, promise), std::back_inserter(cases));
  if (options.typed.request) {
    cases.push_back(read_typed_request(*options.typed.request, promise));
    cases.back().name = name;
    cases.back().is_as_sent = true;
  }
  const bool has_saved_cases = !cases.empty();
  cases = for_each_operation(cases, promise);
  if (options.typed.inputs.arguments.empty() && has_saved_cases) return cases;
  for (const Request& request : typed_requests(options, promise))
    cases.push_back({.name = name, .request = request, .seed = options.draws.seed.value_or(0)});
  return cases;
}

}  // namespace

int run_replay(const Options& options) {
  const std::vector<SavedCase> cases = cases_of(options);
  Options as_given = options;
  // A case that names its operations needs no --operation.
  for (const SavedCase& saved : cases) {
    if (!options.promise.operations.empty()) break;
    std::vector<Request> requests = saved.before;
    requests.push_back(saved.request);
    for (const Request& request : requests) {
      for (const Step& step : steps_of(request))
        as_given.promise.operations.emplace_back(step.operation);
    }
  }
  if (!has_operations(as_given.promise)) as_given.promise.operations.clear();
  as_given = with_candidate_for_operations(as_given);
  // What is asked for by name is sent, however large or small, unless a range is given.
  if (!options.promise.is_of_sets() && !options.promise.range)
    as_given.promise.range = Range{0, float_type(options.promise.numbers).greatest};
  as_given.search.no_reduce = true;
  Verb verb(as_given, property_names(true), {.sends_every_case = true});
  return finish(verb, as_given, {{"cases", verb.run().replay(cases).judged()}});
}

}  // namespace hullcheck::cli
