// The verb `replay`, and the commands that call it.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cases/floating.h"
#include "cases/promises.h"
#include "cases/reading.h"
#include "cases/wire.h"
#include "cli/operations.h"
#include "cli/verb.h"
#include "generators/arguments.h"
#include "laws/convert.h"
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

/// A line of plain numbers is what a hull of points is sent. The readers would take it for a table.
bool is_a_plain_list(const std::string& text) {
  std::string_view rest = hull2d::trimmed(text);
  return !rest.empty() && rest.find_first_not_of("0123456789.eE+- \t") == std::string_view::npos;
}

/// With `--operation`, one for each. An argument that is not given is drawn from the seed.
std::vector<Request> typed_requests(const Options& options, const Promise& promise) {
  const std::vector<hull2d::cli::Argument>& texts = options.inputs.arguments;
  if (promise.one_list && texts.size() == 1 && is_a_plain_list(texts[0].value))
    return {read_list({"-e", texts[0].value}, promise)};
  hull2d::formats::OperandReader reader = read(options.inputs, purpose_of(promise));
  read_functions(options, reader);
  const hull2d::formats::OperandReader::Result typed = finish(std::move(reader), options.inputs);
  Request plain{from_written(typed.operands)};
  read_as_typed(plain, promise, options.inputs);
  if (plain.operands.empty()) return {};
  std::vector<Request> all;
  Random random(options.seed.value_or(0));
  for (const Operation operation : operations_of(promise)) {
    expect_operands(operation, plain.operands.size());
    const Step step = given_step(operation, options, typed.functions)
                          .value_or(step_for(operation, oracle::Set::of(plain.operands.front()),
                                             promise, random));
    set_expression(all.emplace_back(plain), {step, std::vector<Expression>(plain.operands.size())});
  }
  return all;
}

std::vector<SavedCase> cases_of(const Options& options) {
  const std::string name = "from the command line";
  const Promise promise = promise_of(options);
  std::vector<SavedCase> cases;
  for (const std::string& path : options.corpora)
    std::ranges::move(read_corpus(path, promise), std::back_inserter(cases));
  if (options.request) {
    const hull2d::Source source("--request", *options.request);
    cases.push_back(promise.one_list ? SavedCase{name, read_list(source, promise)}
                                     : read_case(source, promise.numbers));
    cases.back().name = name;
    cases.back().is_as_sent = true;
  }
  const bool has_saved_cases = !cases.empty();
  cases = for_each_operation(cases, promise);
  if (options.inputs.arguments.empty() && has_saved_cases) return cases;
  for (const Request& request : typed_requests(options, promise))
    cases.push_back({.name = name, .request = request, .seed = options.seed.value_or(0)});
  return cases;
}

/// The words that give the case of `finding`.
Command case_arguments(const Finding& finding, const Promise& promise) {
  const Request& request = finding.request;
  if (finding.saved && needs_a_file(finding)) return {std::filesystem::absolute(*finding.saved)};
  if ((promise.one_list || is_floating(promise.numbers) || request.expression) &&
      finding.failure.exchange)
    return {"--request", finding.failure.exchange->sent};
  if (!request.arguments.empty()) return {"--request", case_json({"", request}, Numbers::exact)};
  Command words;
  for (const Description& operand : request.operands)
    words.insert(words.end(), {"-e", shown(operand)});
  return words;
}

}  // namespace

std::string replay_command(const Finding& finding, const Report& report, const Subject& subject,
                           const Options& options) {
  Command command{options.program.value_or(own_path())};
  const auto add = [&](const std::string& option, const auto& value) {
    command.insert(command.end(), {option, fmt::format("{}", value)});
  };
  const std::string name = finding.failure.name();
  if (finding.request.operands.empty() || name == "expected") {
    command.insert(command.end(), options.command_line.begin() + 1, options.command_line.end());
    if (report.gate && !options.seed) add("--seed", report.gate->seed);
    return shell_line(command);
  }
  command.emplace_back("replay");
  std::ranges::copy(case_arguments(finding, subject.promise), std::back_inserter(command));

  if (std::ranges::count(subject.properties, name) != 0) {
    add("--property", name);
  } else if (!options.only.empty() || !options.skipped.empty() ||
             (!options.candidate && subject.properties != property_names(true))) {
    add("--property", fmt::to_string(fmt::join(subject.properties, ",")));
  }
  const bool is_hang = finding.failure.sort == Sort::hang;
  if (is_hang || options.timeout) add("--timeout", subject.timeout.count());
  if (options.candidate && (is_hang || options.start_timeout)) {
    const Seconds start = is_hang ? report.outcome.start_timeout : subject.start_timeout;
    add("--start-timeout", fmt::format("{:.3g}", start.count()));
  }
  std::ranges::copy(words_of_terms(options), std::back_inserter(command));
  if (options.candidate) add("--candidate", *options.candidate);
  if (options.engine) add("--engine", hullcheck::name(*options.engine));
  return shell_line(command);
}

int run_replay(const Options& options) {
  const std::vector<SavedCase> cases = cases_of(options);
  Options as_given = options;
  // A case that names its operations needs no --operation.
  for (const SavedCase& saved : cases) {
    if (!options.promise.operations.empty()) break;
    std::vector<Request> requests = saved.before;
    requests.push_back(saved.request);
    for (const Request& request : requests) {
      for_each_step(expression_of(request), [&](const Step& step) {
        as_given.promise.operations.emplace_back(name(step.operation));
      });
    }
  }
  if (!has_operations(as_given.promise)) as_given.promise.operations.clear();
  as_given = with_candidate_for_operations(as_given);
  // What is asked for by name is sent, however large or small, unless a range is given.
  if (options.points && !options.promise.range)
    as_given.promise.range = Range{0, float_type(*options.points).greatest};
  as_given.no_reduce = true;
  Verb verb(as_given, property_names(true), {.sends_every_case = true});
  return verb.finish({{"cases", verb.run().replay(cases).judged()}});
}

}  // namespace hullcheck::cli
