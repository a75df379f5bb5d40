// Each row that is too wide gives way to one with a shorter normal, which is pushed against the
// set. docs/algorithm.md derives how much that can add.
#include <hull2d/analysis.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "operations/support.h"

namespace hull2d {
namespace {

using Support = detail::Support<detail::Adaptive>;
using Normal = std::array<mpz_class, 2>;

/// A vertex (x, y)/w of the set, with the bound w·2^bits, or a ray, with the bound 0. A normal that
/// takes it beyond the bound has no constant that fits. What stopped one normal most often stops
/// the next, which spares a search.
struct Obstacle {
  mpz_class x;
  mpz_class y;
  mpz_class bound;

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
    const mpz_class common = gcd(row.a.to_mpz(), row.b.to_mpz());
    const mpz_class a = row.a.to_mpz() / common;
    const mpz_class b = row.b.to_mpz() / common;
    const mpz_class length = std::max<mpz_class>(abs(a), abs(b));
    const mpz_class most = (mpz_class(1) << bits_) - 1;
    const mpz_class room = std::min<mpz_class>(
        most, most * length * common / std::max<mpz_class>(abs(row.c.to_mpz()), 1));
    if (length <= room) return pushed(room / length * a, room / length * b);
    // No other direction has a bound on a set that holds a line.
    if (set_.size() <= 2 && set_.kind() != Kind::wedge) return std::nullopt;
    return shortened({a, b}, room);
  }

  /// The same for the side of the set's bounding box with this normal.
  [[nodiscard]] std::optional<Inequality> box_side(const Inequality& axis) const {
    const std::optional<Inequality> side = touching(axis);
    return side ? stand_in(*side) : std::nullopt;
  }

 private:
  /// Two tries are enough unless the set is nearly out of reach, and from there on a fit is luck.
  /// So the steps grow while a try is costly.
  static std::size_t halvings(const mpz_class& reach, std::size_t tries) {
    constexpr std::size_t cheap_bits = 128;
    const std::size_t bits = mpz_sizeinbase(reach.get_mpz_t(), 2);
    if (bits <= cheap_bits || tries < 2) return 1;
    return std::min(std::size_t{1} << tries, bits - cheap_bits);
  }

  /// Halves `reach` until a normal of that length fits. `exact` is longer, and in lowest terms.
  [[nodiscard]] std::optional<Inequality> shortened(const Normal& exact, mpz_class reach) const {
    const std::size_t major = abs(exact[0]) < abs(exact[1]) ? 1 : 0;
    const std::size_t minor = 1 - major;
    const mpz_class length = abs(exact[major]);
    // The minor coordinate is rounded down, and then up: the set may have a bound on one side only.
    std::array<Obstacle, 2> obstacles;
    Normal normal;
    for (std::size_t tries = 0; reach > 0; reach >>= halvings(reach, tries++)) {
      normal[major] = sgn(exact[major]) * reach;
      normal[minor] = exact[minor] * reach;
      mpz_fdiv_q(normal[minor].get_mpz_t(), normal[minor].get_mpz_t(), length.get_mpz_t());
      for (Obstacle& obstacle : obstacles) {
        if (!obstacle.rules_out(normal)) {
          if (std::optional<Inequality> near = pushed(normal[0], normal[1])) return near;
          obstacle = obstacle_to(normal);
        }
        ++normal[minor];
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
      const auto [x, y, w] = detail::meet<mpz_class>(before, row);
      return {x, y, w << bits_};
    }
    const Obstacle onward{-before.b.to_mpz(), before.a.to_mpz(), 0};
    return onward.rules_out(normal) ? onward : Obstacle{row.b.to_mpz(), -row.a.to_mpz(), 0};
  }

  [[nodiscard]] std::optional<Inequality> touching(const Inequality& direction) const {
    return Support::find(set_.inequalities(), direction).touching(direction);
  }

  /// The row with this normal and the least whole constant that holds the set, if it fits.
  [[nodiscard]] std::optional<Inequality> pushed(const mpz_class& a, const mpz_class& b) const {
    const std::optional<Inequality> exact = touching({a, b, 0});
    if (!exact) return std::nullopt;
    mpz_class c = exact->c.to_mpz() * (abs(a) + abs(b));
    const mpz_class length = abs(exact->a.to_mpz()) + abs(exact->b.to_mpz());
    mpz_cdiv_q(c.get_mpz_t(), c.get_mpz_t(), length.get_mpz_t());
    const Inequality row{a, b, c};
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
