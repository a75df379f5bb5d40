// What the answer to a question is compared with.
#pragma once

#include "judge/bounds.h"
#include "model/breach.h"
#include "model/writing.h"

namespace hullcheck {

/// An operand of a question. Its true value is one of the sets from `least` to `most`.
struct Between {
  const oracle::Set& truth;
  const oracle::Set& least = truth;
  const oracle::Set& most = truth;
};

/// An answer is right if it is so for some operands within their bounds. If the operation takes one
/// set, `q` is `p`.
struct Question {
  const Argument& argument;
  Between p;
  Between q;
  Leeway leeway{};
  Notation notation{};
  bool may_be_empty = is_empty(p.least);  ///< Of `p`.
  mpq_class blur_of_areas = 0;  ///< By which the products of a shoelace formula may round.
  bool takes_any_upper_bound = false;

  /// Whether `truth` is a right answer to whether `outer` holds `inner`.
  [[nodiscard]] bool may_include(bool truth, Between outer, Between inner) const;

  /// A point of `inner` that is not in `outer`; a whole one if there is one beyond the same row.
  [[nodiscard]] static Point witness_outside(Between outer, Between inner);

  /// Whether `normal` grows along a ray of `set` by more than the angle, taken with this `sign`.
  [[nodiscard]] bool rises(const oracle::Set& set, const Ray& normal, int sign) const;

  /// The breach of `truth`, of which `point` is a witness since it is `where`.
  [[nodiscard]] Breach refuted(bool truth, const Point& point, std::string_view where) const;
};

/// The breach of `truth`, where no point shows it.
Breach refuted(bool truth, std::string_view fact);

/// Only two numbers have a finite distance.
oracle::Distance error_of(const Ruling& given, const Ruling& right);

}  // namespace hullcheck
