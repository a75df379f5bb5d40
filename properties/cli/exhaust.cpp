#include <fmt/format.h>

#include <stdexcept>

#include "cli/ending.h"
#include "cli/operations.h"
#include "engine/shard.h"
#include "families/promises.h"
#include "operations/posing.h"
#include "rows/enumeration.h"

namespace hullcheck::cli {
namespace {

/// Arguments are drawn from `seed`. Where the pair gives no request within the promise, the
/// first operand comes twice.
Request within_promise(const Operation& operation, const Request& pair, const Promise& promise,
                       std::uint64_t seed) {
  constexpr int most_attempts = 100;
  Random random(seed);
  const Request twice{{pair.operands.front(), pair.operands.front()}};
  for (int attempt = 0; attempt < most_attempts; ++attempt) {
    const Request& operands = attempt > 0 && operation.admits != nullptr ? twice : pair;
    if (std::optional<Request> request = posed_as_given(operation, operands, promise, random))
      return std::move(*request);
  }
  throw std::invalid_argument(
      fmt::format("no request for {} is within these limits", operation.signature.name));
}

}  // namespace

int run_exhaust(const Options& given) {
  const Options options = with_candidate_for_operations(given);
  const Shard shard = Shard::read(options.exhaust.shard);
  Verb verb(options,
            {"containment", "minimality", "non-redundancy", "canonical-form", "engines-agree"});
  const Promise& promise = verb.subject().setup.promise;
  std::vector<Rows> sets = enumerate_sets(options.exhaust.bound, options.exhaust.max_rows);
  std::erase_if(sets,
                [&](const Rows& rows) { return !is_within(promise, as_sent({rows}, promise)); });

  // A shard takes every Nth pair, so that each has its share of every kind.
  const std::uint64_t n = sets.size();
  if (shard.count > n * n) {
    throw std::invalid_argument(fmt::format("there are more shards than the {} pairs", n * n));
  }
  const std::vector<const Operation*> operations = operations_of(promise);
  const auto request = [&](std::uint64_t i) {
    const std::uint64_t number = i / operations.size() * shard.count + shard.index - 1;
    Request pair{as_sent({sets[number / n], sets[number % n]}, promise)};
    if (has_operations(promise))
      pair = within_promise(*operations[i % operations.size()], pair, promise, number);
    return verb.subject().request_for({pair, number});
  };
  const std::uint64_t pairs = (n * n - shard.index) / shard.count + 1;
  const Tally tally =
      verb.run().check({"exhaust", pairs * operations.size(), request, Classifying::triples});
  const std::uint64_t judged = tally.judged() / operations.size();
  say(fmt::format(
      "{} polyhedra, {} of their {} pairs{}", n, judged, n * n,
      has_operations(promise) ? "" : fmt::format(", {} kind triples", tally.of_judged.size())));
  return finish(verb, options,
                {{"bound", options.exhaust.bound},
                 {"max_rows", options.exhaust.max_rows ? Json(*options.exhaust.max_rows) : Json()},
                 {"shard", options.exhaust.shard},
                 {"polyhedra", n},
                 {"pairs", judged},
                 {"triples", tally.of_judged.size()}});
}

}  // namespace hullcheck::cli
