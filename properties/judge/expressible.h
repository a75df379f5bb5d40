// Which statements a domain of boxes, zones or octagons can be expected to get best.
#pragma once

#include "model/request.h"

namespace hullcheck {

bool is_expressible(const Argument& argument, Template shape);

/// Whether that holds for any argument of this type.
inline bool is_expressible_always(const Argument& argument) {
  return !std::holds_alternative<Affine>(argument) &&
         !std::holds_alternative<Assignment>(argument) &&
         !std::holds_alternative<Condition>(argument);
}

}  // namespace hullcheck
