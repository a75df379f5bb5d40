// Convex polygons, as rings or as rotated boxes.
#pragma once

#include "families/family.h"

namespace hullcheck {

std::shared_ptr<const Family> family_of_polygons(const Promise& promise, Taker taker,
                                                 Signatures operations);

}  // namespace hullcheck
