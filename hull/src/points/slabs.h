// Throws away the inner points of a large cloud, whatever its shape, with one look into a table.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "points/sorting.h"

namespace hull2d::points {

/// The hull of a sample, cut into upright slabs. Each keeps a range of heights that is inside the
/// hull all across it. A point's *place* is (x - left)·scale, whose whole part names its slab. Its
/// *height* is y - slope·x, which lays a slanted cloud flat. Neither changes what is convex.
///
/// The range of a slab comes from four points on the hull: on its floor and on its roof, a quarter
/// of a slab beyond either side. A point in the range has one of them in each of its four open
/// quadrants, and so is strictly inside their hull. It remains to bound the errors.
///
/// Let u = 2^-53, let X and Y bound the coordinates of the sample, and let V = Y + |slope|·X. A
/// place is off by u·X·scale if whole numbers are rounded to doubles, which is at most 2^-13, and
/// by a few u of the number of slabs. Both are far below a quarter. A height in the sample is off
/// by under 4u·V, one between two of those by under 8u·V more, and one that is in a range by under
/// 8u·V. So a margin of 32u·V is enough, with 2^-1000 for underflows. Below 2^500 nothing
/// overflows, and a fused multiply-add only removes a rounding.
struct Slabs {
  struct alignas(2 * sizeof(double)) Range {
    double floor = HUGE_VAL;
    double roof = -HUGE_VAL;
  };

  /// `corners` go counter-clockwise from the least. Without room for the bounds, it holds nothing.
  Slabs(std::span<const Xy<double>> corners, std::size_t count);

  /// A NaN or an infinity is never held: the first and the last slab are empty.
  [[nodiscard]] bool holds(double x, double y) const {
    const double place = std::min(std::max(0.0, (x - left) * scale), last);
    const Range& range = ranges[static_cast<std::size_t>(static_cast<int>(place))];
    const double height = y - slope * x;
    return std::min(height - range.floor, range.roof - height) > 0;
  }

  /// Writes the points from `first` on that it does not hold, and returns where they end.
  template <class Number>
  Indexed<Number>* keep_outer(std::span<const Xy<Number>> points, std::size_t first,
                              Indexed<Number>* kept) const {
    for (std::size_t i = first; i < points.size(); ++i) {
      if (!holds(static_cast<double>(points[i][0]), static_cast<double>(points[i][1])))
        *kept++ = {points[i], i};
    }
    return kept;
  }

  /// The same for all points, four at a time where the processor has AVX2.
  Indexed<double>* keep_outer_in_lanes(std::span<const Xy<double>> points,
                                       Indexed<double>* kept) const;

  double left = 0;
  double scale = 0;
  double slope = 0;
  double last = 0;  ///< The place of the last slab.
  std::vector<Range> ranges{Range{}};
};

}  // namespace hull2d::points
