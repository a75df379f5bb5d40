// Lines 40-44 of the paper: the pivot, the sort and the scan.
#pragma once

#include <hull2d/generators.h>

#include <cstddef>
#include <optional>
#include <vector>

namespace hull2d::paper {

/// The centre of a triangle of points of `q`, or nothing if they are all on one line.
/// `q` is a set of at least two points.
std::optional<Point> interior_point(const std::vector<Point>& q);

/// The set `q`, which is ordered by x and then y, sorted counter-clockwise around `pivot`, nearer
/// points first. The sequence starts at q's first point, a vertex, and leaves the pivot out.
std::vector<Point> sort_around(const Point& pivot, const std::vector<Point>& q,
                               std::size_t& comparisons);

/// The indices of the hull's vertices in what `sort_around` returned.
std::vector<std::size_t> scan(const std::vector<Point>& q, std::size_t& comparisons);

}  // namespace hull2d::paper
