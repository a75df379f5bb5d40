// How far off an answer is, exactly.
#pragma once

#include <oracle/distance.h>
#include <oracle/oracle.h>

#include <optional>
#include <span>
#include <string>

namespace oracle {

struct Excess {
  Point point;
  Distance distance;
};

/// The point of `inner` that is furthest from `outer`, unless all are inside, in O(n log n). If
/// there is no bound on the distance, it is any point outside.
std::optional<Excess> furthest_outside(const Set& inner, const Set& outer);

/// The greatest magnitude of a coordinate of a vertex, and at least `least`. A set that holds a
/// line counts with the points of its edges whose coordinates are least.
mpq_class extent(std::span<const Set> sets, const mpq_class& least = 1);

/// The centres of the squares that fit into `set`, whose sides are twice `slack`.
Set core_of(const Set& set, const mpq_class& slack);

/// A point at which `ring` fails to go once round `hull`, the hull of its points, either way.
/// With some `slack`, an edge may cut into the hull as long as no square of twice that side, with
/// its centre on the edge, fits inside; and the ring may go back by no more than that side.
std::optional<Point> ring_witness(const std::vector<Point>& ring, const Set& hull,
                                  const mpq_class& slack);

}  // namespace oracle
