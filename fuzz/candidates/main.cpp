// `hullcheck-fuzz`: the campaign that `hullcheck fuzz` passes on to it, and each job of that.
#include "candidates/job.h"
#include "candidates/messages.h"
#include "candidates/verb.h"
#include "cli/program.h"

int main(int argc, char** argv) {
  const std::vector<std::string> words(argv, argv + argc);
  const bool is_job = words.size() > 1 && words[1].starts_with(hullfuzz::kit_flag);
  return is_job ? hullfuzz::run_job(words)
                : hullcheck::cli::run_program(words, hullfuzz::run_candidate_campaign);
}
