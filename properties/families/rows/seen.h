// What the parts of the classifier share.
#pragma once

#include <algorithm>

#include "families/axes.h"
#include "families/promises.h"

namespace hullcheck {

/// An operand, with what is worked out once for it.
struct SeenOperand {
  SeenOperand(const Description& description, const oracle::Set& its_set);

  const Description& written;
  const oracle::Set& set;
  Points vertices;
  mpq_class diameter;  ///< Of the vertices, along an axis.
};

template <class Value>
void note(Traits& traits, Axis axis, Value value, bool is_there = true) {
  if (is_there) traits.set(Trait::of(axis, value).index());
}

/// The outline, size and scale of a set.
Traits shape_traits(const SeenOperand& operand);
/// The size, widths, multiplicity, order and spelling of what is written.
Traits writing_traits(const SeenOperand& operand, const Promise& promise);
/// The position and the products.
Traits pair_traits(const SeenOperand& p, const SeenOperand& q, const oracle::Set& hull);

}  // namespace hullcheck
