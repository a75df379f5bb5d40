// <hullcheck/fuzz.h>.
#include <fmt/format.h>
#include <hullcheck/fuzz.h>

#include <cstdio>
#include <cstdlib>

#include "families/promises.h"
#include "judge/properties.h"
#include "model/floating.h"
#include "model/writing.h"
#include "rows/moves.h"
#include "targets/encoding.h"
#include "targets/engine.h"
#include "targets/mutator.h"

namespace hullcheck {

int fuzz_one(std::span<const std::uint8_t> bytes, const FuzzTarget& target) {
  const Promise promise = target.hull.narrowed(target.promise);
  Input input = hullfuzz::decode(hullfuzz::as_text(bytes), false);
  for (Description& operand : input.operands) {
    if (promise.send == Send::points) operand = points_for(std::get<Rows>(operand), promise);
    if (is_floating(promise.numbers)) cut_to(promise.numbers, operand);
  }
  if (!promise.admits(input)) return -1;
  const auto tell_request = [&] {
    static_cast<void>(std::fputs((std::string(hullfuzz::request_mark) + R"({"operands": )" +
                                  operands_json({input.operands}) + "}\n")
                                     .c_str(),
                                 stderr));
  };
  // A campaign asks for this when it replays a finding, since a crash leaves no time to print.
  static const bool is_asked = std::getenv("HULLCHECK_TELL_REQUEST") != nullptr;
  if (is_asked) tell_request();

  const Terms& terms = target.terms;
  const Answer answer = target.hull(input.operands[0], input.operands[1]);
  Observed observed;
  if (const auto* const declined = std::get_if<Unsupported>(&answer)) {
    observed.unsupported = declined->why;
    hullfuzz::count(observed);
    return 0;
  }
  for (const Violation& violation : judge(input.operands, answer, terms)) {
    if (!is_asked) tell_request();
    hullfuzz::abort_for(violation.property, violation.cause);
  }
  if (hullfuzz::is_sampled(hullfuzz::as_text(bytes)))
    hullfuzz::steer_by(Request{input.operands}, promise, Classifying::all);
  for (const SetProperty& property : set_properties) {
    const bool is_skipped = std::ranges::count(terms.skip, property.name) != 0 ||
                            (property.check == orientation && !terms.orientation);
    if (is_skipped) continue;
    observed.judged.emplace_back(property.name);
    if (is_asked) fmt::print(stderr, "{}{}\n", hullfuzz::judged_mark, property.name);
  }
  hullfuzz::count(observed);
  return 0;
}

std::size_t fuzz_mutate(std::span<std::uint8_t> buffer, std::size_t size, unsigned seed,
                        const Promise& promise) {
  return hullfuzz::mutate(hullfuzz::user_targets.front(), promise, buffer, size, seed);
}

}  // namespace hullcheck
