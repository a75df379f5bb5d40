// Each step adds or cuts off the least triangle. Areas come from exact determinants, so the choice
// does not depend on the unit, the place or the thinness of the set.
#include "operations/fewer_rows.h"

#include <hull2d/analysis.h>

#include <cmath>

#include "core/builder.h"
#include "core/new_rows.h"
#include "operations/thinning.h"

namespace hull2d::detail {
namespace {

/// Of a magnitude that is not zero.
double log_of(mpz_srcptr value) {
  long exponent = 0;
  const double fraction = mpz_get_d_2exp(&exponent, value);
  return std::log2(std::fabs(fraction)) + static_cast<double>(exponent);
}

double log_of(const mpz_class& value) { return log_of(value.get_mpz_t()); }

double log_of(Int128 value) { return std::log2(std::fabs(static_cast<double>(value))); }

double log_of(const Limbs& value) {
  __mpz_struct view;
  return log_of(value.viewed(&view));
}

/// The logarithm of twice the area of the triangle between the boundaries of three rows.
template <class N>
double log_of_triangle(const Inequality& r, const Inequality& s, const Inequality& t) {
  const auto turn_of = [](const Inequality& u, const Inequality& v) -> N {
    return load<N>(u.a) * load<N>(v.b) - load<N>(u.b) * load<N>(v.a);
  };
  return 2 * log_of(side_value<N>(r, s, t)) - log_of(turn_of(r, s)) - log_of(turn_of(s, t)) -
         log_of(turn_of(r, t));
}

/// The logarithm of twice the area that is added if `s` goes from between `r` and `t`.
double cost_of_a_row(const Inequality& r, const Inequality& s, const Inequality& t) {
  if (turn<Adaptive>(r, t) <= 0) return HUGE_VAL;
  if (fits(width_of(r) | width_of(s) | width_of(t), word_bits))
    return log_of_triangle<Int128>(r, s, t);
  return Limbs::can_take_rows(r, s, t) ? log_of_triangle<Limbs>(r, s, t)
                                       : log_of_triangle<mpz_class>(r, s, t);
}

using Triple = std::array<mpz_class, 3>;

mpz_class determinant(const Triple& r, const Triple& s, const Triple& t) {
  return t[0] * (r[1] * s[2] - r[2] * s[1]) + t[1] * (r[2] * s[0] - r[0] * s[2]) +
         t[2] * (r[0] * s[1] - r[1] * s[0]);
}

/// The logarithm of twice the area that is lost with the vertex `q`.
double cost_of_a_vertex(const Triple& p, const Triple& q, const Triple& r) {
  return log_of(determinant(p, q, r)) - log_of(p[2]) - log_of(q[2]) - log_of(r[2]);
}

/// The rows in the order of the boundary, from where that comes in from infinity.
std::vector<Inequality> along_the_boundary(const Polyhedron& set) {
  std::vector<Inequality> rows = set.inequalities();
  std::rotate(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(first_after_open_end(set)),
              rows.end());
  return rows;
}

template <class Item>
std::vector<std::size_t> kept_of(const std::vector<Item>& items, std::size_t wanted,
                                 const Polyhedron& set,
                                 double (*cost)(const Item&, const Item&, const Item&)) {
  return thinned(items.size(), wanted, set.kind() == Kind::polygon ? Ends::joined : Ends::fixed,
                 [&](std::size_t before, std::size_t i, std::size_t after) {
                   return cost(items[before], items[i], items[after]);
                 });
}

/// Dropping a row may leave a huge triangle, or none, as for a square. So two rows may also give
/// way to one through their corner, along the diagonal that misses it.
Polyhedron triangle_around(const std::vector<Inequality>& sides) {
  Polyhedron best;
  std::optional<mpq_class> least;
  for (std::size_t i = 0; i < sides.size(); ++i) {
    const auto side = [&](std::size_t k) { return sides[(i + k) % sides.size()]; };
    const Inequality diagonal = bridge(side(3), side(0), side(1), side(2));
    for (const Inequality& third : {side(0), through(side(0), side(1), diagonal)}) {
      Polyhedron triangle{third, side(2), side(3)};
      const std::optional<mpq_class> size = area(triangle);
      if (!size || (least && *least <= *size)) continue;
      least = size;
      best = std::move(triangle);
    }
  }
  return best;
}

}  // namespace

Polyhedron fewer_rows_around(const Polyhedron& set, std::size_t most) {
  constexpr std::size_t quadrilateral = 4;
  const std::vector<Inequality> rows = along_the_boundary(set);
  const std::size_t fewest = set.kind() == Kind::polygon ? quadrilateral : 2;
  std::vector<Inequality> kept;
  for (const std::size_t i : kept_of(rows, std::max(most, fewest), set, cost_of_a_row))
    kept.push_back(rows[i]);
  if (most + 1 == quadrilateral && kept.size() == quadrilateral) return triangle_around(kept);
  // Some of the rows of a canonical form are one themselves.
  Polyhedron result;
  Builder out(result, most);
  for (Inequality& row : std::span(kept).first(most)) out.add(std::move(row));
  out.start_at_least_angle();
  out.set_kind_by_gaps();
  return result;
}

Polyhedron fewer_rows_inside(const Polyhedron& set, std::size_t most) {
  const bool is_bounded = set.kind() == Kind::polygon;
  std::vector<Inequality> rows = along_the_boundary(set);
  if (is_bounded) rows.push_back(rows.front());
  // Vertex i is between the rows i and i + 1.
  if (most == 2) {
    const std::size_t middle = (rows.size() - 1) / 2;
    return {through(rows[middle], rows[middle + 1], rows.front()),
            through(rows[middle], rows[middle + 1], rows.back())};
  }
  std::vector<Triple> vertices;
  vertices.reserve(rows.size());
  for (std::size_t i = 0; i + 1 < rows.size(); ++i) {
    auto [x, y, w] = meet<mpz_class>(rows[i], rows[i + 1]);
    vertices.push_back({std::move(x), std::move(y), std::move(w)});
  }
  std::vector<std::size_t> kept =
      kept_of(vertices, is_bounded ? most : most - 1, set, cost_of_a_vertex);
  std::vector<Inequality> edges;
  if (is_bounded) {
    kept.push_back(kept.front());
  } else {
    edges = {rows.front(), rows.back()};
  }
  for (std::size_t k = 0; k + 1 < kept.size(); ++k)
    edges.push_back(
        bridge(rows[kept[k]], rows[kept[k] + 1], rows[kept[k + 1]], rows[kept[k + 1] + 1]));
  return Polyhedron(edges);
}

}  // namespace hull2d::detail
