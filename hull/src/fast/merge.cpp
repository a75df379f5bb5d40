#include "fast/merge.h"

#include "core/angles.h"
#include "core/builder.h"
#include "core/new_rows.h"
#include "fast/polygons.h"
#include "fast/sweep.h"

namespace hull2d::fast {
namespace {

using detail::Arithmetic;
using detail::Builder;

bool is_bounded(Kind kind) {
  return kind == Kind::polygon || kind == Kind::segment || kind == Kind::point;
}

bool is_small_polygon(const Polyhedron& set) {
  return set.kind() == Kind::polygon && set.size() <= few_rows;
}

/// One operand, seen from a direction after the normal of `before` and up to that of `row`.
template <Arithmetic A>
class Cursor {
 public:
  explicit Cursor(const Polyhedron& operand)
      : first_(operand.inequalities().data()),
        last_(first_ + operand.size() - 1),
        before_(last_),
        row_(first_),
        left_(operand.size()),
        bounded_(is_bounded(operand.kind())),
        capped_(detail::has_caps(operand.kind())),
        has_corner_(meets(*before_, *row_)) {}

  [[nodiscard]] bool done() const { return left_ == 0; }
  [[nodiscard]] const Inequality& before() const { return *before_; }
  [[nodiscard]] const Inequality& row() const { return *row_; }
  [[nodiscard]] const Inequality& after() const { return row_ == last_ ? *first_ : row_[1]; }

  /// Whether `before` and `row` meet in a vertex. If not, the operand reaches infinitely far in
  /// the directions between them.
  [[nodiscard]] bool has_corner() const { return has_corner_; }

  /// The sign of how far that vertex lies beyond `other`.
  [[nodiscard]] int beyond(const Inequality& other) const {
    return A::side(before(), row(), other);
  }

  /// Whether the edge of `row` runs to infinity.
  [[nodiscard]] bool edge_is_endless() const { return !has_corner_ || !meets(row(), after()); }

  /// Whether the edge of `row` is a single point.
  [[nodiscard]] bool row_is_cap() const {
    return capped_ && detail::coincide<A>(before(), after());
  }

  void advance() {
    const Inequality* next = &after();
    before_ = row_;
    row_ = next;
    --left_;
    has_corner_ = meets(*before_, *row_);
  }

 private:
  [[nodiscard]] bool meets(const Inequality& r, const Inequality& s) const {
    return bounded_ || detail::turn<A>(r, s) > 0;
  }

  const Inequality* first_;
  const Inequality* last_;
  const Inequality* before_;
  const Inequality* row_;
  std::size_t left_;
  bool bounded_;
  bool capped_;
  bool has_corner_;
};

/// The walk for any operands. It adds one row for each edge of the hull that is longer than a
/// point, in the order of angles.
template <Arithmetic A>
class AnyWalk {
 public:
  AnyWalk(const Polyhedron& p, const Polyhedron& q, Builder& out) : p_(p), q_(q), out_(out) {}

  [[nodiscard]] bool done() const { return p_.done() && q_.done(); }

  [[nodiscard]] int order() const {
    return p_.done() ? 1 : q_.done() ? -1 : detail::compare_angles<A>(p_.row(), q_.row());
  }

  [[nodiscard]] int lead(int order) const {
    if (order < 0) return q_.has_corner() ? -q_.beyond(p_.row()) : 0;
    if (order > 0) return p_.has_corner() ? p_.beyond(q_.row()) : 0;
    return detail::compare_offsets<A>(p_.row(), q_.row());
  }

  void bridge_if(bool changes, int lead) {
    if (changes && have_corners()) out_.add(bridge_to(lead));
  }

  void close(bool changes, int lead) {
    if (changes && have_corners()) out_.add_across_angle_zero(bridge_to(lead));
  }

  void keep_and_advance(int order, int lead) {
    if (order < 0) return lone_row(p_, q_, -lead);
    if (order > 0) return lone_row(q_, p_, lead);
    parallel_rows(lead);
  }

 private:
  /// For a change of lead. A gap without a corner is at least π wide, and a row of the other
  /// operand inside it has no lead. So both operands have a corner, or neither has.
  [[nodiscard]] bool have_corners() const { return p_.has_corner(); }

