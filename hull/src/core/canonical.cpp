// From any rows to the canonical form. docs/algorithm.md gives the argument.
#include <hull2d/polyhedron.h>

#include <array>
#include <memory>
#include <span>

#include "core/angular_sort.h"
#include "core/builder.h"
#include "core/new_rows.h"

namespace hull2d {
namespace detail {
namespace {

void build_empty(Polyhedron& target) {
  Builder out(target, 1);
  out.add({0, 0, -1});
  out.set_kind(Kind::empty);
}

/// Removes the redundant ones from rows that are sorted by angle, and writes out the rest.
template <Arithmetic A>
class Elimination {
 public:
  explicit Elimination(std::span<KeyedRow> sorted) : rows_(sorted) {
    keep_tightest_of_parallel_rows();
    drop_rows_without_an_edge();
    if (rows_.size() == 2 && turn<A>(at(0), at(1)) == 0) {
      empty_ = compare_offsets<A>(at(0), at(1)) > 0;
    }
  }

  void build(Polyhedron& target) const {
    if (empty_) return build_empty(target);
    if (flat_) return build_flat(target);
    Builder out(target, rows_.size());
    for (const KeyedRow& entry : rows_) out.add(primitive(visit(entry)));
    out.set_kind_by_gaps();
  }

 private:
  [[nodiscard]] const Inequality& at(std::size_t i) const { return *rows_[i].row; }
  [[nodiscard]] const Inequality& around(std::size_t i) const { return at(i % rows_.size()); }

  /// Sorted rows lie all over memory, so a pass asks for them well ahead.
  [[nodiscard]] const Inequality& visit(const KeyedRow& entry) const {
    constexpr std::ptrdiff_t ahead = 48;
    if (&rows_.back() - &entry > ahead) {
      const Inequality* later = (&entry)[ahead].row;
      __builtin_prefetch(&later->a);
      __builtin_prefetch(&later->c);
    }
    return *entry.row;
  }

  void keep_tightest_of_parallel_rows() {
    std::size_t kept = 0;
    for (const KeyedRow& entry : rows_) {
      const Inequality& row = visit(entry);
      if (kept == 0 || turn<A>(at(kept - 1), row) != 0 ||
          in_lower_half(at(kept - 1)) != in_lower_half(row)) {
        rows_[kept++] = entry;
      } else if (compare_offsets<A>(row, at(kept - 1)) < 0) {
        rows_[kept - 1] = entry;
      }
    }
    rows_ = rows_.first(kept);
  }

  /// Whether its neighbours imply `row`. If they leave it no edge and yet do not imply it, the
  /// three rows show that the set is empty, or that it has no interior.
  bool is_implied(const Inequality& before, const Inequality& row, const Inequality& after) {
    const int side = A::side(before, row, after);
    if (side < 0 || turn<A>(before, row) <= 0 || turn<A>(row, after) <= 0) return false;
    if (turn<A>(before, after) > 0) return true;
    (side > 0 ? empty_ : flat_) = true;
    return false;
  }

  void drop_rows_without_an_edge() {
    std::size_t end = 0;
    for (const KeyedRow& entry : rows_) {
      const Inequality& row = visit(entry);
      while (end >= 2 && is_implied(at(end - 2), at(end - 1), row)) --end;
      rows_[end++] = entry;
    }
    std::size_t begin = 0;
    while (end - begin >= 3) {
      if (is_implied(at(end - 2), at(end - 1), at(begin))) {
        --end;
      } else if (is_implied(at(end - 1), at(begin), at(begin + 1))) {
        ++begin;
      } else {
        break;
      }
    }
    rows_ = rows_.subspan(begin, end - begin);
  }

  /// Three or four rows are left of a point, a ray or a segment.
  void build_flat(Polyhedron& target) const {
    Builder out(target, 4);
    std::size_t cap = 0;  // Will be a row between two that coincide, if there is one.
    while (cap < rows_.size() && !coincide<A>(around(cap + rows_.size() - 1), around(cap + 1))) {
      ++cap;
    }
    if (cap == rows_.size() || (rows_.size() == 4 && coincide<A>(at(cap), around(cap + 2)))) {
      for (const Inequality& axis : {Inequality{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}}) {
        out.add(through(at(0), at(1), axis));
      }
      return out.set_kind(Kind::point);
    }
    const Inequality& before = around(cap + rows_.size() - 1);
    const Inequality& after = around(cap + 1);
    out.add(primitive(before));
    out.add(through(before, at(cap), cap_after(before)));
    out.add(primitive(after));
    if (rows_.size() == 4) out.add(through(after, around(cap + 2), cap_after(after)));
    out.start_at_least_angle();
    out.set_kind(rows_.size() == 4 ? Kind::segment : Kind::ray);
  }

  std::span<KeyedRow> rows_;
  bool empty_ = false;
  bool flat_ = false;
};

}  // namespace
}  // namespace detail

Polyhedron::Polyhedron(std::span<const Inequality> rows) : Polyhedron() {
  using detail::KeyedRow;
  std::array<KeyedRow, 64> few;
  std::unique_ptr<KeyedRow[]> many;  // NOLINT(modernize-avoid-c-arrays): stays uninitialised
  if (rows.size() > few.size()) many.reset(new KeyedRow[rows.size()]);
  KeyedRow* const entries = many ? many.get() : few.data();

  std::size_t count = 0;
  detail::Width width = 0;
  for (const Inequality& row : rows) {
    if ((detail::Words::raw(row.a) | detail::Words::raw(row.b)) != 0) {
      width |= detail::width_of(row);
      entries[count++] = {0, &row};
    } else if (row.c.sign() < 0) {
      detail::build_empty(*this);
      return;
    }
  }
  detail::with_arithmetic(width, [&]<class A>(A) {
    detail::sort_by_angle<A>({entries, count});
    detail::Elimination<A>({entries, count}).build(*this);
  });
}

Polyhedron Polyhedron::empty() {
  Polyhedron result;
  detail::build_empty(result);
  return result;
}

}  // namespace hull2d
