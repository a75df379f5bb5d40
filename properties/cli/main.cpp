// The command line of `hullcheck`.
#include "cli/command_line.h"
#include "cli/verb.h"
#include "process/limb_pool.h"

namespace hullcheck::cli {
namespace {

using hull2d::cli::add_choice;
using hull2d::cli::add_count;
using Program = hull2d::cli::Program<Options>;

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

void add_tolerance(CLI::App& command, Options& options) {
  command
      .add_option("--tolerance", options.tolerance,
                  "Allow errors of this distance, times the operands' extent")
      ->type_name("EPS");
}

void add_promise(CLI::App& command, Promise& promise) {
  add_choice<Send>(command, "--send", promise.send,
                   {{"rows", Send::rows}, {"points", Send::points}},
                   "How operands are written; rows unless given");
  add_choice<Numbers>(
      command, "--numbers", promise.numbers,
      {{"exact", Numbers::exact}, {"integer", Numbers::integer}, {"double", Numbers::doubles}},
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
}

void add_subject(CLI::App& command, Options& options) {
  add_engine(command, options);
  command.add_option("--candidate", options.candidate, "Check this command, not the library")
      ->type_name("COMMAND")
      ->excludes("--engine");
  command
      .add_option("--baseline", options.baseline,
                  "Fail only where this command, such as the last release, is right")
      ->type_name("COMMAND")
      ->needs("--candidate");
  add_real(command, "--max-declined", options.max_declined,
           "Give no verdict if more than this share of the cases is unsupported", 0, 1)
      ->type_name("FRACTION");
  add_list(command, "--property", options.only, "NAME", "Check only these properties")
      ->delimiter(',');
  add_list(command, "--skip", options.skipped, "NAME", "Leave out these properties")
      ->delimiter(',');
  add_promise(command, options.promise);
  add_tolerance(command, options);
  add_seconds(command, "--timeout", options.timeout,
              "For one small case; 5 for a candidate, 10 for the library");
  add_seconds(command, "--start-timeout", options.start_timeout,
              "For a candidate's first answer; 60 unless given");
  command.add_flag("--keep-going", options.keep_going,
                   "Finish the run, and report each distinct failure once");
  command
      .add_option("--known", options.known,
                  "Count failures like those saved here, and do not fail for them")
      ->type_name("DIR");
}

void add_reports(CLI::App& command, Options& options) {
  command.add_option("--save", options.save, "Write each failure here, as a case and a picture")
      ->type_name("DIR");
  command.add_option("--report", options.report, "Write a report in JSON")->type_name("FILE");
  command.add_option("--junit", options.junit, "Write a report in JUnit XML")->type_name("FILE");
  command.add_option("--html", options.html, "Write a report as one web page")->type_name("FILE");
}

void add_search(CLI::App& command, Options& options) {
  add_count(command, "--jobs", options.jobs, "Processes; one for each core unless given", 1, 1024);
  command.add_flag("--no-reduce", options.no_reduce, "Report a failure as it was found");
  add_seconds(command, "--reduce-seconds", options.reduce_seconds,
              "For reducing one failure; 40 unless given");
  add_reports(command, options);
}

void add_max_rows(CLI::App& command, std::optional<std::size_t>& target) {
  add_count(command, "--max-rows", target, "The most rows or points in an operand", 1);
}

void add_verify(Program& program, Options& options) {
  CLI::App& verify =
      program.verb("verify", run_verify, "Judge one result, or else the library's own hull",
                   "hullcheck verify a.txt b.txt --result result.ine --svg picture.svg");
  add_inputs(verify, options.inputs, "Operands; without --result, A, B and perhaps the result");
  verify.add_option("--result", options.result, "What is claimed to be the hull of the operands")
      ->type_name("FILE");
  add_tolerance(verify, options);
  add_engine(verify, options);
  verify.add_flag("--json", options.json, "Print a report in JSON");
  verify.add_option("--svg", options.svg, "Draw a picture into this file")->type_name("FILE");
}

void add_gate(Program& program, Options& options) {
  CLI::App& gate = program.verb("gate", run_gate, "Replay the corpus, then check generated cases",
                                "hullcheck gate --candidate './my-hull' --seed 1 --save failures");
  add_count(gate, "--seed", options.seed, "The seed; a fresh one unless given");
  add_count(gate, "--cases", options.cases, "How many cases to generate; 10000 unless given");
  add_list(gate, "--corpus", options.corpora, "PATH", "Replay this file or folder of cases too");
  gate.add_flag("--no-corpus", options.no_corpus, "Leave out the project's own corpus");
  add_subject(gate, options);
  add_max_rows(gate, options.promise.max_rows);
  add_search(gate, options);
}

void add_replay(Program& program, Options& options) {
  CLI::App& replay =
      program.verb("replay", run_replay, "Check saved cases, or operands given as text",
                   "hullcheck replay -e 'x <= 0' -e 'point 1 1' --candidate './my-hull'");
  replay.add_option("CASES", options.corpora, "Files or folders of corpus cases")->type_name("");
  const auto add_texts = [&options](const std::vector<std::string>& texts) {
    for (const std::string& text : texts) options.inputs.arguments.push_back({text, true});
  };
  replay
      .add_option_function<std::vector<std::string>>("-e,--expression", add_texts,
                                                     "An operand as text")
      ->allow_extra_args(false);
  replay.add_option("--request", options.request, "A request, as a failure shows it")
      ->type_name("LINE");
  add_note_options(replay, options.inputs);
  add_count(replay, "--seed", options.seed,
            "Stands for the maps and other arguments of those operands");
  add_subject(replay, options);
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
}  // namespace hullcheck::cli

int main(int argc, char** argv) {
  using namespace hullcheck::cli;
  hullcheck::pool_small_limbs();
  Program program(
      "hullcheck", "Shows whether a planar convex hull is right.",
      "Example:\n  hullcheck gate --candidate 'python3 my_hull.py'\n\n"
      "Exit status: 0 fine, 1 a property is violated, 2 no verdict: bad input or usage.");
  program.options.command_line.assign(argv, argv + argc);
  for (const auto add : {add_verify, add_gate, add_replay, add_exhaust, add_paper})
    add(program, program.options);
  const int status = program.main(argc, argv);
  if (status == 2)
    write_error_reports(reports_named_in(program.options.command_line), program.error);
  return status;
}
