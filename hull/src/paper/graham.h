// Lines 40-44 of the paper: the pivot, the sort and the scan.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "paper/spot.h"

namespace hull2d::paper {

/// The centre of a triangle of points of `q`, or nothing if they are all on one line.
/// `q` is a set of at least two points.
std::optional<Spot> interior_point(const std::vector<Spot>& q);

/// The set `q`, which is ordered by x and then y, sorted counter-clockwise around `pivot`, nearer
/// points first. The sequence starts at q's first point, a vertex, and leaves the pivot out.
std::vector<Spot> sort_around(const Spot& pivot, const std::vector<Spot>& q,
                              std::size_t& comparisons);

/// The indices of the hull's vertices in what `sort_around` returned.
std::vector<std::size_t> scan(const std::vector<Spot>& q, std::size_t& comparisons);

}  // namespace hull2d::paper
