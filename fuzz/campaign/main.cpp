// The command line of `hullfuzz`, which `./run fuzz` and `./run spread` call.
#include "campaign/options.h"
#include "cli/command_line.h"

namespace {

using hull2d::cli::add_count;

void add_places(CLI::App& command, hullfuzz::Options& options) {
  command.add_option("--state", options.state, "The folder for all results")
      ->type_name("DIR")
      ->required();
  command.add_option("--hosts", options.hosts, "Machines to use, one to a line; : is this one")
      ->type_name("FILE");
  add_count(command, "--jobs", options.jobs, "Processes here; one for each core unless given", 1,
            1024);
}

}  // namespace

int main(int argc, char** argv) {
  hull2d::cli::Program<hullfuzz::Options> program(
      "hullfuzz", "Long runs of the harness, on one machine or many.");
  hullfuzz::Options& options = program.options;

  CLI::App& fuzz = program.verb("fuzz", hullfuzz::run_compiled_campaign, "Run a fuzz campaign",
                                "./run fuzz --seconds 3600 --state ~/campaign");
  add_count(fuzz, "--seconds", options.seconds, "The time for the whole campaign", 1, 100'000'000)
      ->required();
  add_places(fuzz, options);
  add_count(fuzz, "--timeout", options.timeout, "Seconds that make a hang; 10 unless given", 1,
            10'000);
  fuzz.add_option("--max-declined", options.max_declined,
                  "Give no verdict if a greater share of the cases is declined; 0.5 unless given")
      ->check(CLI::Range(0.0, 1.0).description(""))
      ->type_name("FRACTION");
  fuzz.add_flag("--promote", options.promote, "After a pass, add what is new to the seeds");
  fuzz.add_option("--seeds", options.seeds, "Other seeds than corpus/fuzz")->type_name("DIR");
  fuzz.add_option("--programs", options.programs, "Other builds of the targets")->type_name("DIR");
  fuzz.add_option("--program", options.program,
                  "A target for your own hull, built with <hullcheck/fuzz.h>")
      ->type_name("FILE")
      ->excludes("--programs");

  CLI::App& spread =
      program.verb("spread", hullfuzz::run_spread, "Run seeds of the gate, or shards of exhaust",
                   "./run spread --hosts hosts --state sweep exhaust -- --bound 1");
  spread.add_option("VERB", options.verb)->check(CLI::IsMember({"gate", "exhaust"}))->required();
  spread.add_option("ARGUMENTS", options.arguments, "For hullcheck, after --");
  add_places(spread, options);
  add_count(spread, "--parts", options.parts, "Seeds or shards; one for each process unless given",
            1, 100'000);
  add_count(spread, "--seed", options.seed, "The first seed of the gate; a fresh one unless given");
  return program.main(argc, argv);
}
