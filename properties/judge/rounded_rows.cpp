#include "judge/rounded_rows.h"

#include <algorithm>
#include <limits>
#include <map>
#include <set>

#include "model/floating.h"

namespace hullcheck {
namespace {

/// A row whose larger coefficient is ±1.
struct ScaledRow {
  explicit ScaledRow(const Row& row) {
    const mpq_class larger = std::max<mpz_class>({abs(row.a), abs(row.b), 1});
    a = row.a / larger;
    b = row.b / larger;
    c = row.c / larger;
  }

  /// Rows that are close have keys that are close.
  [[nodiscard]] double key() const { return a.get_d() + 2 * b.get_d(); }

  [[nodiscard]] bool is_close_to(const ScaledRow& truth, const mpq_class& error) const {
    return abs(a - truth.a) <= error && abs(b - truth.b) <= error &&
           abs(c - truth.c) <= error * abs(truth.c);
  }

  mpq_class a;
  mpq_class b;
  mpq_class c;
};

}  // namespace

Unrounded unrounded(const Rows& written, const Rows& truth, Numbers numbers,
                    const mpq_class& tolerance) {
  // A row may have been divided by its length before each number was rounded.
  constexpr int roundings = 8;
  const mpq_class error =
      std::min<mpq_class>(tolerance, mpq_class(roundings) >> float_type(numbers).precision);
  // A key sums three errors, and has its own.
  const double window = 4 * (error.get_d() + std::numeric_limits<double>::epsilon());
  std::multimap<double, std::size_t> by_key;
  for (std::size_t i = 0; i < truth.size(); ++i) by_key.emplace(ScaledRow(truth[i]).key(), i);

  Unrounded result;
  std::set<std::size_t> meant;
  for (const Row& row : written) {
    const ScaledRow scaled(row);
    bool is_a_true_one = false;
    const auto end = by_key.upper_bound(scaled.key() + window);
    for (auto at = by_key.lower_bound(scaled.key() - window); at != end; ++at) {
      if (!scaled.is_close_to(ScaledRow(truth[at->second]), error)) continue;
      is_a_true_one = true;
      meant.insert(at->second);
    }
    if (!is_a_true_one) result.rows.push_back(row);
  }
  result.are_just_the_true_ones =
      result.rows.empty() && meant.size() == truth.size() && written.size() <= truth.size();
  for (const std::size_t i : meant) result.rows.push_back(truth[i]);
  return result;
}

std::vector<Ray> unrounded(const std::vector<Ray>& written, const std::vector<Ray>& truth,
                           Numbers numbers, const mpq_class& tolerance) {
  const auto as_rows = [](const std::vector<Ray>& rays) {
    Rows rows;
    for (const auto& [x, y] : rays) rows.push_back({x, y, 0});
    return rows;
  };
  std::vector<Ray> meant;
  for (const Row& row : unrounded(as_rows(written), as_rows(truth), numbers, tolerance).rows)
    meant.push_back({row.a, row.b});
  return meant;
}

bool are_rounded_vertices(Points written, Points vertices, Numbers numbers) {
  for (Point& vertex : vertices) vertex = nearest(numbers, vertex);
  std::ranges::sort(vertices, point_less);
  std::ranges::sort(written, point_less);
  return written == vertices;
}

}  // namespace hullcheck
