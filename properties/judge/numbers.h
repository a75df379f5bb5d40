// Between which numbers a right answer lies, if the operands may be moved.
#pragma once

#include "judge/questions.h"

namespace hullcheck {

/// Exact for the square of a fraction, and otherwise to far more digits than a double has.
mpq_class root_of(const mpq_class& square);

/// What a number may lose in being printed as a double, even where there is no tolerance.
mpq_class last_places_of(const mpq_class& value);

/// By how much a length may be off that is taken between two points.
mpq_class slack_of_lengths(const Question& asked);

/// The longer side of the box around a set that has vertices; otherwise 0.
mpq_class size_of(const oracle::Set& set);

struct Interval {
  mpq_class low;
  mpq_class high;
};

/// Of a bounded set.
Interval areas_of(const oracle::Set& least, const oracle::Set& most, const Question& asked);

/// `set` with its edges moved in, and out, by the leeway.
oracle::Set shrunken(const oracle::Set& set, const Question& asked);
oracle::Set grown(const oracle::Set& set, const Question& asked);

/// The breach of `given`, unless it is in `allowed`. Its error counts as a length of `unit` for
/// each 1 that it is off.
Flaw unless_within(const Interval& allowed, const mpq_class& given, const mpq_class& right,
                   const mpq_class& unit, const Question& asked);

/// The breach of an enclosing shape that leaves out `worst`, unless that is within the slack.
Flaw unless_enclosed(const std::optional<oracle::Excess>& worst, const mpq_class& slack,
                     const Question& asked);

}  // namespace hullcheck
