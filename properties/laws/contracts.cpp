// The results that only our library promises: a certain widening, and a close rounding.
#include <algorithm>

#include "laws/steps.h"

namespace hullcheck {
namespace {

/// Halbwachs's definition: the rows of `previous` that `joined` satisfies, and those of `joined`
/// that can take the place of one of them.
Rows standard_widening(const oracle::Set& previous, const oracle::Set& joined) {
  if (previous.kind() == Kind::empty) return joined.rows();
  Rows kept;
  std::ranges::copy_if(previous.rows(), std::back_inserter(kept),
                       [&](const Row& row) { return !joined.point_outside(row); });
  // With an interior, nothing but itself can take a row's place.
  for (std::size_t i = 0; previous.dimension() < 2 && i < previous.rows().size(); ++i) {
    Rows swapped = previous.rows();
    for (const Row& row : joined.rows()) {
      swapped[i] = row;
      if (oracle::Set(swapped) == previous) kept.push_back(row);
    }
  }
  return kept;
}

}  // namespace

oracle::Set widened(const oracle::Set& previous, const oracle::Set& next, const Rows& thresholds) {
  const oracle::Set joined = oracle::Set::hull(std::array{previous, next});
  Rows rows = standard_widening(previous, joined);
  std::ranges::copy_if(thresholds, std::back_inserter(rows),
                       [&](const Row& row) { return !joined.point_outside(row); });
  return oracle::Set(rows);
}

std::optional<std::string> flaw_in_rounding(const oracle::Set& set, const Rows& rows,
                                            std::size_t bits) {
  const oracle::Set rounded(rows);
  if (rounded.rows() != rows) return "is not canonical";
  if (bit_width(set.rows()) <= bits)
    return rounded == set ? std::nullopt : std::optional("changes a set that fits");
  if (bit_width(rows) > bits) return "has too wide a row";
  if (!rounded.includes(set)) return "loses a point";
  if (std::ranges::any_of(rows, [&](const Row& row) {
        return !set.point_outside({row.a, row.b, row.c - 1});
      }))
    return "has a loose row";
  // The two factors are those of the contract in <hull2d/analysis.h>.
  constexpr int room_factor = 8;
  constexpr int error_factor = 32;
  const mpq_class extent = oracle::extent({&set, 1});
  const mpz_class range = mpz_class(1) << bits;
  if (set.rays().empty() && extent <= range - 1 && !rounded.rays().empty()) return "is not bounded";
  if (set.kind() != Kind::polygon || room_factor * (extent + 1) > range) return std::nullopt;
  const mpq_class most = error_factor * (extent + 1) * (extent + 1) / range;
  const std::optional<oracle::Excess> added = oracle::furthest_outside(rounded, set);
  return added && oracle::Distance{most * most} < added->distance ? std::optional("adds too much")
                                                                  : std::nullopt;
}

}  // namespace hullcheck
