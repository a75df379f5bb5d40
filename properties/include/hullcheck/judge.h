// The judge as a function.
#pragma once

#include <hullcheck/promise.h>
#include <hullcheck/sets.h>

#include <cstddef>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

namespace hullcheck {

enum class Orientation : std::uint8_t { counter_clockwise, clockwise };

/// What an answer may do beside giving just the vertices.
struct Allow {
  bool collinear = false;  ///< On an edge.
  bool repeats = false;    ///< Equal to an earlier one.

  bool flat_as_empty = false;  ///< A point, a segment, a ray or a line is answered as empty.
};

/// What a ring must list beside the vertices.
struct Require {
  bool collinear = false;  ///< Each point of the operands that lies on its edges.
};

/// What an answer is held to. Of the three tolerances, the largest counts.
struct Terms {
  mpq_class tolerance = 0;  ///< Times the largest coordinate, or 1 if that is more.
  /// Of `ring`, `orientation`, `containment`, `minimality` and `non-redundancy`.
  std::vector<std::string> skip{};
  mpq_class relative_tolerance = 0;  ///< Times the largest coordinate, however small that is.
  mpq_class absolute_tolerance = 0;
  Allow allow{};
  std::optional<Orientation> orientation{};  ///< Either, unless given.
  /// `minimality` asks for the least set of this shape. A promise with a shape sets it.
  std::optional<Template> best_of{};
  Require require{};
  /// On small whole numbers a truth is exact, and an area may have the rounding of a shoelace
  /// formula. A promise of polygons sets it.
  bool are_of_polygons = false;
  Over over = Over::rationals;  ///< A promise over the integers sets it.
  bool tight = false;  ///< Over the integers, an answer has no more than the hull of those.
  bool sound = false;  ///< Any superset, any upper bound and `false` are right.
};

struct Violation {
  std::string property;
  std::string cause;
  std::optional<Point> point{};        ///< The witness.
  std::optional<std::size_t> index{};  ///< Of the answer's row or point that can be dropped.
  std::string distance{};              ///< How far off the witness is: a decimal, `inf` or nothing.
};

std::ostream& operator<<(std::ostream& out, const Violation& violation);

/// One violation for each property that `answer` breaks, as the hull of any number of `operands`.
/// Throws `std::invalid_argument` where there is nothing to judge: for `Unsupported`, a zero
/// denominator, or terms that skip an unknown property or all of them.
std::vector<Violation> judge(const std::vector<Description>& operands, const Answer& answer,
                             const Terms& terms = {});

}  // namespace hullcheck
