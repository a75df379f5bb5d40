// One point, as the value of an option.
#pragma once

#include <optional>

#include "formats/description.h"
#include "support/source.h"

namespace hull2d::formats {

struct TypedPoint {
  Point point;  ///< In the order in which it is written.
  std::optional<Names> names{};
};

/// Two coordinates: bare, in brackets, or each after its name, as in `width=8,height=1`.
TypedPoint read_point(const Source& source);

}  // namespace hull2d::formats
