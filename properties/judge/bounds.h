// Between which sets a right value lies, where a tolerance or a template leaves room.
#pragma once

#include <hullcheck/judge.h>

#include <functional>
#include <vector>

#include "judge/sets.h"

namespace hullcheck {

/// A right value holds `least`, and lies in `most`. The true value is one of them.
struct Bounds {
  oracle::Set least;
  oracle::Set most;
  /// It need only come so near to each point of `least`, as where two moved lines cross.
  mpq_class blur = 0;
};

/// How far an answer may be off.
struct Leeway {
  mpq_class distance = 0;
  mpq_class angle = 0;  ///< Of a direction in which a set is unbounded.

  [[nodiscard]] bool is_none() const { return distance == 0 && angle == 0; }
};

inline bool has_tolerance(const Terms& terms) {
  return terms.tolerance > 0 || terms.relative_tolerance > 0 || terms.absolute_tolerance > 0;
}

/// Throws `std::invalid_argument` for a negative tolerance, and for terms that contradict each
/// other.
void expect_sense(const Terms& terms);

/// The distance by which an answer may be off. `largest` gives the coordinate to which a tolerance
/// is relative.
mpq_class distance_for(const Terms& terms, const std::function<mpq_class()>& largest);

/// Directions may be off only where numbers are rounded, or the tolerance is said to be relative.
mpq_class angle_for(const Terms& terms, Numbers numbers);

/// With each row moved outwards by at least the distance, and by at most √2 times that.
oracle::Set loosened(const Rows& rows, const Leeway& move);

/// What no move takes from a set.
struct Remainder {
  oracle::Set set;
  bool is_thick;  ///< If not, it may lie a little elsewhere.
};

/// A move never makes a set vanish. A flat one stays whole, and the rows of a thin one move in by
/// under half of what would leave nothing.
Remainder remainder_of(const oracle::Set& set, const Leeway& move);

/// Of what two sets have in common, if each may be moved.
Bounds intersection_of(const Bounds& p, const Bounds& q, Leeway move);

/// A bound on the factor by which `map` stretches a distance.
mpq_class stretch_of(const Affine& map);

/// Whether `set` may be answered as empty, since it is flat but for `distance`.
bool may_vanish(const oracle::Set& set, const Terms& terms, const mpq_class& distance);

/// With a ray at each corner that is so sharp that a turn by `angle` would open it.
oracle::Set opened(const oracle::Set& set, const mpq_class& angle);

/// Whether each point of `inner` is beyond a row of `outer` by no more than the distance, or than
/// the angle times its own largest coordinate. `extent` is about the size of the operands.
bool lies_nearly_in(const oracle::Set& inner, const oracle::Set& outer, const Leeway& leeway,
                    const mpq_class& extent);

}  // namespace hullcheck
