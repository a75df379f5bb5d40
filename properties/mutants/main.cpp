// The command line of `hullmutants`, which measures the harness.
#include "cli/command_line.h"
#include "mutants/options.h"

int main(int argc, char** argv) {
  using namespace hullcheck::mutation;
  using hull2d::cli::add_count;
  hull2d::cli::Program<Options> program(
      "hullmutants",
      "Plants faults in a copy of the project, and shows that the harness finds them.");
  Options& options = program.options;
  CLI::App& gate = program.verb("mutants", run_named, "By the gate, with its corpus off",
                                "./run mutants missing-cap --seed 7");
  add_count(gate, "--cases", options.cases, "Cases for each mutant; 10000 unless given", 1);
  add_count(gate, "--seeds", options.seeds, "Give the median and the worst of this many seeds", 1);
  CLI::Option* const automatic =
      gate.add_flag("--auto", options.is_automatic,
                    "Change each operator and small constant; a NAME is then library, interface, "
                    "oracle, judge, checks or readers");
  gate.add_option("--shard", options.shard, "Only the Ith of N parts")
      ->type_name("I/N")
      ->needs(automatic);
  gate.add_flag("--quick", options.is_quick,
                "Leave out the long gate, and each test that takes over 2 seconds")
      ->needs(automatic);
  gate.add_option("--again", options.again, "Try only what this report has not settled")
      ->type_name("FILE")
      ->needs(automatic);

  CLI::App& fuzz =
      program.verb("fuzz-mutants", run_fuzzed, "By the fuzz targets, from an empty corpus",
                   "./run fuzz-mutants missing-cap");
  add_count(fuzz, "--seconds", options.seconds,
            "Seconds for each mutant and target; 120 unless given", 1);
  for (CLI::App* command : {&gate, &fuzz}) {
    command->add_option("NAME", options.names, "Only these mutants");
    add_count(*command, "--seed", options.seed, "The seed; 1 unless given");
    command->add_option("--report", options.report, "Write a report in JSON")->type_name("FILE");
  }
  return program.main(argc, argv);
}
