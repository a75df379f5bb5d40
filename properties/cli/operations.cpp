#include "cli/operations.h"

#include <fmt/format.h>
#include <hullcheck/numbers.h>

#include <filesystem>
#include <stdexcept>

#include "cases/expressions.h"
#include "cli/verb.h"

namespace hullcheck::cli {

hull2d::cli::Purpose purpose_of(const Promise& promise) {
  using enum hull2d::cli::Purpose;
  const std::vector<Operation> operations = operations_of(promise);
  if (operations == std::vector{Operation::intersect}) return intersection;
  return operations == std::vector{Operation::hull} ? hull : other;
}

void settle_ring(const Options& options, const hull2d::formats::Description& result,
                 hull2d::formats::Origin& origin) {
  const auto* const set = std::get_if<hull2d::Generators>(&result);
  const bool has_only_points = set != nullptr && set->rays.empty();
  if (options.is_ring && !has_only_points)
    throw std::invalid_argument("--ring is for a result that is a list of points");
  origin.is_ring = origin.is_ring || options.is_ring;
  if (origin.is_ring || !origin.may_be_a_ring || !has_only_points ||
      hull2d::formats::is_convex_ring(set->points))
    return;
  hull2d::cli::tell(
      {fmt::format("{}:{}:1", origin.file, origin.lines.empty() ? 1 : origin.lines[0]),
       "in their order these points are no convex ring, and only their hull is judged; pass --ring "
       "to judge them as one, or write MULTIPOINT if they have no order"},
      options.inputs);
}

void read_functions(const Options& options, hull2d::formats::OperandReader& reader) {
  if (options.map) reader.read_functions({"--with", *options.map}, 2);
  if (options.objective) reader.read_functions({"--objective", *options.objective}, 1);
}

std::optional<Step> given_step(Operation operation, const Options& options,
                               const std::vector<hull2d::formats::Linear>& functions) {
  const auto line = [&](std::size_t i) {
    const auto& [a, b] = functions.at(i).coefficients;
    return std::array{a.to_mpq(), b.to_mpq(), functions[i].constant.to_mpq()};
  };
  Step step{operation};
  const Argument argument = signature(operation).argument;
  if (argument == Argument::map && options.map) {
    step.map = Affine::of({line(0), line(1)});
  } else if (argument == Argument::point && options.point) {
    const hull2d::Point point = hull2d::cli::read_point(*options.point);
    step.point = {point.x, point.y};
  } else if (argument == Argument::objective && options.objective) {
    const Row whole = whole_row(line(0)[0], line(0)[1], 0);
    step.objective = {whole.a, whole.b};
  } else if (argument != Argument::none) {
    return std::nullopt;
  }
  return step;
}

void expect_operands(Operation operation, std::size_t count) {
  const std::size_t wanted = signature(operation).sets;
  if (count == wanted || (operation == Operation::hull && count > 0)) return;
  throw std::invalid_argument(fmt::format("{} takes {}, and got {}", name(operation),
                                          wanted == 1 ? "one operand" : "two operands", count));
}

Options with_candidate_for_operations(Options options) {
  if (options.candidate || !has_operations(options.promise)) return options;
  Command batch{std::filesystem::path(own_path()).replace_filename("hull2d"), "batch"};
  if (options.engine) batch.insert(batch.end(), {"--engine", std::string(name(*options.engine))});
  options.engine.reset();
  options.candidate = shell_line(batch);
  say("without --candidate, the operations go to " + *options.candidate);
  return options;
}

}  // namespace hullcheck::cli
