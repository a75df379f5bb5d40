// The first half of a simplification: a set of fewer rows, whatever their width.
#pragma once

#include <hull2d/polyhedron.h>

#include <cstddef>

namespace hull2d::detail {

// For both, `set` is two-dimensional, and has more than `most` rows.

Polyhedron fewer_rows_around(const Polyhedron& set, std::size_t most);
/// `most` is at least 3 for a polygon, and otherwise at least 2. It may be flat, and then has too
/// many rows.
Polyhedron fewer_rows_inside(const Polyhedron& set, std::size_t most);

}  // namespace hull2d::detail
