// What the oracle makes of a request, and how an answer is held against that.
#pragma once

#include "judge/claim.h"
#include "model/reply.h"
#include "operations/list.h"

namespace hullcheck {

/// The true value of a step that gives a set. A widening gives the least that it may.
oracle::Set true_value(std::string_view operation, const Applied& applied);

struct Truth {
  Truth(const Request& given);  // Implicit, so that a check can be given a request.
  /// For a plain hull. It leaves the operands out, so until `add_operands` it can judge only claims
  /// of that very set that are no ring.
  Truth(const Request& given, oracle::Set hull) : request(given), result(std::move(hull)) {}

  void add_operands();

  /// The value with this number.
  [[nodiscard]] const oracle::Set& value(std::size_t number) const;
  [[nodiscard]] Applied applied_to(const Step& step) const;
  /// That of the last step; for a plain hull, its first and its last operand.
  [[nodiscard]] Applied last() const;

  /// The largest coordinate that the steps make or meet, to which a tolerance is relative.
  [[nodiscard]] mpq_class largest() const;

  /// For an operation that gives a set.
  [[nodiscard]] Target target(const Terms& terms = {}, Notation notation = {}) const;

  /// For any other, the right answer; and the flaw of `ruling`, under the name of its property.
  [[nodiscard]] Ruling ruling(Over over = Over::rationals) const;
  [[nodiscard]] Flaw flaw_in(const Ruling& ruling, const Terms& terms, Notation notation) const;

  const Request& request;
  std::vector<oracle::Set> operands;
  std::vector<oracle::Set> inner;  ///< The values of all steps but the last.
  /// For a question, it is the first set that is taken.
  oracle::Set result = empty_set();
};

/// Of the answer to a question, without a tolerance or a template.
Flaw exact_flaw_in(const Ruling& ruling, std::string_view operation, const Applied& applied);

}  // namespace hullcheck
