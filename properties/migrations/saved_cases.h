// Turns what earlier releases have saved into today's form, on reading.
#pragma once

#include "model/saved_case.h"

namespace hullcheck {

/// `saved`, as it was read from `source`, with what its release did not write.
SavedCase migrated(SavedCase saved, const hull2d::Source& source);

}  // namespace hullcheck
