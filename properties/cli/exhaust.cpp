#include <fmt/format.h>

#include <stdexcept>

#include "cases/promises.h"
#include "cli/verb.h"
#include "generators/enumeration.h"
#include "runner/shard.h"

namespace hullcheck::cli {

int run_exhaust(const Options& options) {
  const Shard shard = Shard::read(options.shard);
  Verb verb(options,
            {"containment", "minimality", "non-redundancy", "canonical-form", "engines-agree"});
  const Promise& promise = verb.run().subject().promise;
  std::vector<Rows> sets = enumerate_sets(options.bound, options.max_rows);
  std::erase_if(sets,
                [&](const Rows& rows) { return !is_within(promise, as_sent({rows}, promise)); });

  // A shard takes every Nth pair, so that each has its share of every kind.
  const std::uint64_t n = sets.size();
  if (shard.count > n * n) {
    throw std::invalid_argument(fmt::format("there are more shards than the {} pairs", n * n));
  }
  const auto pair = [&](std::uint64_t i) {
    const std::uint64_t number = i * shard.count + shard.index - 1;
    return request_for(verb.run().subject(),
                       {{as_sent({sets[number / n], sets[number % n]}, promise)}, number});
  };
  const Tally tally = verb.run().check({"exhaust", (n * n - shard.index) / shard.count + 1, pair});
  say(fmt::format("{} polyhedra, {} of their {} pairs, {} kind triples", n, tally.judged, n * n,
                  tally.of_judged.triples.count()));
  return verb.finish({{"bound", options.bound},
                      {"max_rows", options.max_rows ? Json(*options.max_rows) : Json()},
                      {"shard", options.shard},
                      {"polyhedra", n},
                      {"pairs", tally.judged},
                      {"triples", tally.of_judged.triples.count()}});
}

}  // namespace hullcheck::cli
