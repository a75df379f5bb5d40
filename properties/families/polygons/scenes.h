// Two convex shapes, and how they lie to each other, as programs come by them.
#pragma once

#include <hullcheck/promise.h>

#include "real_data/figures.h"

namespace hullcheck {

/// The hull of each cloud is an operand. `point` is for a question about the first.
struct Scene {
  std::array<Cloud, 2> clouds;
  Xy point;
};

/// In whole numbers where the relation allows, so that it holds exactly.
Scene any_scene(Random& random);

/// In pixels, a unit square or a map, or after arithmetic in such `numbers`.
void place(Scene& scene, Numbers numbers, const Range& range, Random& random);

/// A few last places off, or by a small share of `size`.
double nearly(double value, double size, Numbers numbers, Random& random);

/// Moves some vertices of one operand, and the point, to nearly where they were.
void blur(Scene& scene, Numbers numbers, Random& random);

/// The greatest magnitude of a coordinate.
double largest_in(const Scene& scene);
void change_points(Scene& scene, const std::function<Xy(const Xy&)>& change);

}  // namespace hullcheck
