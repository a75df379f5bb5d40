// From one request to one that is much like it, whatever its operation and its numbers.
#pragma once

#include <optional>

#include "cases/request.h"
#include "generators/figures.h"

namespace hullfuzz {

struct Lead {
  hullcheck::Request request;
  std::optional<hullcheck::Xy> focus{};  ///< Where its answer was off. Most moves are made there.
};

/// It is within the promise, and is nothing if a few tries have given none that is.
std::optional<hullcheck::Request> mutated(const Lead& lead, const hullcheck::Promise& promise,
                                          hullcheck::Random& random);

}  // namespace hullfuzz
