// What can be seen in a request on polygons, such as `iou: shared-edge`.
#pragma once

#include "families/family.h"

namespace hullcheck {

Names situations_in(const Seen& seen);

/// Those of this operation that the promise does not plainly rule out.
Names situations_for(const Signature& signature, const Promise& promise);

}  // namespace hullcheck
