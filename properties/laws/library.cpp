#include "laws/library.h"

namespace hullcheck {

Library Library::real() {
  return {
      .build = hull2d::formats::build,
      .hull = [](const Polyhedron& p, const Polyhedron& q,
                 Engine engine) { return hull2d::hull(p, q, engine); },
      .hull_of_all = [](std::span<const Polyhedron> operands,
                        Engine engine) { return hull2d::hull(operands, engine); },
      .rows = [](const Polyhedron& p) { return hull2d::formats::Rows(p.inequalities()); },
      .intersect = hull2d::intersect,
      .includes = hull2d::includes,
      .equal = std::equal_to<>(),
      .hash = std::hash<Polyhedron>(),
      .contains = hull2d::contains,
      .maximize = [](const Polyhedron& p, const auto& a,
                     const auto& b) { return hull2d::maximize(p, a, b); },
      .generators = &Polyhedron::generators,
      .extreme_doubles = [](auto points) { return hull2d::extreme_points(points); },
      .extreme_words = [](auto points) { return hull2d::extreme_points(points); },
      .from_double_points = [](auto points) { return Polyhedron::from_points(points); },
      .from_word_points = [](auto points) { return Polyhedron::from_points(points); },
      .sum = [](const Polyhedron& p, const Polyhedron& q) { return minkowski_sum(p, q); },
      .sum_of_all = [](auto operands) { return hull2d::minkowski_sum(operands); },
      .difference = hull2d::minkowski_difference,
      .area = hull2d::area,
      .simplify_outward = hull2d::simplify_outward,
      .simplify_inward = hull2d::simplify_inward,
      .image = hull2d::image,
      .preimage = hull2d::preimage,
      .widen = hull2d::widen,
      .round_outward = hull2d::round_outward,
      .is_union_convex = hull2d::is_union_convex,
      .incidence = hull2d::incidence,
      .integer_hull = hull2d::integer_hull,
      .compose = hull2d::compose,
      .forget = hull2d::forget,
      .transpose = hull2d::transpose,
      .bounds = hull2d::bounds,
      .from_doubles = hull2d::Inequality::from_doubles,
      .write = hull2d::formats::write,
      .trace = hull2d::paper::traced_hull,
  };
}

}  // namespace hullcheck
