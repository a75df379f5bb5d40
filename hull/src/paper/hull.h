#pragma once

#include <hull2d/polyhedron.h>

#include <span>
#include <vector>

#include "paper/trace.h"

namespace hull2d::paper {

/// The paper's `hull`. Each operand is satisfiable, non-redundant and sorted by angle, starting
/// anywhere, and so is the result. `observer`, if given, is told every step.
std::vector<Inequality> hull(std::span<const Inequality> e1, std::span<const Inequality> e2,
                             Trace* observer = nullptr);

/// The hull of two polyhedra that are not empty.
Polyhedron hull(const Polyhedron& p, const Polyhedron& q);

}  // namespace hull2d::paper
