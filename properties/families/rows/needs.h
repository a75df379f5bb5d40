// Which traits can go together.
#pragma once

#include <hullcheck/promise.h>

#include "families/axes.h"

namespace hullcheck {

/// What an operand must be like to have some traits.
struct Needs {
  Kinds kinds = any_kind;
  Size least_size = Size::minimal;
  Size most_size = Size::over_1024;
  Size least_written = Size::minimal;
  Size most_written = Size::over_1024;

  static Needs of(Trait trait, const Promise& promise);
  [[nodiscard]] Needs operator&(const Needs& other) const;
  [[nodiscard]] bool can_be_met(const Promise& promise) const;
};

}  // namespace hullcheck
