#include "cli/verify_reading.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <cstring>
#include <filesystem>

#include "laws/convert.h"
#include "laws/steps.h"
#include "model/writing.h"
#include "options/corpus.h"
#include "points/lines.h"
#include "subjects/examinee.h"
#include "support/characters.h"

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

/// The objective of a request is in whole numbers, and has no constant.
void rescale(Maximum& maximum, const formats::Linear& given) {
  const auto& [a, b] = given.coefficients;
  maximum.value = (maximum.value - given.constant.to_mpq()) *
                  lcm(a.denominator.to_mpz(), b.denominator.to_mpz());
}

/// Makes the `result` a ring, or points without an order, if the options say so.
void settle_order(const TypedOptions& typed, const hull2d::formats::Description& result,
                  hull2d::formats::Origin& origin) {
  const auto* const set = std::get_if<hull2d::Generators>(&result);
  const bool has_only_points = set != nullptr && set->rays.empty();
  if (typed.is_ring && !has_only_points)
    throw std::invalid_argument("--ring is for a result that is a list of points");
  origin.is_ring = (origin.is_ring || typed.is_ring) && !typed.is_unordered;
  origin.may_be_a_ring = origin.may_be_a_ring && has_only_points && !typed.is_unordered;
}

hull2d::Source source_of(const hull2d::cli::Argument& argument) {
  return argument.is_text ? hull2d::Source("-e", argument.value)
                          : hull2d::Source::open(argument.value);
}

/// Standard input cannot be looked at twice, so there it takes `--indices`.
bool has_indices(const hull2d::cli::Argument& result, const TypedOptions& typed) {
  if (typed.has_indices || (!result.is_text && !std::filesystem::is_regular_file(result.value)))
    return typed.has_indices;
  const hull2d::Source source = source_of(result);
  const std::size_t start = source.text().find_first_not_of("{\" \t\n");
  return start != std::string_view::npos && source.text().substr(start).starts_with("indices");
}

/// From `indices 0 2 1`, `{"indices": [0, 2, 1]}` or the numbers alone.
Posed::Written points_at(const hull2d::Source& source,
                         const std::vector<formats::Description>& operands) {
  const Operands given = from_written(operands);
  if (!std::ranges::all_of(given, has_only_points))
    source.fail(source.text(), "indices are for operands that are points");
  std::string_view text = source.text();
  if (const std::size_t word = text.find("indices"); word != std::string_view::npos)
    text.remove_prefix(word + std::strlen("indices"));
  text.remove_prefix(std::min(text.find_first_not_of("\": \t\n[("), text.size()));
  text = text.substr(0, text.find_last_not_of("])} \t\n") + 1);
  return {to_written(Generators{ring_at_indices(source, text, all_points(given)).points, {}}),
          {.file = source.name(), .lines = {}, .may_be_a_ring = true}};
}

Ruling read_ruling(const hull2d::cli::Argument& result, Gives gives, const Promise& promise,
                   const std::vector<formats::Linear>& functions) {
  const hull2d::Source source = source_of(result);
  const std::shared_ptr<const Family> family = family_of(promise);
  Reply reply = family->read_reply(
      family->poses_operations() ? std::string(source.text()) : as_reply(source), {}, gives);
  Ruling* const ruling = std::get_if<Ruling>(&reply.content);
  if (ruling == nullptr) source.fail(source.text(), "the result declines, so none is judged");
  if (Maximum* const maximum = std::get_if<Maximum>(ruling);
      maximum != nullptr && !functions.empty())
    rescale(*maximum, functions.at(0));
  return *ruling;
}

/// That of `--result`, or else the last input, which then leaves `inputs`. For a plain hull, it is
/// told only after reading whether the last set is the result.
std::optional<hull2d::cli::Argument> take_result(const Options& options, const Signature& signature,
                                                 hull2d::cli::Inputs& inputs) {
  const auto is_standard_input = [](const hull2d::cli::Argument& one) {
    return !one.is_text && one.value == "-";
  };
  if (options.typed.result == "-" && std::ranges::any_of(inputs.arguments, is_standard_input))
    throw std::invalid_argument("standard input can give only one operand");
  if (options.typed.result) return {{*options.typed.result, false}};
  const bool ends_with_indices =
      inputs.arguments.size() > 1 && has_indices(inputs.arguments.back(), options.typed);
  if (!has_operations(options.promise) && !ends_with_indices) return std::nullopt;
  if (inputs.arguments.size() <= signature.sets && !ends_with_indices)
    throw std::invalid_argument(fmt::format(
        "verify takes the operands of {}, and then its result or --result FILE", signature.name));
  hull2d::cli::Argument last = std::move(inputs.arguments.back());
  inputs.arguments.pop_back();
  return last;
}

Step step_in(const TypedOptions& typed, const Signature& signature,
             const formats::OperandReader::Result& read) {
  if (const std::optional<Step> step = given_step(signature, typed, read)) return *step;
  const std::string_view key = key_of(signature.takes);
  if (key != "map" && key != "point" && key != "objective")
    throw std::invalid_argument(
        fmt::format("{} needs its whole --request, as a candidate would get it", signature.name));
  throw std::invalid_argument(
      fmt::format("{} needs --{}", signature.name, key == "map" ? "with" : key));
}

