// What a fuzzing engine calls. It is compiled once for each target, whose index is HULL2D_TARGET.
#include "targets/encoding.h"
#include "targets/engine.h"
#include "targets/moves.h"
#include "targets/targets.h"

namespace {

using namespace hullfuzz;

constexpr const Target& target = targets.at(HULL2D_TARGET);

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): the engine's names
extern "C" {

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  hullcheck::Observed observed;
  if (const hullcheck::Verdict verdict = target.check(as_text({data, size}), observed))
    abort_for(verdict->name(), verdict->cause);
  count(observed);
  return 0;
}

std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size,
                                    unsigned seed) {
  hullcheck::Random random(seed);
  const bool changes_bytes = target.bytes == Bytes::file || random.one_in(4);
  if (const auto changed = changes_bytes ? mutate_bytes({data, max_size}, size) : std::nullopt)
    return *changed;
  constexpr bool has_seed = target.bytes == Bytes::pair_and_seed;
  Input input = decode(as_text({data, size}), has_seed);
  const bool goes_to_limit = target.seeks_limits && random.one_in(3);
  const auto any = static_cast<Move>(random.below(move_count));
  apply(
      goes_to_limit ? random.pick({Move::word_limit, Move::scale_to_limit, Move::fill_tier}) : any,
      input, random);
  if (random.one_in(2)) input.seed ^= std::uint64_t{1} << random.below(64);
  return put(encode(input, has_seed), {data, max_size});
}
}
// NOLINTEND(readability-identifier-naming)
