#include "targets/mutator.h"

#include <hullcheck/generators.h>

#include "rows/moves.h"
#include "targets/encoding.h"
#include "targets/engine.h"

namespace hullfuzz {

using namespace hullcheck;

namespace {

Input drawn_as_rows(const Promise& promise, Random& random) {
  constexpr int small_size = 30;
  const int reach = random.one_in(8) ? rc::kNominalSize : small_size;
  Input input = gen::inputs(promise)(rc::Random(random.word()), reach).value();
  for (Description& operand : input.operands) {
    if (const Generators* set = std::get_if<Generators>(&operand)) operand = rows_for(*set);
  }
  return input;
}

}  // namespace

std::size_t mutate(const Target& target, const Promise& promise, std::span<std::uint8_t> buffer,
                   std::size_t size, unsigned seed) {
  Random random(seed);
  const bool changes_bytes = target.bytes == Bytes::file || random.one_in(4);
  if (const auto changed = changes_bytes ? mutate_bytes(buffer, size) : std::nullopt)
    return *changed;
  const bool has_seed = target.bytes == Bytes::pair_and_seed;
  // Most moves would leave a user's narrow promise, so some inputs come whole from the generators.
  if (target.check == nullptr && random.one_in(8))
    return put(encode(drawn_as_rows(promise, random), has_seed), buffer);
  Input input = decode(as_text(buffer.first(std::min(size, buffer.size()))), has_seed);
  const bool goes_to_limit = target.seeks_limits && random.one_in(3);
  const auto any = static_cast<Move>(random.below(move_count));
  apply(
      goes_to_limit ? random.pick({Move::word_limit, Move::scale_to_limit, Move::fill_tier}) : any,
      input, random);
  if (random.one_in(2)) input.seed ^= std::uint64_t{1} << random.below(64);
  return put(encode(input, has_seed), buffer);
}

}  // namespace hullfuzz
