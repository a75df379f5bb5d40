#include "cli/verify_reading.h"

#include <fmt/format.h>

#include <algorithm>

#include "formats/outlines.h"
#include "model/writing.h"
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

/// Makes the `result` a ring if `--ring` says so. Otherwise, a list that would be a wrong one gets
/// a note.
void settle_ring(const TypedOptions& typed, const hull2d::formats::Description& result,
                 hull2d::formats::Origin& origin) {
  const auto* const set = std::get_if<hull2d::Generators>(&result);
  const bool has_only_points = set != nullptr && set->rays.empty();
  if (typed.is_ring && !has_only_points)
    throw std::invalid_argument("--ring is for a result that is a list of points");
  origin.is_ring = origin.is_ring || typed.is_ring;
  if (origin.is_ring || !origin.may_be_a_ring || !has_only_points ||
      hull2d::formats::is_convex_ring(set->points))
    return;
  hull2d::cli::tell(
      {fmt::format("{}:{}:1", origin.file, origin.lines.empty() ? 1 : origin.lines[0]),
       "in their order these points are no convex ring, and only their hull is judged; pass --ring "
       "to judge them as one, or write MULTIPOINT if they have no order"},
      typed.inputs);
}

Ruling read_ruling(const hull2d::cli::Argument& result, Gives gives, const Promise& promise,
                   const std::vector<formats::Linear>& functions) {
  const hull2d::Source source =
      result.is_text ? hull2d::Source("-e", result.value) : hull2d::Source::open(result.value);
  const std::shared_ptr<const Family> family = family_of(promise);
  Reply reply = family->read_reply(
      family->poses_operations() ? std::string(source.text()) : as_reply(source), {}, gives);
  Ruling* const ruling = std::get_if<Ruling>(&reply.content);
  if (ruling == nullptr) source.fail(source.text(), "the result declines, so none is judged");
  if (Maximum* const maximum = std::get_if<Maximum>(ruling)) rescale(*maximum, functions.at(0));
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
  if (!has_operations(options.promise)) return std::nullopt;
  if (inputs.arguments.size() <= signature.sets)
    throw std::invalid_argument(fmt::format(
        "verify takes the operands of {}, and then its result or --result FILE", signature.name));
  const hull2d::cli::Argument last = inputs.arguments.back();
  inputs.arguments.pop_back();
  return last;
}

Step step_in(const TypedOptions& typed, const Signature& signature,
             const std::vector<formats::Linear>& functions) {
  if (const std::optional<Step> step = given_step(signature, typed, functions)) return *step;
  const std::string_view key = key_of(signature.takes);
  if (key != "map" && key != "point" && key != "objective")
    throw std::invalid_argument(fmt::format(
        "{} is judged by hullcheck replay --request, with a --candidate", signature.name));
  throw std::invalid_argument(
      fmt::format("{} needs --{}", signature.name, key == "map" ? "with" : key));
}

}  // namespace

Posed read_posed(const Options& options) {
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
  if (result && signature.gives == Gives::set) {
    if (has_operations(options.promise)) reader.expect_a_result();
    hull2d::cli::read(*result, reader);
    if (reader.operand_count() != count + 1)
      throw std::invalid_argument("the result must be one set");
  }
  read_functions(options.typed, reader);
  formats::OperandReader::Result all = finish(std::move(reader), inputs);
  Posed posed{
      std::move(all.operands), step_in(options.typed, signature, all.functions), all.names, {}};
  if (signature.gives != Gives::set) {
    posed.result = read_ruling(*result, signature.gives, promise_of(options), all.functions);
  } else if (result || count == 3) {
    settle_ring(options.typed, posed.operands.back(), all.last);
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
