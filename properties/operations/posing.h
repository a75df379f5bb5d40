// From a pair of sets to a request for an operation.
#pragma once

#include "operations/operation.h"

namespace hullcheck {

/// An operand of a step, with its true value.
struct Part {
  Program program;
  oracle::Set value;
};

Part leaf(const Description& set);

/// What the operands of one step are drawn from.
class Posing {
 public:
  const Signature& signature;
  const Description& first;
  const Description& second;
  const Promise& promise;
  Random& random;
  bool keeps_operands;  ///< The two are somebody's own, so none is made for the other.
  std::size_t depth;    ///< Up to which the operands may be requests themselves.

  /// `first`, or a request that is made from both.
  Part first_operand() { return operand(first, second); }

  /// `set`, or the least one of the promised template around it.
  [[nodiscard]] Part leaf_around(const oracle::Set& set) const;

  /// As many as the operation takes. The second is often made for the first.
  std::vector<Part> usual();
  /// The second holds the first, and neither is a request.
  std::vector<Part> a_set_and_a_larger();

 private:
  Part operand(const Description& own, const Description& other);
};

/// Its operands are made from `pair`, and may be requests themselves, as deep as the promise says.
/// It is nothing if no attempt is within the promise.
std::optional<Request> posed(const Operation& operation, const Operands& pair,
                             const Promise& promise, Random& random);

/// The same on these very operands, as far as the operation admits them.
std::optional<Request> posed_as_given(const Operation& operation, const Request& given,
                                      const Promise& promise, Random& random);

}  // namespace hullcheck
