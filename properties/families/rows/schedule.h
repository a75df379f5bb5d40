// Which case the gate draws when.
#pragma once

#include <rapidcheck/Gen.h>

#include <cstdint>
#include <vector>

#include "families/family.h"

namespace hullcheck {

/// Pairs that are built from exact shapes, after a plan or blindly.
rc::Gen<Input> exact_shapes(const Promise& promise);

inline constexpr std::size_t eighths = 8;
/// The share of real data among the cases, in eighths.
std::size_t real_eighths(const Promise& promise);

/// The cases that are drawn by chance. They grow with their number, and every fourth pair takes the
/// next of the triples in turn.
class Schedule {
 public:
  explicit Schedule(std::uint64_t seed, const Promise& promise = {});

  /// It depends on nothing but the seed, the promise and `index`.
  [[nodiscard]] Generated at(std::uint64_t index) const;

 private:
  std::uint64_t seed_;

  Promise promise_;  ///< Without its operations and its template.
  rc::Gen<Input> shapes_;
  std::vector<rc::Gen<Input>> for_triples_;
};

}  // namespace hullcheck
