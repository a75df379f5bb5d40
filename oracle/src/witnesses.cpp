#include <oracle/oracle.h>

#include <algorithm>

#include "kernel.h"

namespace oracle {
namespace {

/// In two dimensions a set needs one row for each edge, and no other.
std::optional<std::size_t> row_without_an_edge(const Rows& rows, const Rows& edges) {
  std::vector<bool> taken(edges.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Row& row = rows[i];
    if (row.a == 0 && row.b == 0) return i;
    const auto edge = std::lower_bound(edges.begin(), edges.end(), row, direction_less);
    if (edge == edges.end() || direction_less(row, *edge) || row.c * edge->a != edge->c * row.a ||
        row.c * edge->b != edge->c * row.b) {
      return i;
    }
    const auto index = static_cast<std::size_t>(edge - edges.begin());
    if (taken[index]) return i;
    taken[index] = true;
  }
  return std::nullopt;
}

/// Among the rows of a set without an interior there are at most four that give it alone (three,
/// by Helly's theorem, if it is empty). So one of any five rows can go.
std::optional<std::size_t> row_that_can_go(const Rows& rows, const Set& claimed) {
  for (std::size_t i = 0; i < std::min<std::size_t>(rows.size(), 5); ++i) {
    Rows others = rows;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
    if (Set(others) == claimed) return i;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Point> containment_witness(std::span<const Set> operands, const Description& claim) {
  const Rows* const written = std::get_if<Rows>(&claim);
  const Rows derived = written != nullptr ? Rows() : Set::of(claim).rows();
  for (const Set& operand : operands) {
    if (auto point = operand.point_outside(written != nullptr ? *written : derived)) return point;
  }
  return std::nullopt;
}

std::optional<Point> minimality_witness(const Set& truth, const Set& claimed) {
  return claimed.point_outside(truth.rows());
}

std::optional<std::size_t> redundancy_witness(const Rows& rows, const Set& claimed) {
  return claimed.dimension() == 2 ? row_without_an_edge(rows, claimed.rows())
                                  : row_that_can_go(rows, claimed);
}

}  // namespace oracle
