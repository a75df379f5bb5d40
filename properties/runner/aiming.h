// Cases for the situations that chance has not brought.
#pragma once

#include <cstdint>
#include <vector>

#include "coverage/marks.h"
#include "coverage/operation_marks.h"
#include "coverage/situations.h"
#include "generators/schedule.h"
#include "operations/truth.h"

namespace hullcheck {

struct AimedCases {
  std::vector<Input> inputs;  ///< The smaller first.
  /// Wanted situations for which no attempt gave a case within the promise.
  Situations unbuilt;

  /// Adds each case again with its operands exchanged, since a fault may show in one order only.
  /// Now the larger come first: they are the rarest, and a run may not have room for all.
  void add_exchanged();
};

/// Cases that meet the `wanted` situations between them. Each is planned for one, and takes on its
/// other axes the values that meet most others.
AimedCases aim_at(Situations wanted, std::uint64_t seed, const Promise& promise);

/// Cases of real data, or for operations, for as many of the `wanted` marks as chance brings in a
/// few thousand draws. Those leave `wanted`.
std::vector<Generated> aim_at(Marks& wanted, std::uint64_t seed, const Promise& promise);

Marks operation_marks_of(const Truth& truth);

}  // namespace hullcheck
