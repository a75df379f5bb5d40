// How far a set reaches in a direction.
#pragma once

#include <algorithm>
#include <optional>

#include "core/angles.h"
#include "core/division.h"
#include "core/new_rows.h"

namespace hull2d::detail {

/// The rows of a set on either side of a direction: it is after `before`, and up to `row`.
template <Arithmetic A>
struct Support {
  const Inequality* before = nullptr;  ///< Both are null for the plane.
  const Inequality* row = nullptr;
  bool is_along_row = false;

  /// `next` is the index of the first row whose angle is not below that of `direction`.
  static Support at(RowView rows, std::size_t next, const Inequality& direction) {
    Support support = at(rows, next, false);
    support.is_along_row = !rows.empty() && compare_angles<A>(*support.row, direction) == 0;
    return support;
  }

  static Support at(RowView rows, std::size_t next, bool is_along_next) {
    if (rows.empty()) return {};
    return {next == 0 ? &rows.back() : &rows[next - 1],
            next == rows.size() ? &rows.front() : &rows[next], is_along_next};
  }

  /// In O(log n), for a set that is not empty.
  [[gnu::flatten]] static Support find(RowView rows, const Inequality& direction) {
    const auto next = std::partition_point(rows.begin(), rows.end(), [&](const Inequality& other) {
      return compare_angles<A>(other, direction) < 0;
    });
    return at(rows, static_cast<std::size_t>(next - rows.begin()), direction);
  }

  [[nodiscard]] bool has_corner() const { return row != nullptr && turn<A>(*before, *row) > 0; }

  /// The sign of how far the set reaches beyond `limit`, which is a row in that direction.
  [[nodiscard]] int beyond(const Inequality& limit) const {
    if (is_along_row) return compare_offsets<A>(*row, limit);
    return has_corner() ? A::side(*before, *row, limit) : 1;
  }

  /// The row in that direction that touches the set, unless the set has no bound there.
  [[nodiscard]] std::optional<Inequality> touching(const Inequality& direction) const {
    if (is_along_row) return *row;
    if (!has_corner()) return std::nullopt;
    return through(*before, *row, {direction.a, direction.b, 0});
  }
};

/// Supports for directions that come in the order of their angles, in O(n) for all of them.
template <Arithmetic A>
class SupportWalk {
 public:
  explicit SupportWalk(RowView rows) : rows_(rows) {}

  Support<A> to(const Inequality& direction) {
    while (next_ < rows_.size() && compare_angles<A>(rows_[next_], direction) < 0) ++next_;
    return Support<A>::at(rows_, next_, direction);
  }

 private:
  RowView rows_;
  std::size_t next_ = 0;
};

/// Whether a point, whose w is positive, lies in a set, in O(log n).
bool contains_corner(const Polyhedron& set, const Corner<Integer>& point);

/// The least whole c for which a·x + b·y <= c holds on a set that is not empty, if there is one.
inline std::optional<Integer> whole_reach(const Polyhedron& set, const Integer& a,
                                          const Integer& b) {
  const auto support = Support<Adaptive>::find(set.inequalities(), {a, b, 0});
  const Inequality* const row = support.row;
  if (support.is_along_row)
    return ceiling_quotient(row->c * (absolute(a) + absolute(b)),
                            absolute(row->a) + absolute(row->b));
  if (!support.has_corner()) return std::nullopt;
  return -floor_at_corner(*support.before, *row, -a, -b);
}

}  // namespace hull2d::detail
