#include "paper/graham.h"

#include <algorithm>

namespace hull2d::paper {
namespace {

/// A point, and whether it is before the pivot by x and then y. That halves the circle.
struct Spoke {
  const Spot* point;
  bool is_left;
};

bool comes_before(const Spot& pivot, const Spoke& u, const Spoke& v) {
  if (u.is_left != v.is_left) return v.is_left;
  const int turn = orientation(pivot, *u.point, *v.point);
  if (turn != 0) return turn > 0;
  return u.is_left ? is_less(*v.point, *u.point) : is_less(*u.point, *v.point);
}

}  // namespace

std::optional<Spot> interior_point(const std::vector<Spot>& q) {
  const Spot& first = q.front();
  const Spot& last = q.back();
  for (const Spot& third : q) {
    if (orientation(first, last, third) != 0) return Fraction{1, 3} * (first + last + third);
  }
  return std::nullopt;
}

std::vector<Spot> sort_around(const Spot& pivot, const std::vector<Spot>& q,
                              std::size_t& comparisons) {
  std::vector<Spoke> spokes;
  spokes.reserve(q.size());
  for (const Spot& point : q) {
    if (point != pivot) spokes.push_back({&point, is_less(point, pivot)});
  }
  std::sort(spokes.begin(), spokes.end(), [&](const Spoke& u, const Spoke& v) {
    ++comparisons;
    return comes_before(pivot, u, v);
  });
  const auto vertex = std::find_if(spokes.begin(), spokes.end(),
                                   [&](const Spoke& u) { return u.point == q.data(); });
  std::rotate(spokes.begin(), vertex, spokes.end());

  std::vector<Spot> sorted;
  sorted.reserve(spokes.size());
  for (const Spoke& u : spokes) sorted.push_back(*u.point);
  return sorted;
}

std::vector<std::size_t> scan(const std::vector<Spot>& q, std::size_t& comparisons) {
  std::vector<std::size_t> k;
  k.reserve(q.size() + 1);
  for (std::size_t i = 0; i <= q.size(); ++i) {
    while (k.size() >= 2) {
      ++comparisons;
      if (orientation(q[k[k.size() - 2]], q[k.back()], q[i % q.size()]) > 0) break;
      k.pop_back();
    }
    k.push_back(i);
  }
  k.pop_back();  // The round ended at q_0 again.
  return k;
}

}  // namespace hull2d::paper
