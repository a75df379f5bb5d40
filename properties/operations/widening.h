// The property `termination`: a widening that is repeated on growing sets must stop growing.
#pragma once

#include <functional>
#include <optional>

#include "cases/ledger.h"

namespace hullcheck {

/// The answer to a further request. Nothing if there is none that could be built on.
using AskForWidening = std::function<std::optional<Description>(const Request&)>;

/// `Right` also stands for a chain that got no answer, which is for whoever asks to tell.
using ChainEnd = std::variant<Right, Failed, Undecided>;

/// A chain widens a set again and again by one that is a little larger, within a promise.
class Chains {
 public:
  explicit Chains(Promise promise) : promise_(std::move(promise)) {}

  /// The chains from `first_answer`: with all bounds moved out, with one, and with a further point.
  /// If one leaves the promise, a chain in finer steps from a plain set takes its place.
  ChainEnd follow(const Description& first_answer, const AskForWidening& ask);

 private:
  ChainEnd follow_fine_steps(const AskForWidening& ask);

  Promise promise_;
  std::optional<std::vector<Rows>> fine_steps_;  ///< Made when they are first needed.
};

}  // namespace hullcheck
