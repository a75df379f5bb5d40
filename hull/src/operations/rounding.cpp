// Each row that is too wide gives way to one with a shorter normal, which is pushed against the
// set. docs/algorithm.md derives how much that can add.
#include <hull2d/analysis.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "core/division.h"
#include "operations/support.h"

namespace hull2d {
namespace {

using detail::absolute;
using detail::floor_quotient;
using Support = detail::Support<detail::Adaptive>;
using Normal = std::array<Integer, 2>;

/// A vertex (x, y)/w of the set, with the bound w·2^bits, or a ray, with the bound 0. A normal that
/// takes it beyond the bound has no constant that fits. What stopped one normal most often stops
/// the next, which spares a search.
struct Obstacle {
  Integer x;
  Integer y;
  Integer bound;

  [[nodiscard]] bool rules_out(const Normal& normal) const {
    return normal[0] * x + normal[1] * y > bound;
  }
};

class Rounding {
 public:
  Rounding(const Polyhedron& set, std::size_t bits) : set_(set), bits_(bits) {}

  [[nodiscard]] bool fits(const Inequality& row) const {
    return std::max({row.a.bit_width(), row.b.bit_width(), row.c.bit_width()}) <= bits_;
  }

  /// A row that fits, with a normal as near to that of `row` as its constant leaves room for.
  [[nodiscard]] std::optional<Inequality> stand_in(const Inequality& row) const {
    if (fits(row)) return row;
    const auto [a, b, zero] = detail::primitive({row.a, row.b, 0});
    const Integer length = std::max(absolute(a), absolute(b));
    const Integer most = detail::power_of_two(bits_) - 1;
    const Integer written = std::max(absolute(row.a), absolute(row.b));
    const Integer room = floor_quotient(most * written, std::max(absolute(row.c), written));
    if (length <= room) {
      const Integer factor = floor_quotient(room, length);
      return pushed(factor * a, factor * b);
    }
    // No other direction has a bound on a set that holds a line.
    if (set_.size() <= 2 && set_.kind() != Kind::wedge) return std::nullopt;
    return shortened({a, b}, room);
  }

  /// The same for the side of the set's bounding box with this normal.
  [[nodiscard]] std::optional<Inequality> box_side(const Inequality& axis) const {
    const std::optional<Inequality> side = Support::find(set_.inequalities(), axis).touching(axis);
    return side ? stand_in(*side) : std::nullopt;
  }

 private:
  /// Two tries are enough unless the set is nearly out of reach, and from there on a fit is luck.
  /// So the steps grow while a try is costly.
  static std::size_t halvings(const Integer& reach, std::size_t tries) {
    constexpr std::size_t cheap_bits = 128;
    const std::size_t bits = reach.bit_width();
    if (bits <= cheap_bits || tries < 2) return 1;
    return std::min(std::size_t{1} << tries, bits - cheap_bits);
  }

  /// Halves `reach` until a normal of that length fits. `exact` is longer, and in lowest terms.
  [[nodiscard]] std::optional<Inequality> shortened(const Normal& exact, Integer reach) const {
    const std::size_t major = absolute(exact[0]) < absolute(exact[1]) ? 1 : 0;
    const std::size_t minor = 1 - major;
    const Integer length = absolute(exact[major]);
    // The minor coordinate is rounded down, and then up: the set may have a bound on one side only.
    std::array<Obstacle, 2> obstacles;
    Normal normal;
    for (std::size_t tries = 0; reach > 0;
         reach = floor_quotient(reach, detail::power_of_two(halvings(reach, tries++)))) {
      normal[major] = exact[major].sign() * reach;
      normal[minor] = floor_quotient(exact[minor] * reach, length);
      for (Obstacle& obstacle : obstacles) {
        if (!obstacle.rules_out(normal)) {
          if (std::optional<Inequality> near = pushed(normal[0], normal[1])) return near;
          obstacle = obstacle_to(normal);
        }
        normal[minor] = normal[minor] + 1;
      }
    }
    return std::nullopt;
  }

  /// The vertex that is furthest in this direction, or a ray that leads away in it.
  [[nodiscard]] Obstacle obstacle_to(const Normal& normal) const {
    const Support support = Support::find(set_.inequalities(), {normal[0], normal[1], 0});
    const Inequality& before = *support.before;
    const Inequality& row = *support.row;
    if (support.has_corner()) {
      const auto [x, y, w] = detail::meet<Integer>(before, row);
      return {x, y, w * detail::power_of_two(bits_)};
    }
    const Obstacle onward{-before.b, before.a, 0};
    return onward.rules_out(normal) ? onward : Obstacle{row.b, -row.a, 0};
  }

  /// The row with this normal and the least whole constant that holds the set, if it fits.
  [[nodiscard]] std::optional<Inequality> pushed(const Integer& a, const Integer& b) const {
    const std::optional<Integer> c = detail::whole_reach(set_, a, b);
    if (!c) return std::nullopt;
    const Inequality row{a, b, *c};
    return fits(row) ? std::optional(row) : std::nullopt;
  }

  const Polyhedron& set_;
  std::size_t bits_;
};

/// Whether the rows on both sides of `direction` are more than a right angle apart.
bool is_in_a_wide_gap(const Polyhedron& set, const Inequality& direction) {
  const Support support = Support::find(set.inequalities(), direction);
  if (support.is_along_row) return false;
  return !support.has_corner() ||
         support.before->a * support.row->a + support.before->b * support.row->b < 0;
}

}  // namespace

Polyhedron round_outward(const Polyhedron& p, std::size_t bits) {
  if (bits == 0) throw std::invalid_argument("a coefficient needs at least one bit");
  const Rounding rounding(p, bits);
  const RowView given = p.inequalities();
  if (std::all_of(given.begin(), given.end(),
                  [&](const Inequality& row) { return rounding.fits(row); }))
    return p;

  std::vector<Inequality> rows;
  for (const Inequality& row : given) {
    if (std::optional<Inequality> near = rounding.stand_in(row)) rows.push_back(std::move(*near));
  }
  Polyhedron rounded(rows);
  // On a line, another cap would turn into the canonical one, which need not fit.
  if (rounded.kind() == Kind::line || detail::has_caps(rounded.kind())) return rounded;
  // A sharp corner moves far if its rows turn a little, so the bounding box blunts it.
  for (const Inequality& axis : {Inequality{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}}) {
    if (!is_in_a_wide_gap(rounded, axis)) continue;
    if (std::optional<Inequality> side = rounding.box_side(axis)) rows.push_back(std::move(*side));
  }
  return Polyhedron(rows);
}

}  // namespace hull2d
