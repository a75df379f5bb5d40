// The inputs of the benchmarks. Each is seeded, so every run has the same.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "model/request.h"

namespace hullcheck::bench {

/// Any two kinds in any position, shuffled, with vertices and normals of at most 20.
std::vector<Pair> mixed_kinds(std::size_t count);

/// Overlapping polygons of `rows` shuffled rows each, tangent to two circles. Their vertices are
/// fractions. The coefficients have `bits` bits or, if that is 0, as few as keep every row needed.
std::vector<Pair> polygons(std::size_t count, std::size_t rows, unsigned bits = 0);

/// Small lattice polygons of `rows` rows. Both of a pair are sent through one random affine map
/// whose entries have `bits` bits.
std::vector<Pair> mapped_polygons(std::size_t count, std::size_t rows, unsigned bits);

/// Polygons tangent to two circles, whose coefficients are the very values of doubles.
std::vector<Pair> double_polygons(std::size_t count, std::size_t rows);

/// Two triangles, each written with `rows` rows, nearly all of them tangent at a vertex.
Pair redundant(std::size_t rows);

/// Two operands of that many points each, all on one line.
Request collinear(std::size_t points);

struct Workload {
  std::string name;
  std::function<std::vector<Pair>()> make;
  /// PPL and cddlib grow at least quadratically, and CGAL takes only polygons.
  std::vector<std::string> peers;
  int cold_goal;
  int warm_goal;
};

/// Each has over 10,000 rows or, for wide numbers, thousands: too many for a branch predictor.
std::vector<Workload> workloads();

}  // namespace hullcheck::bench
