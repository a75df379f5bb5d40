// The command line of `hull2d`.
#include "cli/command_line.h"
#include "cli/commands.h"

namespace hull2d::cli {
namespace {

using Hull2d = Program<Options>;

void add_engine(CLI::App& command, Options& options) {
  add_choice(command, "--engine", options.engine, engine_words(),
             "The algorithm; fast unless given");
}

void add_svg(CLI::App& command, Options& options) {
  command.add_option("--svg", options.svg, "Draw a picture into this file")->type_name("FILE");
}

void add_digits(CLI::App& command, Options& options) {
  constexpr std::uint64_t most_digits = 10'000;
  add_count(command, "--digits", options.digits, "Round to decimals with N significant digits", 1,
            most_digits);
}

/// A verb that gives a set.
CLI::App& add_set_verb(Hull2d& program, const std::string& name, int (*action)(const Options&),
                       const std::string& purpose, const std::string& example,
                       const std::string& operands) {
  CLI::App& command = program.verb(name, action, purpose, example);
  Options& options = program.options;
  add_inputs(command, options.inputs, operands);
  add_engine(command, options);
  add_choice(command, "--to", options.format, format_words(),
             "The format of the result; by the ending of -o, or text, unless given");
  command.add_flag("--generators", options.generators, "Write points and rays, not rows");
  command.add_flag("--incidence", options.incidence, "Add the vertices and rays on each row");
  add_digits(command, options);
  command.add_option("-o,--output", options.output, "Write to this file")->type_name("FILE");
  add_svg(command, options);
  return command;
}

void add_sets(Hull2d& program) {
  add_set_verb(program, "hull", run_hull, "The convex hull of any number of operands",
               "hull2d hull a.txt b.ine -e 'x + 2y <= 4, y >= -1/2' --to json", "Operands")
      .add_flag("--indices", program.options.indices,
                "For points: write which are the vertices, counting from 0")
      ->excludes("--generators", "--incidence", "--digits", "--svg");
  add_set_verb(program, "intersect", run_intersect, "The points common to all operands",
               "hull2d intersect a.txt -e 'x >= 0' --generators", "Operands");
  add_set_verb(program, "sum", run_sum, "All sums of a point of each operand",
               "hull2d sum a.txt -e '-1 <= x <= 1, y = 0'", "Operands");
  add_set_verb(program, "difference", run_difference,
               "All shifts that put the second operand inside the first",
               "hull2d difference a.txt -e '-1 <= x <= 1, y = 0'", "The two operands");
}

void add_analysis(Hull2d& program) {
  Options& options = program.options;
  CLI::App& map = add_set_verb(program, "map", run_map, "The image or preimage under an affine map",
                               "hull2d map a.txt --with 'x + 1, 2y - x'", "The set");
  map.add_option("--with", options.map, "The new value of each axis, as in 'x + 1, 2y - x'")
      ->required();
  map.add_flag("--preimage", options.is_preimage,
               "Give the points that the map sends into the set");

  CLI::App& widen =
      add_set_verb(program, "widen", run_widen, "The widening of the first operand by the second",
                   "hull2d widen before.txt after.txt --threshold 'x <= 100'",
                   "The previous set, then the next");
  for (const bool is_text : {true, false}) {
    const auto store = [&options, is_text](const std::string& value) {
      options.thresholds.push_back({value, is_text});
    };
    add_repeated(widen, is_text ? "--threshold" : "--thresholds", store,
                 "Rows to keep for as long as they hold")
        ->type_name(is_text ? "TEXT" : "FILE");
  }

  add_set_verb(program, "integer-hull", run_integer_hull, "The hull of the integer points of a set",
               "hull2d integer-hull -e '2x + 3y <= 7, x >= 0, y >= 0'", "The set");
  add_set_verb(program, "compose", run_compose,
               "The relation that leads through the first operand and then the second",
               "hull2d compose -e 'y >= x + 1' -e 'y >= 2x'",
               "The two relations, each from its first variable to its second");

  CLI::App& round =
      add_set_verb(program, "round", run_round, "A tight superset with short coefficients",
                   "hull2d round a.txt --bits 16", "The set");
  add_count(round, "--bits", options.bits, "Coefficients are below 2^N", 1)->required();

  CLI::App& simplify =
      add_set_verb(program, "simplify", run_simplify, "A close superset with few and short rows",
                   "hull2d simplify a.txt --rows 8", "The set");
  add_count(simplify, "--rows", options.max_rows, "At most so many rows", 1)->required();
  simplify.add_flag("--inward", options.is_inward, "Give a close subset");

  add_inputs(program.verb("convex-union", run_convex_union,
                          "Whether the hull of two operands adds no point",
                          "hull2d convex-union -e '0 <= x <= 1' -e '2 <= x <= 3'"),
             options.inputs, "The two operands");
}

void add_questions(Hull2d& program) {
  Options& options = program.options;
  add_inputs(program.verb("includes", run_includes, "Whether the first operand includes the second",
                          "hull2d includes -e 'x >= 0' -e 'point 1 2'"),
             options.inputs, "The outer set, then the inner");
  add_inputs(program.verb("equal", run_equal, "Whether two operands are the same set",
                          "hull2d equal a.txt a.ine"),
             options.inputs, "The two operands");

  CLI::App& member = program.verb("contains", run_contains, "Whether a point lies in a set",
                                  "hull2d contains a.txt --point 1/2,-3");
  add_inputs(member, options.inputs, "The set");
  member.add_option("-p,--point", options.point, "The point, as in 1/2,-3 or width=8,height=1")
      ->required();

  CLI::App& best = program.verb("maximize", run_maximize, "The greatest value of a linear function",
                                "hull2d maximize a.txt --objective '2x - y'");
  CLI::App& least = program.verb("minimize", run_minimize, "The least value of a linear function",
                                 "hull2d minimize a.txt --objective '2x - y'");
  for (CLI::App* const command : {&best, &least}) {
    add_inputs(*command, options.inputs, "The set");
    command->add_option("--objective", options.objective, "The function")->required();
  }

  CLI::App& size =
      program.verb("area", run_area, "The area of a set", "hull2d area a.txt --digits 6");
  add_inputs(size, options.inputs, "The set");
  add_digits(size, options);
  for (CLI::App* const command : {&best, &least, &size}) {
    add_choice<formats::Format>(*command, "--to", options.format,
                                {{"text", formats::Format::text}, {"json", formats::Format::json}},
                                "The format of the answer");
  }
  size.get_option("--digits")->excludes("--to");
}

void add_tools(Hull2d& program) {
  Options& options = program.options;
  CLI::App& explain =
      program.verb("explain", run_explain, "Walk through the paper's algorithm on two operands",
                   "hull2d explain a.txt b.txt --svg stages.svg");
  add_inputs(explain, options.inputs, "The two operands");
  add_svg(explain, options);

  CLI::App& batch = program.verb(
      "batch", run_batch, "Answer each request in JSON on standard input",
      R"(echo '{"operands": [{"points": [[0, 0]]}, {"inequalities": [[1, 0, -2]]}]}' | hull2d batch)");
  add_engine(batch, options);
  add_note_options(batch, options.inputs);
  batch.add_flag("--generators", options.generators, "Answer with points and rays");
}

}  // namespace
}  // namespace hull2d::cli

int main(int argc, char** argv) {
  using namespace hull2d::cli;
  Hull2d program("hull2d", "Exact convex hulls of planar polyhedra.",
                 "Example:\n  hull2d hull -e '0 <= x <= 1, y = 0' -e 'point 0 1'\n\n"
                 "Exit status: 0 fine, 1 the answer is false, 2 bad input or usage.");
  for (const auto add : {add_sets, add_analysis, add_questions, add_tools}) add(program);
  return program.main(argc, argv);
}
