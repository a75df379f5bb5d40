#include <fmt/format.h>

#include "cli/ending.h"
#include "cli/operations.h"

namespace hullcheck::cli {

int run_gate(const Options& given) {
  const Options options = with_candidate_for_operations(given);
  const std::vector<SavedCase> corpus = corpus_of(options);
  Verb verb(options, property_names(true), {.operations = options.promise.operations});
  const std::uint64_t seed = verb.run().seed_unless(options.draws.seed);
  say(fmt::format("seed {}", seed));
  return finish(verb, options, Json::object(), verb.check_gate(corpus, seed));
}

}  // namespace hullcheck::cli
