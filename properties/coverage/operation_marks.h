// The degenerate cases that each operation has of its own.
#pragma once

#include <span>
#include <string_view>

#include "coverage/marks.h"

namespace hullcheck {

/// With the name of an operation, it is the mark that each request for that has.
inline constexpr std::string_view operation_mark = "operation=";

/// Such as `contains: at-a-vertex`. The outermost operation takes the sets `taken`, and gives
/// `result` if it gives one.
Marks operation_marks_of(const Request& request, std::span<const oracle::Set> taken,
                         const oracle::Set& result);

Marks feasible_operation_marks(const Promise& promise);

}  // namespace hullcheck
