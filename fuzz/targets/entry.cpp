// What a fuzzing engine calls. It is compiled once for each target, whose index is HULL2D_TARGET.

#include "targets/engine.h"
#include "targets/mutator.h"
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
    abort_for(verdict->name(), verdict->cause());
  count(observed);
  return 0;
}

std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size,
                                    unsigned seed) {
  return mutate(target, {}, {data, max_size}, size, seed);
}
}
// NOLINTEND(readability-identifier-naming)