  [[nodiscard]] Inequality bridge_to(int lead) const {
    const Cursor<A>& from = lead < 0 ? p_ : q_;
    const Cursor<A>& to = lead < 0 ? q_ : p_;
    return detail::bridge(from.before(), from.row(), to.before(), to.row());
  }

  /// Only `own` has a row in this direction. `beyond` tells where the other's vertex is from it.
  void lone_row(Cursor<A>& own, const Cursor<A>& other, int beyond) {
    if (other.has_corner()) {
      if (beyond > 0) {
        // The other vertex is outside, and carries this edge along if that is endless.
        if (own.edge_is_endless())
          out_.add(detail::through(other.before(), other.row(), own.row()));
      } else if (!own.row_is_cap() || (beyond == 0 && other.beyond(own.after()) != 0)) {
        out_.add(own.row());
      }
    }
    own.advance();
  }

  void parallel_rows(int lead) {
    const Cursor<A>& outer = lead < 0 ? q_ : p_;
    const Cursor<A>& inner = lead < 0 ? p_ : q_;
    if (!outer.row_is_cap() || inner.edge_is_endless() ||
        (lead == 0 && (!inner.row_is_cap() || inner.beyond(outer.after()) != 0))) {
      out_.add(outer.row());
    }
    p_.advance();
    q_.advance();
  }

  Cursor<A> p_;
  Cursor<A> q_;
  Builder& out_;
};

template <Arithmetic A>
const Inequality* find_row(const Polyhedron& operand, const Inequality& direction) {
  for (const Inequality& row : operand.inequalities()) {
    if (detail::compare_angles<A>(row, direction) == 0) return &row;
  }
  return nullptr;
}

/// The outer one of the operands' caps that follow `side`, if both have one.
template <Arithmetic A>
const Inequality* outer_cap(const Polyhedron& p, const Polyhedron& q, const Inequality& side) {
  const Inequality direction = detail::cap_after(side);
  const Inequality* r = find_row<A>(p, direction);
  const Inequality* s = r != nullptr ? find_row<A>(q, direction) : nullptr;
  return s == nullptr || detail::compare_offsets<A>(*r, *s) < 0 ? s : r;
}

/// The operands lie in one line, whose two rows `out` holds. The hull ends where both of them do,
/// and their caps already have the canonical direction.
template <Arithmetic A>
void add_caps(const Polyhedron& p, const Polyhedron& q, Builder& out) {
  const Inequality* between = outer_cap<A>(p, q, out.rows()[0]);
  const Inequality* last = outer_cap<A>(p, q, out.rows()[1]);
  if (between != nullptr) {
    out.add(*between);
    detail::Words::swap(out.rows()[1], out.rows()[2]);
  }
  if (last != nullptr) out.add_across_angle_zero(Inequality(*last));
  if (out.rows().size() > 2) out.set_kind(out.rows().size() == 3 ? Kind::ray : Kind::segment);
}

}  // namespace

Polyhedron hull(const Polyhedron& p, const Polyhedron& q) {
  Polyhedron result;
  if (p.kind() == Kind::plane || q.kind() == Kind::plane) return result;
  if (p.kind() == Kind::point && p == q) {
    result = p;
    return result;
  }
  // The hull's vertices are the operands'. A set has as many rows as vertices if it is a polygon,
  // and one more if it is unbounded; the hull of two sets is unbounded only if one of them is.
  Builder out(result, p.size() + q.size());
  detail::with_arithmetic(Builder::width(p) | Builder::width(q), [&]<class A>(A) {
    if constexpr (!std::same_as<A, detail::Word>) {
      if (is_small_polygon(p) && is_small_polygon(q)) {
        const auto quick =
            std::same_as<A, detail::Narrow> ? sweep_narrow_polygons : sweep_wide_polygons;
        quick(p.inequalities(), q.inequalities(), out);
        return out.set_kind(Kind::polygon);
      }
    }
    AnyWalk<A> walk(p, q, out);
    sweep(walk);
    if (out.rows().size() > 2 && is_bounded(p.kind()) && is_bounded(q.kind())) {
      return out.set_kind(Kind::polygon);
    }
    out.set_kind_by_gaps();
    if (result.kind() == Kind::line) add_caps<A>(p, q, out);
  });
  return result;
}

}  // namespace hull2d::fast
