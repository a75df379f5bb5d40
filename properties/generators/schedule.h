// Which case the gate draws when.
#pragma once

#include <rapidcheck/Gen.h>

#include <cstdint>
#include <vector>

#include "cases/request.h"

namespace hullcheck {

/// A run of this many cases must reach every triple and meet every situation.
inline constexpr std::uint64_t full_run = 10'000;

/// The length of a gate, unless one is given. A list of points is quick to judge.
inline std::uint64_t usual_cases(const Promise& promise) {
  return promise.one_list ? 2 * full_run : full_run;
}
/// From this case on, a full run has those that aim at the situations which it has not yet met.
inline constexpr std::uint64_t first_aimed_case = 9'000;

/// Pairs that are built from exact shapes, after a plan or blindly.
rc::Gen<Input> exact_shapes(const Promise& promise);

inline constexpr std::size_t eighths = 8;
/// The share of real data among the cases, in eighths.
std::size_t real_eighths(const Promise& promise);

struct Generated {
  Request request;
  std::uint64_t seed = 0;      ///< For the arguments that the library's properties need.
  bool has_its_forms = false;  ///< The signs of its zeros and the scales of its rows are chosen.
};

/// The cases that are drawn by chance. They grow with their number, and every fourth pair takes the
/// next of the triples in turn. So do the operations, if the promise has several.
class Schedule {
 public:
  /// Throws `std::invalid_argument` if the promise admits no operand.
  explicit Schedule(std::uint64_t seed, const Promise& promise = {});

  /// It depends on nothing but the seed, the promise and `index`.
  [[nodiscard]] Generated at(std::uint64_t index) const;

 private:
  [[nodiscard]] Generated operands_at(std::uint64_t index) const;

  std::uint64_t seed_;
  Promise whole_promise_;
  Promise promise_;  ///< Without its operations and its template.
  rc::Gen<Input> shapes_;
  std::vector<rc::Gen<Input>> for_triples_;
};

}  // namespace hullcheck
