// Sets of any kind, as rows or as generators, in JSON. docs/rows.md describes the protocol.
#pragma once

#include "families/family.h"

namespace hullcheck {

std::shared_ptr<const Family> family_of_rows(const Promise& promise, Taker taker);

}  // namespace hullcheck
