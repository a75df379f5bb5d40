#include "operations/drawing.h"

#include <fmt/format.h>

#include <algorithm>

#include "operations/arguments.h"
#include "operations/posing.h"
#include "operations/statements.h"

namespace hullcheck {
namespace {

std::string of_kind(const Signature& signature, Kind kind) {
  return fmt::format("{}: {}={}", signature.name, signature.gives == Gives::set ? "result" : "set",
                     oracle::name(kind));
}

std::string of_nesting(const Signature& outer, std::string_view inner) {
  return fmt::format("{}: of-{}", outer.name, inner);
}

std::string of_its_own(const Signature& signature, const OwnSituation& own) {
  return fmt::format("{}: {}", signature.name, own.name);
}

Names situations_in(const Seen& seen) {
  const Request& request = seen.request;
  const Step last = steps_of(request).back();
  const Operation& operation = operation_named(last.operation);
  Names found{of_kind(operation.signature, seen.result.kind())};
  for (const std::size_t value : last.of) {
    if (value >= request.operands.size())
      found.insert(of_nesting(operation.signature,
                              request.steps.at(value - request.operands.size()).operation));
  }
  // Large cases would take long, and are not needed for these.
  constexpr std::size_t heaviest = 200;
  if (weight(request.operands) > heaviest && !operation.signature.takes_a_chain) return found;
  const Asked asked{
      {last.argument, seen.p, seen.q}, request.operands.front(), seen.result, last.of.size()};
  for (const OwnSituation& own : operation.situations) {
    if (own.is_in(asked)) found.insert(of_its_own(operation.signature, own));
  }
  return found;
}

Names situations_within(const Promise& promise) {
  const std::vector<const Operation*> operations = operations_of(promise);
  Names all;
  for (const Operation* const operation : operations) {
    const Signature& signature = operation->signature;
    for (std::size_t kind = 0; kind < oracle::kind_count; ++kind)
      all.insert(of_kind(signature, static_cast<Kind>(kind)));
    for (const OwnSituation& own : operation->situations) all.insert(of_its_own(signature, own));
    // Operands that must meet a condition are never requests.
    for (const Operation* const inner : operations) {
      if (promise.depth > 1 && operation->admits == nullptr && inner->signature.nests)
        all.insert(of_nesting(signature, inner->signature.name));
    }
  }
  return all;
}

/// From the small cases of other seeds.
std::vector<Generated> aim_at(Names& wanted, std::uint64_t seed, const Family& family) {
  constexpr std::uint64_t most_seeds = 6;
  constexpr std::uint64_t small_cases = 600;
  const std::vector<const Operation*> operations = operations_of(family.promise);
  std::vector<Generated> cases;
  for (std::uint64_t other = 1; other <= most_seeds && !wanted.empty(); ++other) {
    const Drawing drawing = requests_of(family, ~seed + other);
    for (std::uint64_t index = 0; index < small_cases * operations.size(); ++index) {
      const std::string start =
          std::string(operations[index % operations.size()]->signature.name) + ':';
      if (std::ranges::none_of(wanted, [&](const auto& name) { return name.starts_with(start); }))
        continue;
      Generated generated = drawing(index);
      if (take_from(wanted, situations_in(as_seen(generated.request))))
        cases.push_back(std::move(generated));
    }
  }
  return cases;
}

}  // namespace

Drawing requests_of(const Family& family, std::uint64_t seed) {
  const Promise& promise = family.promise;
  Drawing plain = family.operands(seed);
  const auto for_an_operation = [=, operations = operations_of(promise)](std::uint64_t index) {
    constexpr std::uint64_t most_attempts = 2000;
    constexpr std::uint64_t small_pairs = 500;
    constexpr std::uint64_t stream_of_posing = 3;
    const Operation& operation = *operations[index % operations.size()];
    Random random(rc::Random(rc::Random::Key{seed, index, stream_of_posing, 0}));
    for (std::uint64_t attempt = 0; attempt < most_attempts; ++attempt) {
      const std::uint64_t place =
          attempt == 0 ? index / operations.size() : random.below(small_pairs);
      const bool is_whole = promise.over == Over::integers;
      const Operands pair = promise.shape ? shaped_pair(*promise.shape, promise, random)
                            : is_whole && random.one_in(2) ? lattice_pair(random)
                                                           : plain(place).request.operands;
      if (is_whole && !has_few_lattice_vertices(pair)) continue;
      if (std::optional<Request> request = posed(operation, pair, promise, random))
        return Generated{std::move(*request)};
    }
    throw std::invalid_argument(
        fmt::format("no request for {} is within these limits", operation.signature.name));
  };
  Drawing drawing =
      has_operations(promise) && !family.poses_operations() ? for_an_operation : plain;
  drawing(0);  // A promise that nothing is within fails now, and not in a job.
  return drawing;
}

std::vector<SituationGroup> situations_of(const std::shared_ptr<const Family>& family) {
  if (!has_operations(family->promise) || family->poses_operations()) return family->situations();
  return {group_by_names(
      situations_within(family->promise), situations_in,
      [family](Names& wanted, std::uint64_t seed) { return aim_at(wanted, seed, *family); })};
}

}  // namespace hullcheck
