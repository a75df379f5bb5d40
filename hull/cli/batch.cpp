// The verb `batch`: an answer for each line of JSON.
#include <fmt/format.h>
#include <hull2d/analysis.h>

#include <cstdio>
#include <numeric>

#include "cli/commands.h"
#include "formats/json_reader.h"
#include "formats/write.h"
#include "support/input_limits.h"
#include "support/line_stream.h"
#include "support/output_files.h"

namespace hull2d::cli {
namespace {

using formats::Operation;
using formats::Request;

AffineMap map_in(const Request& request) {
  const auto form = [&](std::size_t first) {
    return AffineForm{request.argument.at(first).to_mpq(), request.argument.at(first + 1).to_mpq(),
                      request.argument.at(first + 2).to_mpq()};
  };
  return {form(0), form(3)};
}

std::vector<Inequality> rows_in(const Request& request) {
  std::vector<Inequality> rows;
  for (auto next = request.argument.begin(); next != request.argument.end(); next += 3)
    rows.push_back(
        Inequality::from_rationals(next[0].to_mpq(), next[1].to_mpq(), next[2].to_mpq()));
  return rows;
}

/// The closed hull of the points of `p` that stand so to the line of `row`.
Polyhedron assumed(const Polyhedron& p, const Inequality& row, formats::Relation relation) {
  const Polyhedron under{row};
  const Polyhedron over{{-row.a, -row.b, -row.c}};
  switch (relation) {
    case formats::Relation::at_most:
      return intersect(p, under);
    case formats::Relation::under:
      return includes(over, p) ? Polyhedron::empty() : intersect(p, under);
    case formats::Relation::equal:
      return intersect(p, intersect(under, over));
    case formats::Relation::unequal:
      return includes(intersect(under, over), p) ? Polyhedron::empty() : p;
  }
  return p;
}

Polyhedron assigned(const Polyhedron& p, const Request& request) {
  const auto number = [&](std::size_t i) { return request.argument.at(i).to_mpq(); };
  const AffineForm value{number(0), number(1), 0};
  if (request.variable == Axis::x)
    return minkowski_sum(image(p, {value, {0, 1, 0}}),
                         Polyhedron::box({number(2), 0}, {number(3), 0}));
  return minkowski_sum(image(p, {{1, 0, 0}, value}),
                       Polyhedron::box({0, number(2)}, {0, number(3)}));
}

Polyhedron value_of(const Request& request, Engine engine);

std::vector<Polyhedron> operands_of(const Request& request, Engine engine) {
  std::vector<Polyhedron> sets;
  sets.reserve(request.operands.size());
  for (const Request& operand : request.operands) sets.push_back(value_of(operand, engine));
  return sets;
}

Polyhedron value_of(const Request& request, Engine engine) {
  if (request.set) return formats::build(*request.set);
  const std::vector<Polyhedron> sets = operands_of(request, engine);
  switch (request.operation) {
    case Operation::intersect:
    case Operation::narrow:
      return intersect(sets[0], sets[1]);
    case Operation::sum:
      return minkowski_sum(sets[0], sets[1]);
    case Operation::difference:
      return minkowski_difference(sets[0], sets[1]);
    case Operation::image:
      return image(sets[0], map_in(request));
    case Operation::preimage:
      return preimage(sets[0], map_in(request));
    case Operation::integer_hull:
      return integer_hull(sets[0]);
    case Operation::compose:
      return compose(sets[0], sets[1]);
    case Operation::forget:
      return forget(sets[0], request.variable);
    case Operation::assume:
      return assumed(sets[0], rows_in(request)[0], request.relation);
    case Operation::assign:
      return assigned(sets[0], request);
    case Operation::widen:
    case Operation::widen_up_to:
      return widen(sets[0], sets[1], rows_in(request));
    case Operation::widen_chain:
      return std::accumulate(
          sets.begin() + 1, sets.end(), sets[0],
          [](const Polyhedron& value, const Polyhedron& next) { return widen(value, next); });
    default:  // The hull of one operand is its conversion.
      return hull(sets, engine);
  }
}

std::string answer_to(const Request& request, const Options& options) {
  if (formats::gives_a_set(request.operation)) {
    return formats::write(value_of(request, options.engine),
                          {formats::Format::json, options.generators, {}});
  }
  const auto truth = [](bool holds) { return fmt::format("{{\"truth\": {}}}\n", holds); };
  const std::vector<Polyhedron> sets = operands_of(request, options.engine);
  const std::vector<formats::Number>& pair = request.argument;
  switch (request.operation) {
    case Operation::includes:
      return truth(includes(sets[0], sets[1]));
    case Operation::equal:
      return truth(sets[0] == sets[1]);
    case Operation::is_empty:
      return truth(sets[0].kind() == Kind::empty);
    case Operation::area:
      return area_json(sets[0]) + '\n';
    case Operation::contains:
      return truth(contains(sets[0], formats::make_point(pair[0], pair[1])));
    case Operation::minimize:
      return maximum_json(minimize(sets[0], pair[0].to_mpq(), pair[1].to_mpq())) + '\n';
    default:
      return maximum_json(maximize(sets[0], pair[0].to_mpq(), pair[1].to_mpq())) + '\n';
  }
}

}  // namespace

int run_batch(const Options& options) {
  LineStream lines(stdin, limits::file_bytes);

  for (int status = 0;;) {
    try {
      const std::optional<Source> line = Source::next_line(lines);
      if (!line) return status;
      const Request request = formats::read_request(*line);

      write_file("-", answer_to(request, options));
    } catch (const InputError& error) {
      write_file("-", fmt::format("{{\"error\": {}}}\n", formats::json_string(error.what())));
      status = 2;
    }
  }
}

}  // namespace hull2d::cli
