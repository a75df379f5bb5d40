#include "cli/program.h"

#include "cli/command_line.h"
#include "cli/verb.h"
#include "process/limb_pool.h"

namespace hullcheck::cli {
namespace {

using hull2d::cli::add_choice;
using hull2d::cli::add_count;
using Program = hull2d::cli::Program<Options>;

/// CLI11 itself may take an empty command for none, and the library would be checked in its place.
CLI::Option* add_command(CLI::App& command, const std::string& name,
                         std::optional<std::string>& target, const std::string& purpose) {
  const auto store = [&target](const std::string& text) { target = text; };
  return command.add_option_function<std::string>(name, store, purpose)->type_name("COMMAND");
}

CLI::Option* add_list(CLI::App& command, const std::string& name, std::vector<std::string>& target,
                      const std::string& type, const std::string& purpose) {
  return command.add_option(name, target, purpose)->allow_extra_args(false)->type_name(type);
}

template <class Target>
CLI::Option* add_real(CLI::App& command, const std::string& name, Target& target,
                      const std::string& purpose, double least, double most) {
  const auto store = [name, &target](double value) {
    if (std::isnan(value)) throw CLI::ValidationError(name, "expected a number");
    target = value;
  };
  return command.add_option_function<double>(name, store, purpose)
      ->check(CLI::Range(least, most).description(""));
}

template <class Target>
CLI::Option* add_seconds(CLI::App& command, const std::string& name, Target& target,
                         const std::string& purpose) {
  constexpr double shortest = 0.01;
  constexpr double longest = 1e6;
  return add_real(command, name, target, purpose, shortest, longest)->type_name("S");
}

void add_engine(CLI::App& command, Options& options) {
  add_choice(command, "--engine", options.engine, hull2d::cli::engine_words(),
             "Check only this engine of the library");
}

/// Each of some words, with commas between them, sets a flag.
void add_flags(CLI::App& command, const std::string& name,
               const std::map<std::string, bool*>& flags, const std::string& purpose) {
  const auto store = [flags](const std::vector<std::string>& words) {
    for (const std::string& word : words) *flags.at(word) = true;
  };
  command.add_option_function<std::vector<std::string>>(name, store, purpose)
      ->allow_extra_args(false)
      ->delimiter(',')
      ->check(CLI::IsMember(flags))
      ->type_name("WORD");
}

void add_tolerance(CLI::App& command, Options& options) {
  command
      .add_option("--tolerance", options.tolerance,
                  "Allow errors of this distance, times the largest coordinate if that is over 1")
      ->type_name("EPS");
  command
      .add_option("--relative-tolerance", options.relative_tolerance,
                  "Allow errors of this distance, times the largest coordinate")
      ->type_name("EPS");
  command
      .add_option("--absolute-tolerance", options.absolute_tolerance,
                  "Allow errors of this distance")
      ->type_name("D");
  add_flags(
      command, "--allow",
      {{"collinear", &options.allow.collinear},
       {"repeats", &options.allow.repeats},
       {"flat-as-empty", &options.allow.flat_as_empty}},
      "A ring may list points on its edges, or a point twice; a flat set may be answered as empty");
}

void add_orientation(CLI::App& command, Options& options) {
  add_choice<Orientation>(command, "--orientation", options.orientation,
                          {{"ccw", Orientation::counter_clockwise}, {"cw", Orientation::clockwise}},
                          "The way round that a ring must go");
}

void add_max_declined(CLI::App& command, Options& options) {
  add_real(command, "--max-declined", options.max_declined,
           "Give no verdict if a greater share of the cases is declined; 0.5 unless given", 0, 1)
      ->type_name("FRACTION");
}

/// It may come twice, as when the options from `probe` are added to a command.
CLI::Option* add_points(CLI::App& command, Options& options) {
  add_choice<Numbers>(
      command, "--points", options.points,
      {{"double", Numbers::doubles}, {"float", Numbers::floats}, {"integer", Numbers::integer}},
      "For a hull of points: send one list of such numbers, on a plain line");
  return command.get_option("--points")->take_last();
}

void add_counts_of_points(CLI::App& command, Promise& promise) {
  add_count(command, "--min-points", promise.min_points, "Send at least N different points", 1);
  add_count(command, "--max-points", promise.max_points, "Send at most N points", 1);
}

void add_limits_of_points(CLI::App& command, Options& options) {
  add_points(command, options)->excludes("--send")->excludes("--numbers");
  add_counts_of_points(command, options.promise);
}

void add_limits_of_coordinates(CLI::App& command, Promise& promise) {
  command
      .add_option_function<std::string>(
          "--range", [&promise](const std::string& text) { promise.range = read_range(text); },
          "Send only 0 and magnitudes in this range")
      ->type_name("[MIN:]MAX");
  add_real(command, "--min-thickness", promise.min_thickness,
           "Send only sets that are at least R times as wide as long", 0, 1)
      ->type_name("R");
  add_flags(command, "--without",
            {{"negative-zero", &promise.without.negative_zero},
             {"repeats", &promise.without.repeats},
             {"collinear", &promise.without.collinear}},
            "Never send these");
}

void add_promise(CLI::App& command, Promise& promise) {
  add_choice<Send>(command, "--send", promise.send,
                   {{"rows", Send::rows}, {"points", Send::points}},
                   "How operands are written; rows unless given");
  add_choice<Numbers>(command, "--numbers", promise.numbers,
                      {{"exact", Numbers::exact},
                       {"integer", Numbers::integer},
                       {"double", Numbers::doubles},
                       {"float", Numbers::floats}},
                      "Send only numbers that this type holds");
  std::map<std::string, Kind> kinds;
  for (std::size_t i = 0; i < oracle::kind_count; ++i)
    kinds.emplace(oracle::name(static_cast<Kind>(i)), static_cast<Kind>(i));
  const auto store = [kinds, &promise](const std::vector<std::string>& names) {
    for (const std::string& name : names) promise.kinds.push_back(kinds.at(name));
  };
  command
      .add_option_function<std::vector<std::string>>("--kinds", store,
                                                     "Send only operands of these kinds")
      ->allow_extra_args(false)
      ->delimiter(',')
      ->check(CLI::IsMember(kinds))
      ->type_name("KIND");
  command.add_flag("--clean-operands", promise.clean_operands,
                   "Send only satisfiable, non-redundant operands");
  add_count(command, "--max-bits", promise.max_bits, "Send only numbers below 2^N", 2);
  add_limits_of_coordinates(command, promise);
  command.add_flag("--unit-normals", promise.unit_normals, "Send rows with normals of length 1");
}

void add_operations(CLI::App& command, Promise& promise) {
  add_list(command, "--operation", promise.operations, "NAME", "The operations; hull unless given")
      ->delimiter(',')
      ->check(CLI::IsMember(offered_operations()));
  add_choice<Template>(
      command, "--template", promise.shape,
      {{"box", Template::box}, {"zone", Template::zone}, {"octagon", Template::octagon}},
      "Operands have this shape, and an answer is the least such set around the true result");
}

void add_arguments(CLI::App& command, Options& options) {
  CLI::Option* const map =
      command.add_option("--with", options.map, "The map, as in 'x + 1, 2y - x'");
  CLI::Option* const point = command.add_option("--point", options.point, "As in 1/2,-3");
  CLI::Option* const objective =
      command.add_option("--objective", options.objective, "As in '2x - y'")->excludes(map);
  for (CLI::Option* const option : {map, point, objective}) option->needs("--operation");
}

void add_timeouts(CLI::App& command, Options& options) {
  add_seconds(command, "--timeout", options.timeout,
              "For one small case; 5 for a candidate, 10 for the library");
  add_seconds(command, "--start-timeout", options.start_timeout,
              "For a candidate's first answer; 60 unless given");
}

void add_subject(CLI::App& command, Options& options) {
  add_engine(command, options);
  add_command(command, "--candidate", options.candidate, "Check this command, not the library")
      ->excludes("--engine");
  add_command(command, "--baseline", options.baseline,
              "Excuse a failure where this command, such as the last release, has the same fault")
      ->needs("--candidate");
  add_max_declined(command, options);
  add_real(command, "--max-known", options.max_known,
           "Give no verdict if a greater share of the judged cases is known; 0.5 unless given", 0,
           1)
      ->type_name("FRACTION");
  add_list(command, "--property", options.only, "NAME", "Check only these properties")
      ->delimiter(',');
  add_list(command, "--skip", options.skipped, "NAME", "Leave out these properties")
      ->delimiter(',');
  add_promise(command, options.promise);
  add_operations(command, options.promise);
  add_count(command, "--depth", options.promise.depth,
            "Nest the operations up to N deep; 1 unless given, which is no nesting", 1);
  add_tolerance(command, options);
  add_orientation(command, options);
  add_timeouts(command, options);
  command.add_flag("--keep-going", options.keep_going,
                   "Finish the run, and report each distinct failure once");
  command
      .add_option("--known", options.known,
                  "Excuse the very failures that --keep-going --save has written here")
      ->type_name("DIR");
}

void add_reports(CLI::App& command, Options& options) {
  command.add_option("--save", options.save, "Write each failure here, as a case and a picture")
      ->type_name("DIR");
  command.add_option("--report", options.report, "Write a report in JSON")->type_name("FILE");
  command.add_option("--junit", options.junit, "Write a report in JUnit XML")->type_name("FILE");
  command.add_option("--html", options.html, "Write a report as one web page")->type_name("FILE");
}

void add_jobs(CLI::App& command, Options& options) {
  add_count(command, "--jobs", options.jobs, "Processes; one for each core unless given", 1,
            most_jobs);
}

void add_search(CLI::App& command, Options& options) {
  add_jobs(command, options);
  command.add_flag("--no-reduce", options.no_reduce, "Report a failure as it was found");
  add_seconds(command, "--reduce-seconds", options.reduce_seconds,
              "For reducing one failure; 40 unless given");
  add_reports(command, options);
}

void add_max_rows(CLI::App& command, std::optional<std::size_t>& target) {
  add_count(command, "--max-rows", target, "The most rows or points in an operand", 1);
}

void add_corpora(CLI::App& command, Options& options) {
  add_list(command, "--corpus", options.corpora, "PATH", "Replay this file or folder of cases too");
  command.add_flag("--no-corpus", options.no_corpus, "Leave out the project's own corpus");
}

void add_verify(Program& program, Options& options) {
  CLI::App& verify =
      program.verb("verify", run_verify, "Judge one result, or else the library's own hull",
                   "hullcheck verify a.txt b.txt --result result.ine --svg picture.svg");
  add_inputs(verify, options.inputs, "Operands; without --result, A, B and perhaps the result");
  verify
      .add_option("--result", options.result,
                  "What is claimed to be the hull, or the result of --operation")
      ->type_name("FILE");
  add_operations(verify, options.promise);
  add_arguments(verify, options);
  add_tolerance(verify, options);
  add_engine(verify, options);
  verify.add_flag("--ring", options.is_ring,
                  "Judge the points of the result in their order, as a ring");
  verify.add_flag("--json", options.json, "Print a report in JSON");
  verify.add_option("--svg", options.svg, "Draw a picture into this file")->type_name("FILE");
}

void add_gate(Program& program, Options& options) {
  CLI::App& gate = program.verb("gate", run_gate, "Replay the corpus, then check generated cases",
                                "hullcheck gate --candidate './my-hull' --seed 1 --save failures");
  add_count(gate, "--seed", options.seed, "The seed; that of --known or a fresh one, unless given");
  add_count(gate, "--cases", options.cases,
            "How many cases to generate; unless given 10000, or 20000 with --points");
  add_corpora(gate, options);
  add_seconds(gate, "--seconds", options.seconds, "Generate cases for this long")
      ->excludes("--cases");
  add_subject(gate, options);
  add_limits_of_points(gate, options);
  add_max_rows(gate, options.promise.max_rows);
  add_search(gate, options);
}

void add_fuzz(Program& program, const std::function<int(const Options&)>& run_fuzz) {
  Options& options = program.options;
  CLI::App& fuzz = program.verb(
      "fuzz", run_fuzz, "Search a candidate for a time, and go on from the last search",
      "hullcheck fuzz --points double --candidate './my-hull' --seconds 3600 --state campaign");
  add_seconds(fuzz, "--seconds", options.seconds, "The time for the whole campaign")->required();
  fuzz.add_option("--state", options.state, "The folder for all results")
      ->type_name("DIR")
      ->required();
  fuzz.add_option("--hosts", options.hosts, "Machines to use, one to a line; : is this one")
      ->type_name("FILE");
  add_count(fuzz, "--seed", options.seed, "Where the search starts; a fresh one unless given");
  add_corpora(fuzz, options);
  add_subject(fuzz, options);
  add_limits_of_points(fuzz, options);
  add_max_rows(fuzz, options.promise.max_rows);
  add_search(fuzz, options);
}

void add_replay(Program& program, Options& options) {
  CLI::App& replay =
      program.verb("replay", run_replay, "Check saved cases, or operands given as text",
                   "hullcheck replay -e 'x <= 0' -e 'point 1 1' --candidate './my-hull'");
  replay.add_option("CASES", options.corpora, "Files or folders of corpus cases")->type_name("");
  const auto add_text = [&options](const std::string& text) {
    options.inputs.arguments.push_back({text, true});
  };
  hull2d::cli::add_repeated(replay, "-e,--expression", add_text, "An operand as text")
      ->type_name("TEXT");
  replay.add_option("--request", options.request, "A request, as a failure shows it")
      ->type_name("LINE");
  add_note_options(replay, options.inputs);
  add_count(replay, "--seed", options.seed,
            "Stands for the maps and other arguments of those operands");
  add_subject(replay, options);
  add_arguments(replay, options);
  add_limits_of_points(replay, options);
  add_max_rows(replay, options.promise.max_rows);
  add_reports(replay, options);
}

void add_exhaust(Program& program, Options& options) {
  CLI::App& exhaust =
      program.verb("exhaust", run_exhaust, "Check every pair of sets with small rows",
                   "hullcheck exhaust --bound 1 --shard 1/100");
  add_count(exhaust, "--bound", options.bound, "Coefficients are in -N..N")->required();
  add_max_rows(exhaust, options.max_rows);
  exhaust.add_option("--shard", options.shard, "Only the Ith of N parts")->type_name("I/N");
  add_subject(exhaust, options);
  add_search(exhaust, options);
}

void add_probe(Program& program, Options& options) {
  CLI::App& probe =
      program.verb("probe", run_probe, "Find the options with which a hull of points passes",
                   "hullcheck probe --points double --candidate 'python3 my_hull.py'");
  add_points(probe, options)->required();
  add_command(probe, "--candidate", options.candidate, "The command that answers")->required();
  add_count(probe, "--seed", options.seed, "The first seed; 1 unless given");
  add_seconds(probe, "--seconds", options.seconds, "The time for the search; 60 unless given");
  add_counts_of_points(probe, options.promise);
  add_limits_of_coordinates(probe, options.promise);
  add_tolerance(probe, options);
  add_orientation(probe, options);
  add_max_declined(probe, options);
  add_timeouts(probe, options);
  add_jobs(probe, options);
  probe.add_option("--report", options.report, "Write a report in JSON")->type_name("FILE");
}

void add_adapter(Program& program, Options& options) {
  program
      .verb("adapter", run_adapter, "Print an adapter for --points, to start from",
            "hullcheck adapter python >my_hull.py")
      .add_option("LANGUAGE", options.language)
      ->check(CLI::IsMember(adapter_languages()))
      ->required();
}

void add_paper(Program& program, Options& options) {
  CLI::App& paper = program.verb("paper", run_paper, "Check each case of the paper's proof",
                                 "hullcheck paper --report paper.json");
  add_count(paper, "--seed", options.seed, "The seed of the samples; 1 unless given");
  add_list(paper, "--corpus", options.corpora, "PATH", "Where the witnesses are");
  add_search(paper, options);
}

/// The reports that a command line asks for, even if it is faulty in some other way.
Options reports_named_in(const std::vector<std::string>& words) {
  Options options;
  for (std::size_t i = 2; i < words.size() && words[1] != "verify"; ++i) {
    for (const auto& [name, path] : {std::pair{std::string("--report"), &options.report},
                                     {"--junit", &options.junit},
                                     {"--html", &options.html}}) {
      if (words[i] == name && i + 1 < words.size() && !words[i + 1].starts_with("--"))
        *path = words[i + 1];
      if (words[i].starts_with(name + '=')) *path = words[i].substr(name.size() + 1);
    }
  }
  return options;
}

}  // namespace

int run_program(const std::vector<std::string>& words,
                const std::function<int(const Options&)>& run_fuzz) {
  pool_small_limbs();
  Program program(
      "hullcheck", "Shows whether a planar convex hull is right.",
      "Example:\n  hullcheck gate --points double --candidate 'python3 my_hull.py'\n\n"
      "Exit status: 0 fine, 1 a property is violated, 2 no verdict: bad input or usage.");
  program.options.command_line = words;
  for (const auto add :
       {add_verify, add_gate, add_replay, add_exhaust, add_probe, add_adapter, add_paper})
    add(program, program.options);
  add_fuzz(program, run_fuzz);
  std::vector<const char*> arguments;
  arguments.reserve(words.size());
  for (const std::string& word : words) arguments.push_back(word.c_str());
  const int status = program.main(static_cast<int>(words.size()), arguments.data());
  if (!program.error.empty() && !program.would_overwrite_an_input)
    write_error_reports(reports_named_in(words), program.error);
  return status;
}

}  // namespace hullcheck::cli
