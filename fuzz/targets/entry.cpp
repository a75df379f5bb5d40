// What a fuzzing engine calls. It is compiled once for each target, whose index is HULL2D_TARGET.
#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "targets/encoding.h"
#include "targets/limb_cache.h"
#include "targets/moves.h"
#include "targets/targets.h"

namespace {

using namespace hullfuzz;

constexpr const Target& target = targets.at(HULL2D_TARGET);

/// libFuzzer keeps any input that is the first to touch one of these.
__attribute__((used, section("__libfuzzer_extra_counters")))
std::array<std::uint8_t, hullcheck::triple_slots + hullcheck::proof_case_slots>
    counters;

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): the engine's names
extern "C" {

// Not every engine has it.
__attribute__((weak)) std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size,
                                                   std::size_t max_size);

// ASan would record a deep stack for each allocation.
const char* __asan_default_options() { return "malloc_context_size=3:quarantine_size_mb=8"; }

int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  cache_small_limbs();
  return 0;
}

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  hullcheck::Reach reach;
  const hullcheck::Verdict verdict =
      target.check({reinterpret_cast<const char*>(data), size}, reach);
  if (verdict) {
    const std::string text =
        std::string(wrong_answer_mark) + verdict->property + '\n' + verdict->cause + '\n';
    static_cast<void>(std::fputs(text.c_str(), stderr));
    std::abort();
  }
  if (reach.triple) counters.at(reach.triple->index()) = 1;
  for (std::size_t i = 0; i < hullcheck::proof_case_slots; ++i) {
    if (reach.proof_cases[i]) counters.at(hullcheck::triple_slots + i) = 1;
  }
  return 0;
}

std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size,
                                    unsigned seed) {
  hullcheck::Random random(seed);
  if (LLVMFuzzerMutate != nullptr && (target.bytes == Bytes::file || random.one_in(4))) {
    return LLVMFuzzerMutate(data, size, max_size);
  }
  constexpr bool has_seed = target.bytes == Bytes::pair_and_seed;
  Input input = decode({reinterpret_cast<const char*>(data), size}, has_seed);
  const bool seeks_limits = target.name == "engines" && random.one_in(3);
  const auto any = static_cast<Move>(random.below(move_count));
  apply(seeks_limits ? random.pick({Move::word_limit, Move::scale_to_limit, Move::fill_tier}) : any,
        input, random);
  if (random.one_in(2)) input.seed ^= std::uint64_t{1} << random.below(64);
  const std::string bytes = encode(input, has_seed);
  const std::size_t length = std::min(bytes.size(), max_size);
  std::copy_n(bytes.begin(), length, data);
  return length;
}
}
// NOLINTEND(readability-identifier-naming)