bool is_plain(const hull2d::cli::Argument& argument) {
  return argument.is_text && is_a_plain_list(argument.value);
}

Posed with_result(const Request& request, const Options& options) {
  const TypedOptions& typed = options.typed;
  if (typed.request ? typed.inputs.arguments.size() != (typed.result ? 0 : 1)
                    : typed.inputs.arguments.empty())
    throw std::invalid_argument("with --request, verify takes one result");
  const hull2d::cli::Argument result =
      typed.result ? hull2d::cli::Argument{*typed.result, false} : typed.inputs.arguments.back();
  const Promise promise = promise_of(options);
  const Gives gives = operation_named(operation_of(request)).signature.gives;
  if (gives != Gives::set) return {{}, request, {}, read_ruling(result, gives, promise, {})};
  if (!promise.is_of_sets() && (is_plain(result) || result.value.empty())) {
    const Reply reply = family_of(promise)->read_reply(result.value, request, gives);
    return {{},
            request,
            {},
            Posed::Written{to_written(Generators{reply.answer<Ring>()->points, {}}),
                           {.file = "-e", .lines = {}, .is_ring = true}}};
  }
  hull2d::cli::Inputs inputs = typed.inputs;
  inputs.arguments = {result};
  // A dent in it is for the judge.
  formats::OperandReader::Result all = finish(read(inputs, hull2d::cli::Purpose::hull), inputs);
  if (all.operands.size() != 1) throw std::invalid_argument("the result must be one set");
  settle_order(typed, all.operands.back(), all.last);
  return {
      {}, request, all.names, Posed::Written{std::move(all.operands.back()), std::move(all.last)}};
}

}  // namespace

std::optional<Request> whole_request(const Options& options) {
  const Promise promise = promise_of(options);
  if (options.typed.request) return read_typed_request(*options.typed.request, promise).request;
  std::span<const hull2d::cli::Argument> operands = options.typed.inputs.arguments;
  if (!options.typed.result && !operands.empty()) operands = operands.first(operands.size() - 1);
  if (!promise.is_of_polygons()) return std::nullopt;
  if (operands.empty() || !std::ranges::all_of(operands, is_plain)) {
    if (promise.polygons().shape == Shape::box)
      throw std::invalid_argument("a box is given as -e 'x y width height angle'");
    return std::nullopt;
  }
  if (promise.operations.size() != 1) throw std::invalid_argument("verify takes one operation");
  std::vector<std::string> parts;
  for (const hull2d::cli::Argument& operand : operands) parts.push_back(operand.value);
  if (options.typed.point) parts.push_back(*options.typed.point);
  return family_of(promise)->read_request(
      {"-e", fmt::format("{} {}", promise.operations.front(), fmt::join(parts, " | "))},
      vocabulary().of_requests);
}

Posed read_posed(const Options& options, const std::optional<Request>& whole) {
  if (whole) return with_result(*whole, options);
  const std::vector<const Operation*> operations = operations_of(promise_of(options));
  if (operations.size() != 1) throw std::invalid_argument("verify takes one operation");
  const Signature& signature = operations.front()->signature;
  hull2d::cli::Inputs inputs = options.typed.inputs;
  const std::optional<hull2d::cli::Argument> result = take_result(options, signature, inputs);

  formats::OperandReader reader = read(inputs, purpose_of(options.promise));
  const std::size_t count = reader.operand_count();
  if (result) expect_operands(signature, count);
  if (!result && count != 2 && count != 3) {
    throw std::invalid_argument(
        fmt::format("verify takes any operands and --result FILE, or two operands and perhaps a "
                    "result; it got {} sets",
                    count));
  }
  const bool is_indexed =
      result && signature.gives == Gives::set && has_indices(*result, options.typed);
  if (result && signature.gives == Gives::set && !is_indexed) {
    if (has_operations(options.promise)) reader.expect_a_result();
    hull2d::cli::read(*result, reader);
    if (reader.operand_count() != count + 1)
      throw std::invalid_argument("the result must be one set");
  }
  read_functions(options.typed, reader);
  formats::OperandReader::Result all = finish(std::move(reader), inputs);
  Posed posed{
      {}, {.operands = {}, .steps = {step_in(options.typed, signature, all)}}, all.names, {}};
  posed.operands = std::move(all.operands);
  if (is_indexed) {
    Posed::Written ring = points_at(source_of(*result), posed.operands);
    posed.operands.push_back(std::move(ring.set));
    all.last = ring.origin;
  }
  if (signature.gives != Gives::set) {
    posed.result = read_ruling(*result, signature.gives, promise_of(options), all.functions);
  } else if (result || count == 3) {
    settle_order(options.typed, posed.operands.back(), all.last);
    posed.result = Posed::Written{std::move(posed.operands.back()), std::move(all.last)};
    posed.operands.pop_back();
  } else {
    posed.result =
        hull2d::hull(formats::build(posed.operands[0]), formats::build(posed.operands[1]),
                     options.subject.engine.value_or(hull2d::Engine::fast));
    if (!inputs.is_quiet) {
      fmt::print(stderr,
                 "hullcheck: note: both inputs are operands, so this judges hull2d's own hull of "
                 "them; to judge yours, name it with --result FILE\n");
    }
  }
  return posed;
}

}  // namespace hullcheck::cli
