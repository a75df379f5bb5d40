// Between inputs and RapidCheck's own machinery.
#pragma once

#include <hullcheck/axes.h>
#include <rapidcheck/Gen.h>

#include <functional>

#include "families/axes.h"
#include "families/random.h"
#include "judge/sets.h"

namespace hullcheck {

/// Makes an input at this size of RapidCheck's.
using Draft = std::function<Input(Random&, int size)>;

/// The first input of `draft` that `promise` admits, tried at ever smaller sizes. Throws
/// `rc::GenerationFailure` if there is none. It shrinks by geometric steps: RapidCheck's own would
/// move each number towards zero, and so break every degeneracy.
rc::Gen<Input> within(const Promise& promise, Draft draft);

template <class Value>
Value drawn(const rc::Gen<Value>& source, Random& random, int size) {
  return source(rc::Random(random.word()), size).value();
}

/// Gives `plan` this trait; if it is one of an operand, that of `side` 0 or 1.
void set_trait(Plan& plan, std::size_t side, Trait trait);

}  // namespace hullcheck
