// The part of the plane that a picture shows. It has as many digits as the picture needs, so that
// neither huge nor tiny coordinates lose anything.
#pragma once

#include <gmpxx.h>

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "drawing/picture.h"

namespace hull2d::drawing {

struct Range {
  mpq_class low;
  mpq_class high;

  /// From 0 at `low` to 1 at `high`.
  [[nodiscard]] double fraction(const mpq_class& value) const {
    return mpq_class((value - low) / (high - low)).get_d();
  }
};

struct View {
  Range x;
  Range y;
  /// The binary places to which a point is worth knowing. The four ends have no more.
  std::size_t places = 0;
};

/// Every vertex and mark, and a piece of every line, lies well inside the view. Both axes have the
/// same scale unless that would flatten the picture.
View choose_view(std::span<const Panel> panels);

struct Tick {
  double fraction;
  std::string label;
  bool is_zero;
};

struct Ruler {
  std::string title;  ///< The variable, less an offset if the ticks would need too many digits.
  std::vector<Tick> ticks;
};

Ruler choose_ticks(const Range& range, std::string_view variable);

}  // namespace hull2d::drawing
