#pragma once

#include <hull2d/polyhedron.h>

namespace hull2d::fast {

/// The hull of two polyhedra that are not empty, in one pass over their rows.
Polyhedron hull(const Polyhedron& p, const Polyhedron& q);

}  // namespace hull2d::fast
