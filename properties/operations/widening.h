// The property `termination`: a widening that is repeated on growing sets must stop growing.
#pragma once

#include <functional>
#include <optional>

#include "cases/failure.h"

namespace hullcheck {

/// The answer to a further request. Nothing if there is none that could be built on.
using AskForWidening = std::function<std::optional<Description>(const Request&)>;

/// Widens `first_answer` again and again by a set that is a little larger: with all bounds moved
/// out, with one, or with a further point. Requests stay within the promise.
Verdict termination(const Description& first_answer, const Promise& promise,
                    const AskForWidening& ask);

}  // namespace hullcheck
