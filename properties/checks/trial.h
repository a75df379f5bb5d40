#pragma once

#include <bitset>
#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "checks/failure.h"
#include "checks/library.h"
#include "generators/triples.h"

namespace hullcheck {

/// An input, and what the oracle makes of it.
struct Truth {
  explicit Truth(const Input& given);

  const Input& input;
  std::vector<oracle::Set> operands;
  oracle::Set hull;
};

/// Somebody's answer.
struct Claim {
  explicit Claim(Description given) : written(std::move(given)), set(oracle::Set::of(written)) {}

  Description written;
  oracle::Set set;
};

inline constexpr std::size_t proof_case_slots = 64;

/// Which corners of the problem an input went into.
struct Reach {
  std::optional<Triple> triple;
  std::bitset<proof_case_slots> proof_cases;
};

/// One input, put to the library. For properties of pairs, `p` is the first operand and `q` the
/// last, which is the same if there is only one.
struct Trial {
  Trial(const Truth& known, const Library& calls, Reach& reached);

  [[nodiscard]] const Polyhedron& p() const { return operands.front(); }
  [[nodiscard]] const Polyhedron& q() const { return operands.back(); }
  [[nodiscard]] Polyhedron hull(const Polyhedron& first, const Polyhedron& second) const {
    return library.hull(first, second, engine);
  }
  [[nodiscard]] Polyhedron build(const Description& description) const;
  /// Makes `engine` the one under trial, and `result` its hull of all operands.
  void use(Engine next);

  const Truth& truth;
  const Library& library;
  Reach& reach;
  std::vector<Polyhedron> operands;
  Engine engine = Engine::fast;
  Polyhedron result;
};

/// Fails unless `got` has the very rows and the kind of `expected`.
Verdict expect_set(std::string_view what, const Polyhedron& got, const oracle::Set& expected);
Verdict expect_same(std::string_view what, const Polyhedron& got, const Polyhedron& expected);

}  // namespace hullcheck
