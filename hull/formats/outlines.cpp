#include "formats/outlines.h"

#include <algorithm>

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

}  // namespace

bool is_convex_ring(std::span<const Point> points) {
  const std::vector<Point> steps = steps_of(points);
  if (is_flat(steps)) return true;
  const auto goes_up = [](const Point& step) { return step.y > 0 || (step.y == 0 && step.x > 0); };
  int way = 0;
  int reversals = 0;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Point& next = steps[(i + 1) % steps.size()];
    const int turn = turn_of(steps[i], next);
    const bool reverses = goes_up(steps[i]) != goes_up(next);
    if (turn * way < 0 || (turn == 0 && reverses)) return false;
    if (turn != 0) way = turn;
    reversals += reverses ? 1 : 0;
  }
  return reversals == 2;
}

bool is_less_than_its_hull(std::span<const Point> points, const Outlines& outlines) {
  if (outlines.has_several_lists) return true;
  // A list that ends where it starts is an outline too.
  if (outlines.starts.empty())
    return outlines.may_be_one && points.size() > 3 && points.front() == points.back() &&
           !is_convex_ring(points);
  if (outlines.starts != std::vector<std::size_t>{0}) return true;
  const bool is_open = outlines.has_curves && points.front() != points.back();
  return is_open ? !is_flat(steps_of(points)) : !is_convex_ring(points);
}

}  // namespace hull2d::formats
