// What the oracle makes of a request, and what somebody claims for it.
#pragma once

#include <hullcheck/judge.h>

#include <optional>
#include <vector>

#include "cases/expressions.h"
#include "cases/request.h"
#include "cases/writing.h"
#include "operations/bounds.h"
#include "operations/rounded_rows.h"

namespace hullcheck {

struct Truth {
  Truth(const Request& given);  // Implicit, so that a check can be given a request.
  /// Leaves the operands out. Until `add_operands`, it can judge only claims of that very hull that
  /// are no ring.
  Truth(const Request& given, oracle::Set true_hull) : request(given), hull(std::move(true_hull)) {}

  void add_operands();

  const Request& request;
  std::vector<oracle::Set> operands;
  std::vector<oracle::Set> taken;  ///< By the outermost operation, if there is an expression.
  /// The true result. For a question, it is the first set that is taken.
  oracle::Set hull;
};

/// What a right answer may be: the true result, or the best set of the template around it.
oracle::Set right_set(const Truth& truth, const Terms& terms);
/// Whether `minimality` can be asked. Under a template, a map that is no translation rules it out.
bool asks_for_the_best(const Request& request, const Terms& terms);

/// A set that somebody gives as the answer, and the terms on which it is judged.
class Claim {
 public:
  /// `answer` is not `Unsupported`. Failures show their numbers in `shown_in`.
  Claim(const Truth& truth, Answer answer, Terms given_terms = {}, Notation shown_in = {});

  [[nodiscard]] const oracle::Set& set() const { return own_set_ ? *own_set_ : truth_.hull; }

  /// The rows of `set`: as written, if they are, but for rounding.
  [[nodiscard]] const Rows& rows() const;

  Description written;             ///< A ring comes without its closing point.
  std::optional<Unrounded> meant;  ///< What the written rows stand for, if rounding is allowed.
  bool is_ring = false;
  Terms terms;
  Notation notation;
  std::optional<Bounds> bounds;  ///< Unless the true result is the only right set.

 private:
  const Truth& truth_;
  /// Not built if the very rows of the true hull are written. `verify` of large files rests on it.
  std::optional<oracle::Set> own_set_;
};

}  // namespace hullcheck
