// The traits of how two sets lie to each other.
#include "rows/seen.h"

namespace hullcheck {
namespace {

bool has_row(const oracle::Set& set, const Row& row) {
  const auto found = std::ranges::lower_bound(set.rows(), row, oracle::direction_less);
  return found != set.rows().end() && *found == row;
}

/// Whether `q` lies wholly on the outer side of a row of `p`, or on its boundary.
bool keeps_out(const oracle::Set& p, const oracle::Set& q) {
  return std::ranges::any_of(p.rows(),
                             [&](const Row& row) { return !q.point_outside(opposite(row)); });
}

bool share_a_vertex(Points p, const Points& q) {
  std::ranges::sort(p, point_less);
  return std::ranges::any_of(
      q, [&](const Point& vertex) { return std::ranges::binary_search(p, vertex, point_less); });
}

bool have_opposite_rays(const oracle::Set& p, const oracle::Set& q) {
  return std::ranges::any_of(p.rays(), [&](const Ray& ray) {
    return std::ranges::all_of(q.rows(),
                               [&](const Row& row) { return row.a * ray.x + row.b * ray.y >= 0; });
  });
}

/// The rows along which the set has an edge, and so not the caps of a flat one.
Rows edges_of(const oracle::Set& set) {
  Rows edges;
  std::ranges::copy_if(set.rows(), std::back_inserter(edges), [&](const Row& row) {
    if (set.dimension() == 2) return true;
    return set.dimension() == 1 && has_row(set, opposite(row));
  });
  return edges;
}

/// Whether there are such rows, and all of them are parallel. Any two boxes have parallel edges in
/// two directions, which says nothing of how they lie.
bool have_one_direction(const Rows& rows) {
  return !rows.empty() && std::ranges::all_of(rows, [&](const Row& row) {
    return row.a * rows[0].b == row.b * rows[0].a;
  });
}

void note_edges(Traits& traits, const oracle::Set& p, const oracle::Set& q, int meeting) {
  const Rows edges_of_q = edges_of(q);
  const auto edge_along = [&](const Row& row) -> const Row* {
    const auto found = std::ranges::lower_bound(edges_of_q, row, oracle::direction_less);
    return found == edges_of_q.end() || oracle::direction_less(row, *found) ? nullptr : &*found;
  };
  Rows parallel;
  Rows facing;
  bool has_offset = false;
  bool has_gap_or_overlap = false;
  for (const Row& row : edges_of(p)) {
    if (const Row* same = edge_along(row)) {
      const Position on_one_line = meeting < 0 ? Position::collinear : Position::shared_line;
      note(traits, Axis::position, on_one_line, *same == row && p != q);
      parallel.push_back(row);
      has_offset = has_offset || *same != row;
    }
    const Row turned = opposite(row);
    if (const Row* other = edge_along(turned)) {
      note(traits, Axis::position, Position::shared_edge, *other == turned && meeting == 1);
      facing.push_back(row);
      has_gap_or_overlap = has_gap_or_overlap || *other != turned;
    }
  }
  note(traits, Axis::position, Position::parallel, has_offset && have_one_direction(parallel));
  note(traits, Axis::position, Position::facing, has_gap_or_overlap && have_one_direction(facing));
}

void note_products(Traits& traits, const Rows& rows) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Row& r = rows[i];
    const Row& s = rows[(i + 1) % rows.size()];
    const mpz_class product = r.a * s.b;
    const mpz_class determinant = product - r.b * s.a;
    note(traits, Axis::products, Products::unit, abs(determinant) == 1 && bits_in(product) > 53);
    note(traits, Axis::products, Products::vanishing,
         determinant != 0 && mpz_divisible_2exp_p(determinant.get_mpz_t(), 32) != 0);
  }
}

}  // namespace

Traits pair_traits(const SeenOperand& first, const SeenOperand& second, const oracle::Set& hull) {
  const oracle::Set& p = first.set;
  const oracle::Set& q = second.set;
  Traits traits;
  note_products(traits, p.rows());
  note_products(traits, q.rows());
  note(traits, Axis::position, Position::equal, p == q);
  if (p.kind() == Kind::empty || q.kind() == Kind::empty) return traits;

  Rows both = p.rows();
  both.insert(both.end(), q.rows().begin(), q.rows().end());
  const int meeting = oracle::Set(both).dimension();
  const auto bridges = static_cast<std::size_t>(std::ranges::count_if(
      hull.rows(), [&](const Row& row) { return !has_row(p, row) && !has_row(q, row); }));
  const auto [small, large] = std::minmax(first.diameter, second.diameter);
  note(traits, Axis::position, Position::nested, p != q && (hull == p || hull == q));
  note(traits, Axis::position, Position::apart, meeting < 0);
  note(traits, Axis::position, Position::touching,
       meeting == 0 && (keeps_out(p, q) || keeps_out(q, p)));
  note(traits, Axis::position, Position::shared_vertex,
       p != q && share_a_vertex(first.vertices, second.vertices));
  note(traits, Axis::position, Position::opposite,
       have_opposite_rays(p, q) || have_opposite_rays(q, p));
  note(traits, Axis::position, Position::crossing,
       bridges >= std::max<std::size_t>(6, std::min(p.rows().size(), q.rows().size())));
  note(traits, Axis::position, Position::tiny_beside, small > 0 && (small << scale_bits) <= large);
  note_edges(traits, p, q, meeting);
  return traits;
}

}  // namespace hullcheck
