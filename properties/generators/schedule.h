// Which case the gate draws when.
#pragma once

#include <rapidcheck/Gen.h>

#include <cstdint>
#include <vector>

#include "cases/measures.h"

namespace hullcheck {

/// A run of this many cases must reach every triple and meet every situation.
inline constexpr std::uint64_t full_run = 10'000;
/// From this case on, a full run has those that aim at the situations which it has not yet met.
inline constexpr std::uint64_t first_aimed_case = 9'000;

/// The cases that are drawn by chance. They grow with their number, and every fourth takes the next
/// of the triples in turn.
class Schedule {
 public:
  /// Throws `std::invalid_argument` if the promise admits no operand.
  explicit Schedule(std::uint64_t seed, const Promise& promise = {});

  /// It depends on nothing but the seed, the promise and `index`.
  [[nodiscard]] Input at(std::uint64_t index) const;

 private:
  std::uint64_t seed_;
  rc::Gen<Input> any_;
  std::vector<rc::Gen<Input>> for_triples_;
};

}  // namespace hullcheck
