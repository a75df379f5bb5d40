#include "rows/enumeration.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <stdexcept>
#include <string>

namespace hullcheck {
namespace {

/// Beyond this, the pairs would take a core years.
constexpr double most_systems = 200'000;
/// From here on, the single rows alone are more than that.
constexpr std::uint64_t hopeless_bound = 40;

/// The distinct half-planes, by the direction of their normal.
using Directions = std::map<std::pair<int, int>, Rows>;

Directions half_planes(int bound) {
  Directions all;
  for (int a = -bound; a <= bound; ++a) {
    for (int b = -bound; b <= bound; ++b) {
      const int common = std::gcd(a, b);
      for (int c = -bound; c <= bound && common != 0; ++c) {
        if (std::gcd(common, c) == 1) all[{a / common, b / common}].push_back({a, b, c});
      }
    }
  }
  return all;
}

/// The ways to take at most one row for each direction, which bounds the number of sets.
double count_systems(const Directions& directions, std::size_t max_rows) {
  std::vector<double> with_rows(std::min<std::size_t>({max_rows, directions.size(), 20}) + 1);
  with_rows[0] = 1;
  for (const auto& [direction, rows] : directions) {
    for (std::size_t k = with_rows.size() - 1; k > 0; --k) {
      with_rows[k] += with_rows[k - 1] * static_cast<double>(rows.size());
    }
  }
  return std::accumulate(with_rows.begin(), with_rows.end(), 0.0);
}

std::string sorting_key(const Rows& rows) {
  std::string key;
  const oracle::Set set(rows);
  for (const auto& [a, b, c] : set.rows()) {
    key += a.get_str() + ' ' + b.get_str() + ' ' + c.get_str() + ' ';
  }
  return key;
}

[[noreturn]] void refuse(std::uint64_t bound, const Directions& directions) {
  std::size_t fitting = 0;
  while (!directions.empty() && count_systems(directions, fitting + 1) <= most_systems) ++fitting;
  throw std::invalid_argument(fmt::format(
      "--bound {} gives over {} systems of rows, which is too many to check in pairs; {}", bound,
      most_systems,
      fitting > 0 ? fmt::format("--max-rows {} makes it fit", fitting) : "choose a smaller bound"));
}

}  // namespace

std::vector<Rows> enumerate_sets(std::uint64_t bound, std::optional<std::size_t> max_rows) {
  if (bound >= hopeless_bound) refuse(bound, {});
  const Directions directions = half_planes(static_cast<int>(bound));
  const std::size_t most = max_rows.value_or(directions.size());
  if (count_systems(directions, most) > most_systems) refuse(bound, directions);

  Rows choices;
  if (bound > 0) choices.push_back({0, 0, -1});
  for (const auto& [direction, rows] : directions) {
    choices.insert(choices.end(), rows.begin(), rows.end());
  }
  // Breadth first, so each set is first met with the fewest rows.
  std::vector<Rows> sets{Rows{}};
  std::set<std::string> seen{sorting_key({})};
  for (std::size_t i = 0; i < sets.size() && sets[i].size() < most; ++i) {
    for (const Row& row : choices) {
      Rows more = sets[i];
      more.push_back(row);
      if (seen.insert(sorting_key(more)).second) sets.push_back(std::move(more));
    }
  }
  return sets;
}

}  // namespace hullcheck
