// The verb `verify`, for one of the other operations or for a template.
#include <fmt/format.h>

#include <stdexcept>

#include "cases/expressions.h"
#include "cli/operations.h"
#include "laws/convert.h"
#include "operations/questions.h"
#include "report/findings.h"
#include "report/json.h"
#include "subjects/catalogue.h"
#include "support/characters.h"
#include "support/output_files.h"

namespace hullcheck::cli {
namespace {

namespace formats = hull2d::formats;

/// What `hull2d` prints for a question, as the line of a candidate. JSON stays as it is.
std::string as_reply(const hull2d::Source& source) {
  std::string_view rest = hull2d::trimmed(source.text());
  if (rest.starts_with('{')) return std::string(rest);
  const std::string_view first = hull2d::take_word(rest);
  if (first == "true" || first == "false") return fmt::format(R"({{"truth": {}}})", first);
  if (first == "empty" || first == "unbounded") return fmt::format(R"({{"status": "{}"}})", first);
  std::string line = R"({"status": "attained", "value": )" + json_string(first);
  if (hull2d::trimmed(rest).empty()) return line + '}';
  const std::size_t of_x = rest.find('=');
  const std::size_t comma = rest.find(',');
  const std::size_t of_y = rest.rfind('=');
  if (!hull2d::trimmed(rest).starts_with("at ") || of_x >= comma || comma >= of_y)
    source.fail(source.text(), "expected true, false, empty, unbounded, or 6 at x = 3, y = 0");
  return line + fmt::format(R"(, "point": [{}, {}]}})",
                            json_string(hull2d::trimmed(rest.substr(of_x + 1, comma - of_x - 1))),
                            json_string(hull2d::trimmed(rest.substr(of_y + 1))));
}

struct Posed {
  Request request;
  Reply reply;
  formats::Names names;
};

/// The objective of a request is in whole numbers, and has no constant.
void rescale(Maximum& maximum, const formats::Linear& given) {
  const auto& [a, b] = given.coefficients;
  maximum.value = (maximum.value - given.constant.to_mpq()) *
                  lcm(a.denominator.to_mpz(), b.denominator.to_mpz());
}

Posed read_posed(const Options& options, Operation operation) {
  hull2d::cli::Inputs inputs = options.inputs;
  hull2d::cli::Argument result{options.result.value_or("")};
  if (!options.result) {
    if (inputs.arguments.size() <= signature(operation).sets) {
      throw std::invalid_argument(
          fmt::format("verify takes the operands of {}, and then its result or --result FILE",
                      name(operation)));
    }
    result = inputs.arguments.back();
    inputs.arguments.pop_back();
  }
  formats::OperandReader reader = read(inputs, purpose_of(options.promise));
  const std::size_t count = reader.operand_count();
  expect_operands(operation, count);
  const bool gives_a_set = signature(operation).gives_a_set;
  reader.expect_a_result();
  if (gives_a_set) hull2d::cli::read(result, reader);
  if (gives_a_set && reader.operand_count() != count + 1)
    throw std::invalid_argument("the result must be one set");
  read_functions(options, reader);
  formats::OperandReader::Result all = finish(std::move(reader), inputs);
  if (gives_a_set) settle_ring(options, all.operands.back(), all.last);
  const std::optional<Step> step = given_step(operation, options, all.functions);
  if (!step) {
    const Argument argument = signature(operation).argument;
    throw std::invalid_argument(fmt::format("{} needs {}", name(operation),
                                            argument == Argument::map     ? "--with"
                                            : argument == Argument::point ? "--point"
                                                                          : "--objective"));
  }

  Posed posed{{from_written(all.operands)}, {}, all.names};
  if (gives_a_set) {
    const Description set = posed.request.operands.back();
    posed.request.operands.pop_back();
    posed.reply.answer = all.last.is_ring ? Ring{std::get<Generators>(set).points} : as_answer(set);
  }
  set_expression(posed.request, {*step, std::vector<Expression>(count)});
  if (gives_a_set) return posed;
  const hull2d::Source source =
      result.is_text ? hull2d::Source("-e", result.value) : hull2d::Source::open(result.value);
  posed.reply = read_reply(as_reply(source), posed.request, {});
  if (!posed.reply.ruling) source.fail(source.text(), "the result declines, so none is judged");
  if (Maximum* const maximum = std::get_if<Maximum>(&*posed.reply.ruling))
    rescale(*maximum, all.functions.at(0));
  return posed;
}

Verdict verdict_on(const std::string& property, const Truth& truth, const Reply& reply,
                   const Terms& terms, Observed& observed) {
  if (reply.ruling) return judged({property}, truth, *reply.ruling, terms, {}, observed);
  // A plain list of generators may have spare ones.
  if (property == "non-redundancy" && std::holds_alternative<Generators>(reply.answer)) return {};
  return judged(hull_properties_among({property}), truth, Claim(truth, reply.answer, terms),
                observed);
}

}  // namespace

int run_verify_operation(const Options& options) {
  const std::vector<Operation> operations = operations_of(options.promise);
  if (operations.size() != 1) throw std::invalid_argument("verify takes one operation");
  const Operation operation = operations.front();
  const Posed posed = read_posed(options, operation);
  const Truth truth(posed.request);
  const Terms terms = terms_of(options);

  std::string text;
  std::vector<Failure> failures;
  oracle::Distance worst_error;
  for (const std::string& property : usual_properties(options.promise)) {
    Observed observed;
    const Verdict verdict = verdict_on(property, truth, posed.reply, terms, observed);
    worst_error = std::max(worst_error, observed.error);
    if (verdict) failures.push_back(*verdict);
    if (property == "minimality" && !asks_for_the_best(truth.request, terms)) {
      text += "minimality: not judged, since a template need not be best under this map\n";
    } else if (!observed.judged.empty()) {
      text += fmt::format("{}: {}\n", property, verdict ? "VIOLATED: " + verdict->cause : "ok");
    } else if (property == "termination") {
      text += "termination: not judged, since it takes more than one answer\n";
    }
  }
  if (!failures.empty() && !posed.reply.ruling)
    text += "true result: " + shown(right_set(truth, terms).rows()) + '\n';

  Ledger ledger;
  ledger.enter(failures.empty() ? Outcome(Right{}) : Failed{}, name(operation));
  const Status status = status_of(ledger, {});
  text += last_line(status.code, ledger.counts) + '\n';
  Json report = new_report(status, ledger.counts);
  report.update({{"operation", name(operation)},
                 {"violations", Json::array()},
                 {"worst_error", worst_error.decimal()}});
  for (const Failure& failure : failures) {
    report["violations"].push_back(to_json(failure));
    report["violations"].back()["operation"] = name(operation);
  }
  hull2d::OutputFiles files;
  files.add("-", options.json ? report_text(report) : text);
  if (options.svg) files.add(*options.svg, picture(posed.request, failures, posed.names));
  files.commit();
  return status.code;
}

}  // namespace hullcheck::cli
