#include <fmt/format.h>

#include <stdexcept>

#include "cases/promises.h"
#include "cli/operations.h"
#include "cli/verb.h"
#include "generators/enumeration.h"
#include "generators/posing.h"
#include "runner/shard.h"

namespace hullcheck::cli {
namespace {

/// Arguments are drawn from `seed`. Where the hull of the pair is outside the promise, the first
/// operand is widened by itself.
Request within_promise(Operation operation, const Request& pair, const Promise& promise,
                       std::uint64_t seed) {
  constexpr int most_attempts = 100;
  Random random(seed);
  const Request twice{{pair.operands.front(), pair.operands.front()}};
  for (int attempt = 0; attempt < most_attempts; ++attempt) {
    const Request& operands = attempt > 0 && operation == Operation::widen ? twice : pair;
    if (std::optional<Request> request = posed_as_given(operation, operands, promise, random))
      return std::move(*request);
  }
  throw std::invalid_argument(
      fmt::format("no request for {} is within these limits", name(operation)));
}

}  // namespace

int run_exhaust(const Options& given) {
  const Options options = with_candidate_for_operations(given);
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
  const std::vector<Operation> operations = operations_of(promise);
  const auto request = [&](std::uint64_t i) {
    const std::uint64_t number = i / operations.size() * shard.count + shard.index - 1;
    Request pair{as_sent({sets[number / n], sets[number % n]}, promise)};
    if (has_operations(promise))
      pair = within_promise(operations[i % operations.size()], pair, promise, number);
    return request_for(verb.run().subject(), {pair, number});
  };
  const std::uint64_t pairs = (n * n - shard.index) / shard.count + 1;
  const Tally tally = verb.run().check({"exhaust", pairs * operations.size(), request});
  const std::uint64_t judged = tally.judged() / operations.size();
  say(fmt::format("{} polyhedra, {} of their {} pairs{}", n, judged, n * n,
                  has_operations(promise)
                      ? ""
                      : fmt::format(", {} kind triples", tally.of_judged.triples.count())));
  return verb.finish({{"bound", options.bound},
                      {"max_rows", options.max_rows ? Json(*options.max_rows) : Json()},
                      {"shard", options.shard},
                      {"polyhedra", n},
                      {"pairs", judged},
                      {"triples", tally.of_judged.triples.count()}});
}

}  // namespace hullcheck::cli
