// The results that only our library promises: a certain widening, and close approximations.
#include <oracle/operations.h>

#include <algorithm>
#include <bit>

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

/// The fewest rows that a subset other than the empty one can have.
std::size_t fewest_rows_inside(const oracle::Set& set) {
  if (set.dimension() < 2) return set.rows().size();
  if (set.kind() == Kind::polygon || set.kind() == Kind::half_strip) return 3;
  return std::min<std::size_t>(set.rows().size(), 2);
}

/// For two polygons. docs/algorithm.md states both bounds.
std::optional<std::string> flaw_in_accuracy(const oracle::Set& set, const oracle::Set& result,
                                            std::size_t most) {
  constexpr int area_factor = 48;
  constexpr std::size_t spare_bits = 24;
  const mpq_class own = area(set).value_or(0);
  const mpq_class ratio = area(result).value_or(0) / own;
  if (ratio == 0 ||
      std::max<mpq_class>(ratio, 1 / ratio) > 1 + mpq_class(area_factor) / most / most)
    return "is too far off in its area";
  const auto side = [&](int a, int b) -> mpq_class {
    return set.maximum(a, b).value_or(0) + set.maximum(-a, -b).value_or(0);
  };
  const mpq_class length = std::max(side(1, 0), side(0, 1));
  const mpq_class steps = std::max<mpq_class>(length, 1) * length / own;
  const std::size_t needed = 2 * static_cast<std::size_t>(std::bit_width(most)) + spare_bits +
                             bits_in(mpz_class(steps)) +
                             bits_in(mpz_class(oracle::extent({&set, 1})));
  return bit_width(result.rows()) > needed ? std::optional("has too wide a row") : std::nullopt;
}

}  // namespace

std::optional<std::string> flaw_in_simplification(const oracle::Set& set, const Rows& rows,
                                                  const Step& step) {
  constexpr std::size_t word_bits = 62;
  const std::size_t most = std::get<MostRows>(step.argument).count;
  const bool is_inward = step.operation == law::simplify_inward;
  const oracle::Set result(rows);
  if (result.rows() != rows) return "is not canonical";
  if (set.rows().size() <= most && bit_width(set.rows()) <= word_bits)
    return result == set ? std::nullopt : std::optional("changes a set that fits");
  if (is_inward ? !set.includes(result) : !result.includes(set))
    return is_inward ? "adds a point" : "loses a point";
  if (is_inward && result.kind() == Kind::empty) {
    return most < fewest_rows_inside(set) || result == set ? std::nullopt
                                                           : std::optional("is empty");
  }
  if (rows.size() > most) return "has too many rows";
  const bool keeps_its_rays =
      set.rays().empty() ? most >= 3 : set.dimension() == 2 && most >= fewest_rows_inside(set);
  if (keeps_its_rays && (escaping_direction(result, set) || escaping_direction(set, result)))
    return "has other rays";
  return set.kind() == Kind::polygon && most >= 3 ? flaw_in_accuracy(set, result, most)
                                                  : std::nullopt;
}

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
