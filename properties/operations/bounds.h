// Between which sets a right value lies, where a tolerance or a template leaves room.
#pragma once

#include <hullcheck/judge.h>

#include <vector>

#include "cases/request.h"

namespace hullcheck {

struct Truth;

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
};

/// The largest coordinate that the request makes or meets, to which a tolerance is relative.
mpq_class largest_coordinate(const Truth& truth);

/// The distance by which an answer may be off.
mpq_class allowed_error(const Truth& truth, const Terms& terms);
/// Directions may be off only where numbers are rounded, or the tolerance is said to be relative.
mpq_class angle_for(const Terms& terms, Numbers numbers);

Leeway leeway_for(const Truth& truth, const Terms& terms, Numbers numbers);

/// Whether `set` may be answered as empty, since it is flat but for `distance`.
bool may_vanish(const oracle::Set& set, const Terms& terms, const mpq_class& distance);

/// With a ray at each corner that is so sharp that a turn by `angle` would open it.
oracle::Set opened(const oracle::Set& set, const mpq_class& angle);

/// Whether each point of `inner` is beyond a row of `outer` by no more than the distance, or than
/// the angle times its own largest coordinate. `extent` is about the size of the operands.
bool lies_nearly_in(const oracle::Set& inner, const oracle::Set& outer, const Leeway& leeway,
                    const mpq_class& extent);

/// Of the operands of the outermost operation. Each row of an operand may have been moved and
/// turned by the tolerance, and each step may have given the best set of the template.
std::vector<Bounds> bounds_taken(const Truth& truth, const Terms& terms, Numbers numbers);
/// The same for the set that the request asks for.
Bounds bounds_of_result(const Truth& truth, const Terms& terms, Numbers numbers);

}  // namespace hullcheck
