#include "generators/rapid.h"

#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <utility>

#include "generators/families.h"
#include "generators/shrinking.h"

namespace hullcheck {
namespace {

rc::Seq<Input> simpler_inputs(const Input& input) {
  return rc::seq::mapMaybe(rc::seq::fromContainer(shrinking_steps(input)),
                           [input](const Step& step) -> rc::Maybe<Input> {
                             Input changed = input;
                             step(changed);
                             if (!is_simpler(changed, input)) return rc::Nothing;
                             return changed;
                           });
}

/// RapidCheck's own shrinking would move each number towards a range's low end, and so break every
/// degeneracy. These inputs shrink by geometric steps.
rc::Gen<Input> inputs(std::uint64_t index, const Promise& promise) {
  return [=](const rc::Random& source, int /*size*/) {
    Random random(rc::Random(source).next());
    return rc::shrinkable::shrinkRecur(generate(index, random, promise), &simpler_inputs);
  };
}

}  // namespace

Input draw_case(std::uint64_t seed, std::uint64_t index, const Promise& promise) {
  return inputs(index, promise)(rc::Random(rc::Random::Key{seed, index, 0, 0})).value();
}

Input reduce(const Input& input, const Predicate& fails) {
  return rc::shrinkable::findLocalMin(rc::shrinkable::shrinkRecur(input, &simpler_inputs), fails)
      .first;
}

std::optional<Input> falsify(const Predicate& holds, std::uint64_t seed, int cases) {
  const rc::Gen<Input> any = rc::gen::mapcat(
      rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint32_t>())),
      [](std::uint32_t index) { return inputs(index, {}); });
  rc::detail::TestParams parameters;
  parameters.seed = seed;
  parameters.maxSuccess = cases;
  rc::detail::TestListenerAdapter silent;
  std::optional<Input> last_failure;  // RapidCheck keeps it only as text.
  const rc::detail::TestResult result = rc::detail::checkTestable(
      [&] {
        const Input input = *any;
        const bool held = holds(input);
        if (!held) last_failure = input;
        RC_ASSERT(held);
      },
      rc::detail::TestMetadata(), parameters, silent);
  if (!last_failure && !result.is<rc::detail::SuccessResult>()) {
    throw std::runtime_error("RapidCheck could not run the property: " + rc::toString(result));
  }
  return last_failure;
}

}  // namespace hullcheck
