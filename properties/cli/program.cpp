#include "cli/program.h"

#include "cli/command_line.h"
#include "cli/ending.h"
#include "process/limb_pool.h"
#include "support/characters.h"

namespace hullcheck::cli {
namespace {

using hull2d::cli::add_choice;
using hull2d::cli::add_count;
using Program = hull2d::cli::Program<Options>;

/// CLI11 itself may take an empty command for none, and the library would be checked in its place.
CLI::Option* add_command(CLI::App& command, const std::string& name,
                         std::optional<Answering>& target, const std::string& purpose) {
  const auto store = [name, &target](const std::string& text) {
    if (hull2d::trimmed(text).empty()) throw CLI::ValidationError(name, "the command is blank");
    target = {shell_command(text), text};
  };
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

/// The options of the table that are of these topics.
void add_checks(CLI::App& command, Settings& settings, std::initializer_list<Topic> topics) {
  for (const CheckOption& option : check_options()) {
    if (std::ranges::count(topics, option.topic) == 0) continue;
    const auto store = [&](const std::vector<std::string>& texts) {
      try {
        for (const std::string& text : texts) option.set(settings, text);
      } catch (const std::invalid_argument& error) {
        throw CLI::ValidationError(option.name, error.what());
      }
    };
    if (option.value_name.empty()) {
      command.add_flag_callback(
          option.name, [store] { store({""}); }, option.help);
    } else if (option.may_be_repeated) {
      command.add_option_function<std::vector<std::string>>(option.name, store, option.help)
          ->allow_extra_args(false)
          ->type_name(option.value_name);
    } else {
      command
          .add_option_function<std::string>(
              option.name, [store](const std::string& text) { store({text}); }, option.help)
          ->type_name(option.value_name);
    }
  }
}

void add_engine(CLI::App& command, Options& options) {
  add_choice(command, "--engine", options.subject.engine, hull2d::cli::engine_words(),
             "Check only this engine of the library");
}

void add_max_declined(CLI::App& command, Options& options) {
  add_real(command, "--max-declined", options.search.max_declined,
           "Give no verdict if a greater share of the cases is declined; 0.5 unless given", 0, 1)
      ->type_name("FRACTION");
}

void add_arguments(CLI::App& command, Options& options) {
  CLI::Option* const map =
      command.add_option("--with", options.typed.map, "The map, as in 'x + 1, 2y - x'");
  CLI::Option* const point = command.add_option("--point", options.typed.point, "As in 1/2,-3");
  CLI::Option* const objective =
      command.add_option("--objective", options.typed.objective, "As in '2x - y'")->excludes(map);
  for (CLI::Option* const option : {map, point, objective}) option->needs("--operation");
}

void add_timeouts(CLI::App& command, Options& options) {
  add_seconds(command, "--timeout", options.subject.timeout,
              "For one small case; 5 for a candidate, 10 for the library");
  add_seconds(command, "--start-timeout", options.subject.start_timeout,
              "For a candidate's first answer; 60 unless given");
}

void add_subject(CLI::App& command, Options& options) {
  add_engine(command, options);
  add_command(command, "--candidate", options.subject.candidate,
              "Check this command, not the library")
      ->excludes("--engine");
  add_command(command, "--baseline", options.subject.baseline,
              "Excuse a failure where this command, such as the last release, has the same fault")
      ->needs("--candidate");
  add_max_declined(command, options);
  add_real(command, "--max-known", options.search.max_known,
           "Give no verdict if a greater share of the judged cases is known; 0.5 unless given", 0,
           1)
      ->type_name("FRACTION");
  add_list(command, "--property", options.only, "NAME", "Check only these properties")
      ->delimiter(',');
  add_list(command, "--skip", options.terms.skip, "NAME", "Leave out these properties")
      ->delimiter(',');
  using enum Topic;
  add_checks(command, options, {wire, operations, nesting, terms, orientation, sets, coordinates});
  add_timeouts(command, options);
  command.add_flag("--keep-going", options.search.keep_going,
                   "Finish the run, and report each distinct failure once");
  command
      .add_option("--known", options.search.known,
                  "Excuse the very failures that --keep-going --save has written here")
      ->type_name("DIR");
}

/// For the verbs that draw cases of any family, or are given them.
void add_families_and_subject(CLI::App& command, Options& options) {
  add_checks(command, options, {Topic::family, Topic::polygons, Topic::lists, Topic::size});
  add_subject(command, options);
  for (const char* family : {"--points", "--polygons"})
    command.get_option(family)->excludes("--send")->excludes("--numbers");
}

void add_reports(CLI::App& command, Options& options) {
  command
      .add_option("--save", options.outputs.save,
                  "Write each failure here, as a case and a picture")
      ->type_name("DIR");
  command.add_option("--report", options.outputs.report, "Write a report in JSON")
      ->type_name("FILE");
  command.add_option("--junit", options.outputs.junit, "Write a report in JUnit XML")
      ->type_name("FILE");
  command.add_option("--html", options.outputs.html, "Write a report as one web page")
      ->type_name("FILE");
}

void add_jobs(CLI::App& command, Options& options) {
  add_count(command, "--jobs", options.search.jobs, "Processes; one for each core unless given", 1,
            most_jobs);
}

void add_search(CLI::App& command, Options& options) {
  add_jobs(command, options);
  command.add_flag("--no-reduce", options.search.no_reduce, "Report a failure as it was found");
  add_seconds(command, "--reduce-seconds", options.search.reduce_seconds,
              "For reducing one failure; 40 unless given");
  add_reports(command, options);
}

void add_corpora(CLI::App& command, Options& options) {
  add_list(command, "--corpus", options.draws.corpora, "PATH",
           "Replay this file or folder of cases too");
  command.add_flag("--no-corpus", options.draws.no_corpus, "Leave out the project's own corpus");
}

void add_verify(Program& program, Options& options) {
  CLI::App& verify =
      program.verb("verify", run_verify, "Judge one result, or else the library's own hull",
                   "hullcheck verify a.txt b.txt --result result.ine --svg picture.svg");
  add_inputs(verify, options.typed.inputs,
             "Operands; without --result, A, B and perhaps the result");
  verify
      .add_option("--result", options.typed.result,
                  "What is claimed to be the hull, or the result of --operation")
      ->type_name("FILE");
  verify
      .add_option("--request", options.typed.request,
                  "The operation and its operands, as a candidate gets them")
      ->type_name("LINE");
  add_checks(verify, options, {Topic::family, Topic::polygons, Topic::operations, Topic::terms});
  add_arguments(verify, options);
  add_engine(verify, options);
  verify.add_flag("--ring", options.typed.is_ring,
                  "Judge the points of the result in their order, as a ring");
  verify
      .add_flag("--unordered", options.typed.is_unordered, "The points of the result have no order")
      ->excludes("--ring");
  verify.add_flag("--indices", options.typed.has_indices,
                  "The result counts the points of the operands from 0");
  verify.add_flag("--json", options.verify.json, "Print a report in JSON");
  verify.add_option("--svg", options.verify.svg, "Draw a picture into this file")
      ->type_name("FILE");
}

void add_gate(Program& program, Options& options) {
  CLI::App& gate = program.verb("gate", run_gate, "Replay the corpus, then check generated cases",
                                "hullcheck gate --candidate './my-hull' --seed 1 --save failures");
  add_count(gate, "--seed", options.draws.seed,
            "The seed; that of --known or a fresh one, unless given");
  add_count(gate, "--cases", options.draws.cases,
            "How many cases to generate; unless given 10000, or 20000 with --points");
  add_corpora(gate, options);
  add_seconds(gate, "--seconds", options.draws.seconds, "Generate cases for this long")
      ->excludes("--cases");
  constexpr double an_hour = 3600;
  add_real(gate, "--look-on", options.search.look_on,
           "After a failure, look for graver ones for this long; 5 unless given", 0, an_hour)
      ->type_name("S");
  add_families_and_subject(gate, options);
  add_search(gate, options);
}

void add_fuzz(Program& program, const std::function<int(const Options&)>& run_fuzz) {
  Options& options = program.options;
  CLI::App& fuzz = program.verb(
      "fuzz", run_fuzz, "Search a candidate for a time, and go on from the last search",
      "hullcheck fuzz --points double --candidate './my-hull' --seconds 3600 --state campaign");
  add_seconds(fuzz, "--seconds", options.draws.seconds, "The time for the whole campaign")
      ->required();
  fuzz.add_option("--state", options.campaign.state, "The folder for all results")
      ->type_name("DIR")
      ->required();
  fuzz.add_option("--hosts", options.campaign.hosts,
                  "Machines to use, one to a line; : is this one")
      ->type_name("FILE");
  add_count(fuzz, "--seed", options.draws.seed,
            "Where the search starts; a fresh one unless given");
  add_corpora(fuzz, options);
  add_families_and_subject(fuzz, options);
  add_search(fuzz, options);
}

void add_replay(Program& program, Options& options) {
  CLI::App& replay =
      program.verb("replay", run_replay, "Check saved cases, or operands given as text",
                   "hullcheck replay -e 'x <= 0' -e 'point 1 1' --candidate './my-hull'");
  replay.add_option("CASES", options.draws.corpora, "Files or folders of corpus cases")
      ->type_name("");
  const auto add_text = [&options](const std::string& text) {
    options.typed.inputs.arguments.push_back({text, true});
  };
  hull2d::cli::add_repeated(replay, "-e,--expression", add_text, "An operand as text")
      ->type_name("TEXT");
  replay.add_option("--request", options.typed.request, "A request, as a failure shows it")
      ->type_name("LINE");
  add_note_options(replay, options.typed.inputs);
  add_count(replay, "--seed", options.draws.seed,
            "Stands for the maps and other arguments of those operands");
  add_families_and_subject(replay, options);
  add_arguments(replay, options);
  add_reports(replay, options);
}

void add_exhaust(Program& program, Options& options) {
  CLI::App& exhaust =
      program.verb("exhaust", run_exhaust, "Check every pair of sets with small rows",
                   "hullcheck exhaust --bound 1 --shard 1/100");
  add_count(exhaust, "--bound", options.exhaust.bound, "Coefficients are in -N..N")->required();
  add_count(exhaust, "--max-rows", options.exhaust.max_rows, "The most rows in a set", 1);
  exhaust.add_option("--shard", options.exhaust.shard, "Only the Ith of N parts")->type_name("I/N");
  add_subject(exhaust, options);
  add_search(exhaust, options);
}

void add_probe(Program& program, Options& options) {
  CLI::App& probe = program.verb(
      "probe", run_probe, "Find the options with which a library of points or polygons passes",
      "hullcheck probe --points double --candidate 'python3 my_hull.py'");
  add_checks(probe, options,
             {Topic::family, Topic::polygons, Topic::operations, Topic::lists, Topic::coordinates,
              Topic::terms, Topic::orientation});
  add_command(probe, "--candidate", options.subject.candidate, "The command that answers")
      ->required();
  add_count(probe, "--seed", options.draws.seed, "The first seed; 1 unless given");
  add_seconds(probe, "--seconds", options.draws.seconds,
              "The time for the search; 60 unless given");

  add_max_declined(probe, options);
  add_timeouts(probe, options);
  add_jobs(probe, options);
  probe.add_option("--report", options.outputs.report, "Write a report in JSON")->type_name("FILE");
}

void add_adapter(Program& program, Options& options) {
  CLI::App& adapter =
      program.verb("adapter", run_adapter, "Print an adapter for --points, to start from",
                   "hullcheck adapter python >my_hull.py");
  adapter.add_flag("--polygons", options.adapter.is_for_polygons, "Print one for --polygons");
  adapter.add_option("LANGUAGE", options.adapter.language)
      ->check(CLI::IsMember(adapter_languages()))
      ->required();
}

void add_paper(Program& program, Options& options) {
  CLI::App& paper = program.verb("paper", run_paper, "Check each case of the paper's proof",
                                 "hullcheck paper --report paper.json");
  add_count(paper, "--seed", options.draws.seed, "The seed of the samples; 1 unless given");
  add_list(paper, "--corpus", options.draws.corpora, "PATH", "Where the witnesses are");
  add_search(paper, options);
}

/// The reports that a command line asks for, even if it is faulty in some other way.
OutputOptions reports_named_in(const std::vector<std::string>& words) {
  Options options;
  for (std::size_t i = 2; i < words.size() && words[1] != "verify"; ++i) {
    for (const auto& [name, path] : {std::pair{std::string("--report"), &options.outputs.report},
                                     {"--junit", &options.outputs.junit},
                                     {"--html", &options.outputs.html}}) {
      if (words[i] == name && i + 1 < words.size() && !words[i + 1].starts_with("--"))
        *path = words[i + 1];
      if (words[i].starts_with(name + '=')) *path = words[i].substr(name.size() + 1);
    }
  }
  return options.outputs;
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
