#pragma once

#include <string_view>
#include <vector>

#include "judge/properties.h"
#include "laws/library.h"
#include "operations/truth.h"

namespace hullcheck {

/// One request, put to the library. For properties of pairs, `p` is the first operand and `q` the
/// last, which is the same if there is only one.
struct Trial {
  Trial(const Truth& known, const Library& calls, Observed& seen);

  [[nodiscard]] const Polyhedron& p() const { return operands.front(); }
  [[nodiscard]] const Polyhedron& q() const { return operands.back(); }
  [[nodiscard]] Polyhedron hull(const Polyhedron& first, const Polyhedron& second) const {
    return library.hull(first, second, engine);
  }
  [[nodiscard]] Polyhedron build(const Description& description) const;
  /// Makes `engine` the one under trial, and `result` its hull of all operands.
  void use(Engine next);
  /// The sets among the arguments.
  [[nodiscard]] std::vector<Description> given_sets() const;

  const Truth& truth;
  const Library& library;
  Observed& observed;
  std::vector<Polyhedron> operands;
  Engine engine = Engine::fast;
  Polyhedron result;
  std::span<const Step> arguments;  ///< Those of the property under trial.
  bool applies = true;              ///< A property that has nothing to say on this case clears it.
};

/// Fails unless `got` has the very rows and the kind of `expected`.
Flaw expect_set(std::string_view what, const Polyhedron& got, const oracle::Set& expected);
Flaw expect_same(std::string_view what, const Polyhedron& got, const Polyhedron& expected);

}  // namespace hullcheck
