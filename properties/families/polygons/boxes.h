// Rotated boxes, as a detector gives them.
#pragma once

#include "families/family.h"
#include "real_data/figures.h"

namespace hullcheck {

/// The numbers of a `Box`, before they are rounded to the promised type.
struct PlainBox {
  Xy centre;
  Xy size;
  double angle;
};

PlainBox any_box(Random& random);

/// The same box, nearly the same, one that shares an edge with it, or another one beside it.
PlainBox kin_of(PlainBox box, Numbers numbers, Random& random);

/// A corner, a point of an edge, or one inside or outside.
Xy landmark_of(const PlainBox& box, Random& random);

}  // namespace hullcheck
