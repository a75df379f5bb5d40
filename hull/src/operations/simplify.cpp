// First fewer rows, and then shorter ones. docs/algorithm.md tells how short.
#include <hull2d/analysis.h>
#include <hull2d/operations.h>

#include <algorithm>
#include <bit>

#include "core/builder.h"
#include "core/division.h"
#include "core/points.h"
#include "operations/fewer_rows.h"
#include "operations/support.h"

namespace hull2d {
namespace {

using detail::absolute;
using detail::Adaptive;
using Normal = std::array<Integer, 2>;

/// With m rows, a round set is off by about 1/m² of its width. Shorter rows add so many bits less
/// than that, so that a loop may add their errors up for hundreds of steps.
constexpr long spare_bits = 12;

long bits_of_accuracy(std::size_t rows) {
  return 2 * static_cast<long>(std::bit_width(rows)) + spare_bits;
}

/// Within 1 of the binary logarithm of a positive number.
long rough_log(const mpq_class& value) {
  return static_cast<long>(mpz_sizeinbase(value.get_num_mpz_t(), 2)) -
         static_cast<long>(mpz_sizeinbase(value.get_den_mpz_t(), 2));
}

std::size_t bits_in(const Inequality& row) {
  return std::max({row.a.bit_width(), row.b.bit_width(), row.c.bit_width()});
}

bool is_simple(const Polyhedron& set, std::size_t max_rows) {
  const auto is_short = [](const Inequality& row) {
    return detail::fits(detail::width_of(row), detail::small_bits);
  };
  return set.size() <= max_rows && std::ranges::all_of(set.inequalities(), is_short);
}

bool is_flat(Kind kind) { return kind == Kind::line || detail::has_caps(kind); }

/// About the longest and the shortest way across a bounded set that is more than a point.
struct Size {
  mpq_class length;
  mpq_class width;
};

Size size_of(const Polyhedron& set) {
  const auto chord = [&](const Integer& a, const Integer& b) {
    const Maximum high = maximize(set, a, b);
    const Maximum low = maximize(set, -a, -b);
    return std::pair<mpq_class, Point>(high.value + low.value,
                                       {high.point.x - low.point.x, high.point.y - low.point.y});
  };
  const auto [length, way] =
      std::max(chord(1, 0), chord(0, 1),
               [](const auto& one, const auto& other) { return one.first < other.first; });
  const Inequality across = Inequality::from_rationals(-way.y, way.x, 0);
  const mpz_class norm = std::max<mpz_class>(abs(across.a.to_mpz()), abs(across.b.to_mpz()));
  return {length, chord(across.a, across.b).first / norm};
}

/// An unbounded set, as far along its rays as its vertices are apart. It may be far thinner than
/// that.
Polyhedron near_the_vertices(const Polyhedron& set) {
  const Generators all = set.generators();
  const Polyhedron vertices(Generators{all.points, {}});
  const mpq_class length = size_of(vertices).length;
  Generators steps{{Point{}}, {}};
  for (const Ray& ray : all.rays) {
    const mpq_class scale = length / std::max<mpz_class>(abs(ray.x.to_mpz()), abs(ray.y.to_mpz()));
    steps.points.push_back({scale * ray.x.to_mpz(), scale * ray.y.to_mpz()});
  }
  return minkowski_sum(vertices, Polyhedron(steps));
}

/// The length of a normal with which a row moves by the accuracy, times the width of the set. A
/// whole constant moves it by up to 1/length, and a whole normal turns it by as much. There is none
/// if the set has under two vertices, and so no size.
std::optional<Integer> normal_length_for(const Polyhedron& set, long accuracy) {
  if (is_flat(set.kind()) || set.size() <= 2) return std::nullopt;
  const auto [length, width] = size_of(set.kind() == Kind::polygon ? set : near_the_vertices(set));
  const long bits = std::max(rough_log(length), 0L) - rough_log(width);
  return detail::power_of_two(static_cast<std::size_t>(std::max(bits, 0L) + accuracy));
}

/// One of about this `length`. It has the very direction of `row` if that is as short, or
/// `is_fixed`.
Normal normal_near(const Inequality& row, const Integer& length, bool is_fixed) {
  const auto [a, b, zero] = detail::primitive({row.a, row.b, 0});
  const Integer own = std::max(absolute(a), absolute(b));
  if (own > length && !is_fixed)
    return {detail::cut_quotient(a * length, own), detail::cut_quotient(b * length, own)};
  const Integer factor = detail::ceiling_quotient(length, own);
  return {a * factor, b * factor};
}

/// An edge by its row, and the rows that it meets. At most one of those is missing.
struct Edge {
  const Inequality* before;
  const Inequality& row;
  const Inequality* after;
};

/// Each row of `set` gives way to one with a normal of this `length`, unless it is as short itself.
/// `constant_for(edge, normal)` places that, if it can. An endless edge keeps its direction.
template <class Constant>
Polyhedron with_short_rows(const Polyhedron& set, const Integer& length,
                           const Constant& constant_for) {
  const RowView rows = set.inequalities();
  std::vector<Inequality> result;
  result.reserve(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Inequality& before = rows[(i + rows.size() - 1) % rows.size()];
    const Inequality& after = rows[(i + 1) % rows.size()];
    const Edge edge{detail::turn<Adaptive>(before, rows[i]) > 0 ? &before : nullptr, rows[i],
                    detail::turn<Adaptive>(rows[i], after) > 0 ? &after : nullptr};
    const Normal normal =
        normal_near(edge.row, length, edge.before == nullptr || edge.after == nullptr);
    const std::optional<Integer> constant = constant_for(edge, normal);
    Inequality shorter = constant ? Inequality{normal[0], normal[1], *constant} : edge.row;
    result.push_back(bits_in(shorter) < bits_in(edge.row) ? std::move(shorter) : edge.row);
  }
  return Polyhedron(result);
}

/// A thin polygon around a point or a segment. A point has only its coordinates for a size.
Polyhedron thickened(const Polyhedron& set, long accuracy) {
  const Point any = maximize(set, 0, 0).point;
  const mpq_class size = set.kind() == Kind::segment ? size_of(set).length
                                                     : std::max<mpq_class>(abs(any.x), abs(any.y));
  const long exponent = (size == 0 ? 0 : rough_log(size)) - accuracy;
  const mpq_class power = mpz_class(1) << static_cast<unsigned long>(std::abs(exponent));
  const mpq_class radius = exponent < 0 ? 1 / power : power;
  return minkowski_sum(set, Polyhedron::box({-radius, -radius}, {radius, radius}));
}

/// A ray or a line, with too many rows, lies on its first edge.
Polyhedron around_a_flat_set(const Polyhedron& set, std::size_t max_rows) {
  std::vector<Inequality> rows;
  for (const Inequality& row : set.inequalities()) {
    const auto is_opposite = [&](const Inequality& other) {
      return &other != &row && detail::turn<Adaptive>(row, other) == 0;
    };
    if (rows.size() < max_rows && std::ranges::any_of(set.inequalities(), is_opposite))
      rows.push_back(row);
  }
  return Polyhedron(rows);
}

}  // namespace

Polyhedron simplify_outward(const Polyhedron& p, std::size_t max_rows) {
  if (max_rows == 0) return Polyhedron::plane();
  if (is_simple(p, max_rows)) return p;
  const long accuracy = bits_of_accuracy(max_rows);
  if (p.kind() == Kind::point || p.kind() == Kind::segment)
    return simplify_outward(thickened(p, accuracy), max_rows);
  if (is_flat(p.kind())) return p.size() <= max_rows ? p : around_a_flat_set(p, max_rows);

  Polyhedron coarse = p.size() <= max_rows ? p : detail::fewer_rows_around(p, max_rows);
  const std::optional<Integer> length = normal_length_for(coarse, accuracy);
  if (!length) return coarse;
  return with_short_rows(coarse, *length, [&](const Edge& /*edge*/, const Normal& normal) {
    return detail::whole_reach(p, normal[0], normal[1]);
  });
}

Polyhedron simplify_inward(const Polyhedron& p, std::size_t max_rows) {
  if (is_simple(p, max_rows)) return p;
  const std::size_t fewest = p.kind() == Kind::polygon || p.kind() == Kind::half_strip ? 3 : 2;
  if (p.size() > max_rows && (is_flat(p.kind()) || max_rows < fewest)) return Polyhedron::empty();
  Polyhedron coarse = p.size() <= max_rows ? p : detail::fewer_rows_inside(p, max_rows);
  const std::optional<Integer> length = normal_length_for(coarse, bits_of_accuracy(max_rows));
  if (!length) return coarse;
  // A new row leaves both ends of its edge outside, and so cuts off all that the old one did.
  Polyhedron shorter = with_short_rows(coarse, *length, [](const Edge& edge, const Normal& normal) {
    const auto height_at = [&](const Inequality& r, const Inequality& s) {
      return detail::floor_at_corner(r, s, normal[0], normal[1]);
    };
    if (edge.before == nullptr) return std::optional(height_at(edge.row, *edge.after));
    const Integer start = height_at(*edge.before, edge.row);
    return std::optional(edge.after == nullptr ? start
                                               : std::min(start, height_at(edge.row, *edge.after)));
  });
  // A short row next to an endless edge may cut off a ray.
  return shorter.kind() == coarse.kind() && includes(coarse, shorter) &&
                 (coarse.kind() == Kind::polygon ||
                  shorter.generators().rays == coarse.generators().rays)
             ? shorter
             : coarse;
}

}  // namespace hull2d
