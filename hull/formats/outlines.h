// Whether a shape that is given by its outline is the hull of its points.
#pragma once

#include <hull2d/generators.h>

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

namespace hull2d::formats {

struct Outlines {
  /// The first point of each ring or line string.
  std::vector<std::size_t> starts{};
  bool has_curves = false;  ///< There is a line string, which need not be closed.
  bool has_several_lists = false;
  bool may_be_one = false;  ///< The points come in an order, which may be that of a ring.
};

/// Whether the points go once round their hull, either way, or are all on one line.
bool is_convex_ring(std::span<const Point> points);

/// Whether the hull of `points` is more than the shape with these outlines.
bool is_less_than_its_hull(std::span<const Point> points, const Outlines& outlines);

inline constexpr std::string_view not_convex =
    "this shape has a dent, a hole or several parts, so it may stand for itself or for its hull; "
    "only convex sets are read, so pass it through hull2d hull first";

}  // namespace hull2d::formats
