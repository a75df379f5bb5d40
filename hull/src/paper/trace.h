#pragma once

#include <hull2d/generators.h>
#include <hull2d/inequality.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace hull2d::paper {

/// The sets that `extreme` returns. A ray is kept as the point of maximum norm 1 on it.
struct Extremes {
  std::vector<Point> points;
  std::vector<Point> rays;
};

/// One round of the loop at lines 46-62.
struct Edge {
  enum class Fate : std::uint8_t {
    first_end_in_box,   ///< Kept at line 50.
    second_end_in_box,  ///< Kept at line 50.
    one_dimensional,    ///< Kept at line 50 by m = 2 alone.
    point_in_box,       ///< Kept at line 54.
    misses_box,         ///< Dropped without running the inner loop.
    no_point_in_box,    ///< Dropped after the inner loop.
  };

  Point from;
  Point to;
  Inequality row;
  Fate fate = Fate::misses_box;
  std::optional<Point> found;     ///< The q_j of line 54.
  std::optional<Inequality> cap;  ///< From line 58 or 59.

  static bool keeps(Fate end) { return end <= Fate::point_in_box; }
  [[nodiscard]] bool kept() const { return keeps(fate); }
};

/// Each intermediate value of one run, under the paper's name for it.
struct Trace {
  int exit_line = 0;  ///< 27, 38 or 63.
  std::array<Extremes, 2> operands;
  Extremes joined;  ///< P and R.
  mpq_class s;
  std::vector<Point> q;  ///< Q, as a set.
  std::optional<Point> pivot;
  std::vector<Point> sorted;  ///< q_0 to q_(n-1).
  std::vector<Edge> edges;
  std::vector<Inequality> result;  ///< In the order of adding.

  std::size_t comparisons = 0;  ///< In sorting and scanning.
  std::size_t inner_steps = 0;  ///< Rounds of the loop at lines 52-56.
};

/// Runs the paper's `hull`. Each operand is satisfiable, non-redundant and sorted by angle,
/// starting anywhere, and so is the result.
Trace traced_hull(std::span<const Inequality> e1, std::span<const Inequality> e2);

}  // namespace hull2d::paper
