// One list of points, on a line of plain numbers. docs/candidates.md describes the protocol.
#pragma once

#include "families/family.h"

namespace hullcheck {

std::shared_ptr<const Family> family_of_points(const Promise& promise, Taker taker,
                                               Signatures operations);

}  // namespace hullcheck
