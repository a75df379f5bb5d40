#include <fmt/format.h>

#include "cli/operations.h"
#include "cli/verb.h"

namespace hullcheck::cli {

int run_gate(const Options& given) {
  const Options options = with_candidate_for_operations(given);
  const std::vector<SavedCase> corpus = corpus_of(options);
  Verb verb(options, property_names(true), {.operations = options.promise.operations});
  const std::uint64_t seed = verb.run().seed_unless(options.seed);
  say(fmt::format("seed {}", seed));
  GateLength length{options.cases.value_or(usual_cases(promise_of(options)))};
  if (options.seconds) length.time = Seconds(*options.seconds);
  return verb.finish(Json::object(), check_gate(verb.run(), corpus, seed, length));
}

}  // namespace hullcheck::cli
