#include "checks/library.h"

#include "paper/hull.h"

namespace hullcheck {

Library Library::real() {
  return {
      .build = hull2d::formats::build,
      .hull = [](const Polyhedron& p, const Polyhedron& q,
                 Engine engine) { return hull2d::hull(p, q, engine); },
      .hull_of_all = [](std::span<const Polyhedron> operands,
                        Engine engine) { return hull2d::hull(operands, engine); },
      .intersect = hull2d::intersect,
      .includes = hull2d::includes,
      .equal = std::equal_to<>(),
      .hash = std::hash<Polyhedron>(),
      .contains = hull2d::contains,
      .maximize = hull2d::maximize,
      .generators = &Polyhedron::generators,
      .from_doubles = hull2d::Inequality::from_doubles,
      .write = hull2d::formats::write,
      .trace =
          [](Inequalities e1, Inequalities e2) {
            hull2d::paper::Trace steps;
            hull2d::paper::hull(e1, e2, &steps);
            return steps;
          },
  };
}

}  // namespace hullcheck
