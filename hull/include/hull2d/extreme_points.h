#pragma once

#include <hull2d/generators.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace hull2d {

/// The indices of the vertices of the hull of `points`, counter-clockwise from the least by x and
/// then y, in O(n log n). Of points that are equal, one is named.
///
/// It is exact for all finite values, whatever the caller's compiler flags and floating-point
/// modes. Throws `std::invalid_argument` for a NaN or an infinity.
std::vector<std::size_t> extreme_points(std::span<const std::array<double, 2>> points);
std::vector<std::size_t> extreme_points(std::span<const std::array<std::int64_t, 2>> points);
/// The same for fractions. Of equal points, the first is named.
std::vector<std::size_t> extreme_points(std::span<const Point> points);

}  // namespace hull2d
