#include "rows/rapid.h"

#include <rapidcheck.h>

#include <utility>

#include "families/promises.h"
#include "shrinking/shrinking.h"

namespace hullcheck {
namespace {

rc::Seq<Input> simpler_inputs(const Input& input, const Promise& promise) {
  const Request request{input.operands};
  return rc::seq::mapMaybe(rc::seq::fromContainer(simplifications(request, promise.numbers)),
                           [=](const Simplification& simplify) -> rc::Maybe<Input> {
                             std::optional<Request> changed =
                                 simplified(request, simplify, promise.numbers);
                             if (!changed || !is_within(promise, changed->operands))
                               return rc::Nothing;
                             return Input{std::move(changed->operands), input.seed};
                           });
}

}  // namespace

rc::Gen<Input> within(const Promise& promise, Draft draft) {
  return [promise, make = std::move(draft)](const rc::Random& source, int size) {
    constexpr int most_attempts = 400;
    constexpr int shrinking_by_one_in = 5;
    Random random(source);
    for (int round = 0; round < most_attempts; ++round) {
      Input input = make(random, size);
      if (promise.admits(input)) {
        return rc::shrinkable::shrinkRecur(std::move(input), [promise](const Input& parent) {
          return simpler_inputs(parent, promise);
        });
      }
      size -= (size + shrinking_by_one_in - 1) / shrinking_by_one_in;
    }
    throw rc::GenerationFailure("no operands of the plan are within the promise");
  };
}

void set_trait(Plan& plan, std::size_t side, Trait trait) {
  OperandPlan& own = side == 0 ? plan.first : plan.second;
  const auto set_if = [&]<class Value>(Axis axis, Value& field) {
    if (axis == trait.axis) field = static_cast<Value>(trait.value);
  };
  set_if(Axis::kind, own.kind);
  set_if(Axis::outline, own.outline);
  set_if(Axis::size, own.size);
  set_if(Axis::written, own.written);
  set_if(Axis::multiplicity, own.multiplicity);
  set_if(Axis::normals, own.normals);
  set_if(Axis::constants, own.constants);
  set_if(Axis::scale, own.scale);
  set_if(Axis::order, own.order);
  set_if(Axis::spelling, own.spelling);
  set_if(Axis::position, plan.position);
  set_if(Axis::products, plan.products);
}

}  // namespace hullcheck
