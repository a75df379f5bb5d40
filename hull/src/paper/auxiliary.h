// The paper's Figure 1. Line numbers are the paper's; docs/algorithm.md lists the departures.
#pragma once

#include <hull2d/inequality.h>

#include <cstddef>
#include <span>
#include <vector>

#include "paper/spot.h"

namespace hull2d::paper {

/// Adds points to `v` and rays to `r` that give the set of `e`: one or more satisfiable,
/// non-redundant rows, which are sorted by angle, starting anywhere. Any may come more than once.
void extreme(std::span<const Inequality> e, std::vector<Spot>& v, std::vector<Spot>& r);

/// The row with `p1` and `p2` on its boundary, and the inside to the left of the way from p1 to p2.
Inequality connect(const Spot& p1, const Spot& p2);

bool saturates(const Spot& p, const Inequality& e);

bool in_box(const Fraction& s, const Spot& p);

/// Makes a set of `points`, ordered by x and then y.
void make_set(std::vector<Spot>& points, std::size_t& comparisons);

}  // namespace hull2d::paper
