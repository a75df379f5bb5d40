// A set as a relation between two variables, as a TVPI domain keeps one for each pair. All of it is
// exact, for every kind of set.
#pragma once

#include <gmpxx.h>
#include <hull2d/polyhedron.h>

#include <cstdint>
#include <optional>

namespace hull2d {

enum class Axis : std::uint8_t { x, y };

struct Bounds {
  std::optional<mpq_class> low{};  ///< Nothing if there is no bound, or the set is empty.
  std::optional<mpq_class> high{};
  bool is_empty = false;
};

/// The least and the greatest value of one variable, in O(log n).
Bounds bounds(const Polyhedron& p, Axis axis);

/// With that variable free, and the other within its bounds, in O(log n).
Polyhedron forget(const Polyhedron& p, Axis axis);

/// x and y change places, in O(n).
Polyhedron transpose(const Polyhedron& p);

/// All (x, z) with (x, y) in `p` and (y, z) in `q` for some y, in O(n).
Polyhedron compose(const Polyhedron& p, const Polyhedron& q);

/// The hull of the integer points of `p`. For coefficients of d digits it finds O(n·d) points in
/// O(n·d + d²) operations, and sorts them.
Polyhedron integer_hull(const Polyhedron& p);

}  // namespace hull2d
