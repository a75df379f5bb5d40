// Cases for the situations that chance has not brought.
#pragma once

#include <cstdint>
#include <vector>

#include "rows/trait_pairs.h"

namespace hullcheck {

struct AimedCases {
  std::vector<Input> inputs;  ///< The smaller first.
  /// Wanted situations for which no attempt gave a case within the promise.
  TraitPairs unbuilt;

  /// Adds each case again with its operands exchanged, since a fault may show in one order only.
  /// Now the larger come first: they are the rarest, and a run may not have room for all.
  void add_exchanged();
};

/// Cases that meet the `wanted` situations between them. Each is planned for one, and takes on its
/// other axes the values that meet most others.
AimedCases aim_at(TraitPairs wanted, std::uint64_t seed, const Promise& promise);

}  // namespace hullcheck
