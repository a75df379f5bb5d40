#include "cli/operations.h"

#include <fmt/format.h>
#include <hullcheck/numbers.h>

#include <filesystem>
#include <stdexcept>

#include "cli/ending.h"
#include "laws/steps.h"
#include "model/program.h"
#include "options/corpus.h"
#include "support/characters.h"

namespace hullcheck::cli {

hull2d::cli::Purpose purpose_of(const Promise& promise) {
  using enum hull2d::cli::Purpose;
  if (promise.operations == std::vector<std::string>{"intersect"}) return intersection;
  return operations_of(promise) == operations_of({}) ? hull : other;
}

void read_functions(const TypedOptions& typed, hull2d::formats::OperandReader& reader) {
  if (typed.map) reader.read_functions({"--with", *typed.map}, 2);
  if (typed.point) reader.read_point({"--point", *typed.point});
  if (typed.objective) reader.read_functions({"--objective", *typed.objective}, 1);
}

std::optional<Step> given_step(const Signature& signature, const TypedOptions& typed,
                               const hull2d::formats::OperandReader::Result& read) {
  const std::vector<hull2d::formats::Linear>& functions = read.functions;
  const auto line = [&](std::size_t i) {
    const auto& [a, b] = functions.at(i).coefficients;
    return std::array{a.to_mpq(), b.to_mpq(), functions[i].constant.to_mpq()};
  };
  const Argument& takes = signature.takes;
  if (std::holds_alternative<std::monostate>(takes)) return Step{signature.name};
  if (std::holds_alternative<Affine>(takes) && typed.map)
    return Step{signature.name, {}, Affine::of({line(0), line(1)})};
  if (std::holds_alternative<Point>(takes) && read.point)
    return Step{signature.name, {}, Point{read.point->x, read.point->y}};
  if (!std::holds_alternative<Objective>(takes) || !typed.objective) return std::nullopt;
  const Row whole = whole_row(line(0)[0], line(0)[1], 0);
  return Step{signature.name, {}, Objective{whole.a, whole.b}};
}

void expect_operands(const Signature& signature, std::size_t count) {
  const std::size_t wanted = signature.sets;
  if (count == wanted || (signature.takes_a_chain && count > wanted) ||
      (signature.name == usual_operation && count > 0))
    return;
  throw std::invalid_argument(fmt::format("{} takes {}, and got {}", signature.name,
                                          wanted == 1 ? "one operand" : "two operands", count));
}

Options with_candidate_for_operations(Options options) {
  const Promise& promise = options.promise;
  if (!options.subject.candidate && has_operations(promise) && !promise.is_of_sets())
    throw std::invalid_argument(
        "these operations need a --candidate; hullcheck adapter prints a start");
  drop_declined_operations(options);
  if (options.subject.candidate || !has_operations(promise)) return options;
  Command batch{std::filesystem::path(own_path()).replace_filename("hull2d"), "batch"};
  if (options.subject.engine)
    batch.insert(batch.end(), {"--engine", std::string(name(*options.subject.engine))});
  options.subject.engine.reset();
  options.subject.candidate = {shell_command(shell_line(batch)), shell_line(batch)};
  say("without --candidate, the operations go to " + options.subject.candidate->command);
  return options;
}

bool is_a_plain_list(const std::string& text) {
  std::string_view rest = hull2d::trimmed(text);
  return !rest.empty() && rest.find_first_not_of("0123456789.eE+- \t") == std::string_view::npos;
}

SavedCase read_typed_request(const std::string& text, const Promise& promise) {
  const hull2d::Source source("--request", text);
  if (hull2d::trimmed(source.text()).starts_with('{'))
    return read_saved_case(source, promise.numbers);
  return {"", family_of(promise)->read_request(source, vocabulary().of_requests)};
}

}  // namespace hullcheck::cli
