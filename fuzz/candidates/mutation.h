// From one request to one that is much like it, whatever its operation and its numbers.
#pragma once

#include <optional>

#include "candidates/float_moves.h"
#include "model/request.h"

namespace hullfuzz {

struct Lead {
  hullcheck::Request request;
  std::optional<Focus> focus{};  ///< Most moves are made there.
};

/// It is within the promise, and is nothing if a few tries have given none that is. Rows are
/// moved alike for each `aim`.
std::optional<hullcheck::Request> mutated(const Lead& lead, Aim aim,
                                          const hullcheck::Promise& promise,
                                          hullcheck::Random& random);

}  // namespace hullfuzz
