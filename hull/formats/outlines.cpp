#include "formats/outlines.h"

#include <hull2d/extreme_points.h>

#include <algorithm>
#include <cstdlib>
#include <set>

namespace hull2d::formats {
namespace {

/// The steps from each point to the next one that differs, and back to the first.
std::vector<Point> steps_of(std::span<const Point> points) {
  std::vector<Point> steps;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Point& next = points[(i + 1) % points.size()];
    if (next != points[i]) steps.push_back({next.x - points[i].x, next.y - points[i].y});
  }
  return steps;
}

int turn_of(const Point& in, const Point& out) { return sgn(in.x * out.y - in.y * out.x); }

bool is_flat(const std::vector<Point>& steps) {
  return std::ranges::all_of(steps,
                             [&](const Point& step) { return turn_of(steps[0], step) == 0; });
}

/// How the direction changes on a way that comes back to its start.
struct Turning {
  bool goes_round_once = false;  ///< In all, and without going straight back.
  bool goes_both_ways = false;
};

Turning turning_of(const std::vector<Point>& steps) {
  const auto goes_up = [](const Point& step) { return step.y > 0 || (step.y == 0 && step.x > 0); };
  std::set<int> ways;
  int half_turns = 0;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Point& next = steps[(i + 1) % steps.size()];
    const int turn = turn_of(steps[i], next);
    const bool reverses = goes_up(steps[i]) != goes_up(next);
    if (turn == 0 && reverses) return {};
    if (turn != 0) ways.insert(turn);
    if (reverses) half_turns += turn;
  }
  return {std::abs(half_turns) == 2, ways.size() == 2};
}

bool meets_its_vertices_in_order(std::span<const Point> points) {
  std::vector<std::size_t> places = extreme_points(points);
  std::ranges::rotate(places, std::ranges::min_element(places));
  const std::span others = std::span(places).subspan(1);
  return std::ranges::is_sorted(others) || std::ranges::is_sorted(others, std::greater());
}

/// Whether the order of a plain list is that of an outline with a dent.
bool traces_a_dent(std::span<const Point> points) {
  if (points.size() > 3 && points.front() == points.back()) return !is_convex_ring(points);
  // Fewer points often have such an order by chance, and four always do.
  constexpr std::size_t fewest_that_tell = 6;
  if (points.size() < fewest_that_tell || !meets_its_vertices_in_order(points)) return false;
  const Turning turning = turning_of(steps_of(points));
  return turning.goes_round_once && turning.goes_both_ways;
}

}  // namespace

bool is_convex_ring(std::span<const Point> points) {
  const std::vector<Point> steps = steps_of(points);
  const Turning turning = turning_of(steps);
  return is_flat(steps) || (turning.goes_round_once && !turning.goes_both_ways);
}

bool is_less_than_its_hull(std::span<const Point> points, const Outlines& outlines) {
  if (outlines.has_several_lists) return true;
  if (outlines.starts.empty()) return outlines.may_be_one && traces_a_dent(points);
  if (outlines.starts != std::vector<std::size_t>{0}) return true;
  const bool is_open = outlines.has_curves && points.front() != points.back();
  return is_open ? !is_flat(steps_of(points)) : !is_convex_ring(points);
}

}  // namespace hull2d::formats
