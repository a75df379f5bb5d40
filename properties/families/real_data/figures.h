// Points as a program lays them out, before any arithmetic has blurred them.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "families/random.h"

namespace hullcheck {

using Xy = std::array<double, 2>;
using Cloud = std::vector<Xy>;

/// A grid, a line, an outline with points on its edges, a curve, a scatter or the like, of about
/// `count` points and with coordinates of a few digits. Most are whole.
Cloud random_figure(std::size_t count, Random& random);

/// Points along a straight edge at any angle, at any places on it, as rounding leaves them.
Cloud measured_line(std::size_t count, Random& random);

/// From 0 up to 1, with all digits.
double random_fraction(Random& random);

}  // namespace hullcheck
