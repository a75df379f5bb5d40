// Vertices without their gcds, which for wide rows would take far longer than all the drawing.
#pragma once

#include <gmpxx.h>
#include <hull2d/polyhedron.h>

#include <vector>

namespace hull2d::drawing {

/// The point (x/w, y/w), where w > 0.
struct Corner {
  mpz_class x;
  mpz_class y;
  mpz_class w = 1;

  static Corner of(const Point& point);
  /// Rounded down to so many binary places.
  [[nodiscard]] Point rounded(std::size_t places) const;
};

/// Counter-clockwise, if the set is bounded. A flat set gives some twice.
std::vector<Corner> corners_of(const Polyhedron& set);

Corner nearest_on_boundary(const Inequality& row, const Corner& from);

}  // namespace hull2d::drawing
