// Section 3.3 of the paper: from points and rays back to rows.
#include <algorithm>

#include "laws/convert.h"
#include "proof/cases.h"
#include "rows/maps.h"

namespace hullcheck::proof {
namespace {

using hull2d::paper::Edge;
using Fate = Edge::Fate;

bool in_box(const Facts& facts, const hull2d::Point& p) {
  return abs(p.x) < facts.trace.s && abs(p.y) < facts.trace.s;
}

bool has(const Rows& rows, const Row& row) { return std::ranges::find(rows, row) != rows.end(); }

/// Whether `row` is in the result, and rightly so.
bool is_kept_rightly(const Facts& facts, const hull2d::Inequality& row) {
  return has(facts.result, to_oracle(row)) && has(facts.truth.rows(), to_oracle(row));
}

Judgement exit_27(const Facts& facts) {
  if (!facts.operands.empty()) return {};
  return facts.trace.exit_line == 27 && facts.result.empty() && facts.truth.kind() == Kind::plane;
}

Judgement exit_38(const Facts& facts) {
  if (facts.trace.exit_line != 38 && facts.truth.kind() != Kind::point) return {};
  return facts.trace.exit_line == 38 && facts.result == facts.truth.rows();
}

Judgement translation(const Facts& facts) {
  const auto& [points, rays] = facts.trace.joined;
  if (rays.empty()) return {};
  const Points q = as_set(to_points(facts.trace.q));
  const mpq_class reach = 2 * facts.trace.s;
  for (const hull2d::Point& p : points) {
    if (!in_box(facts, p) || !holds(q, to_oracle(p))) return false;
    for (const hull2d::Point& r : rays) {
      const hull2d::Point moved{p.x + reach * r.x, p.y + reach * r.y};
      if (in_box(facts, moved) || !holds(q, to_oracle(moved))) return false;
    }
  }
  return facts.truth.includes(spanned(q));
}

bool has_its_reason(const Facts& facts, const Edge& edge) {
  if (in_box(facts, edge.from)) return edge.fate == Fate::first_end_in_box;
  if (in_box(facts, edge.to)) return edge.fate == Fate::second_end_in_box;
  if (facts.truth.dimension() == 1) return edge.fate == Fate::one_dimensional;
  return edge.fate == Fate::point_in_box && edge.found && in_box(facts, *edge.found) &&
         side(to_oracle(*edge.found), to_oracle(edge.row)) == 0;
}

template <Fate fate>
Judgement kept(const Facts& facts) {
  Judgement judgement;
  for (const Edge& edge : facts.trace.edges) {
    if (edge.fate != fate) continue;
    note(judgement, has_its_reason(facts, edge) && is_kept_rightly(facts, edge.row));
  }
  return judgement;
}

Judgement dropped(const Facts& facts) {
  Judgement judgement;
  for (const Edge& edge : facts.trace.edges) {
    if (edge.fate != Fate::no_point_in_box) continue;
    const Row row = to_oracle(edge.row);
    note(judgement, facts.truth.point_outside(row) && !has(facts.result, row));
  }
  return judgement;
}

template <bool horizontal>
Judgement cap(const Facts& facts) {
  Judgement judgement;
  for (const Edge& edge : facts.trace.edges) {
    if (!edge.cap || (edge.from.y == edge.to.y) != horizontal) continue;
    const Row row = to_oracle(*edge.cap);
    note(judgement, (horizontal ? row.b : row.a) == 0 && side(to_oracle(edge.from), row) == 0 &&
                        is_kept_rightly(facts, *edge.cap));
  }
  return judgement;
}

template <bool flat>
Judgement contains_operands(const Facts& facts) {
  const std::size_t m = facts.trace.edges.size();
  if (m < 2 || (m == 2) != flat) return {};
  const oracle::Set all = spanned(to_points(facts.trace.q), to_points(facts.trace.joined.rays));
  return !all.point_outside(facts.result) && std::ranges::none_of(facts.operands, [&](auto& e) {
    return e.set.point_outside(facts.result).has_value();
  });
}

/// The proof of minimality goes by the point of the hull that is nearest to one outside it. If that
/// is a vertex, it is in the box and a vertex of conv(Q), and the rows through it are kept.
template <int dimension>
Judgement nearest_is_vertex(const Facts& facts) {
  if (facts.truth.dimension() != dimension) return {};
  Judgement judgement;
  const std::vector<Edge>& edges = facts.trace.edges;
  for (const Point& v : facts.truth.vertices()) {
    const auto after = std::ranges::find(edges, hull2d::Point{v.x, v.y}, &Edge::from);
    if (after == edges.end() || !in_box(facts, after->from)) return false;
    const Edge& before = after == edges.begin() ? edges.back() : after[-1];
    const auto bounds_it = [&](const hull2d::Inequality& row) {
      return side(v, to_oracle(row)) == 0 && is_kept_rightly(facts, row);
    };
    note(judgement, bounds_it(before.row) && bounds_it(after->row) && before.row != after->row &&
                        (dimension == 2 || (after->cap && bounds_it(*after->cap))));
  }
  return judgement;
}

/// If it lies within an edge, that edge has a point of P, and so one in the box. The cases of lines
/// 50 and 54 go from a kept edge to the hull; this one goes from the hull's edges to kept ones.
Judgement nearest_is_on_edge(const Facts& facts) {
  const int dimension = facts.truth.dimension();
  Judgement judgement;
  const Points p = to_points(facts.trace.joined.points);
  for (const Row& row : facts.truth.rows()) {
    if (dimension < 2 && (dimension == 0 || !has(facts.truth.rows(), opposite(row)))) continue;
    const auto edge = std::ranges::find(facts.trace.edges, to_library(Rows{row})[0], &Edge::row);
    note(judgement, edge != facts.trace.edges.end() && edge->kept() &&
                        std::ranges::any_of(p, [&](auto& point) { return side(point, row) == 0; }));
  }
  return judgement;
}

Judgement no_spare_row(const Facts& facts) {
  if (facts.result.empty()) return {};
  const oracle::Set set(facts.result);
  return set == facts.truth && !oracle::redundancy_witness(facts.result, set);
}

}  // namespace

std::vector<Case> reconstruction_cases() {
  using enum Kind;
  using enum Position;
  constexpr std::string_view contain = "Theorem 3.2, containment";
  constexpr std::string_view minimal = "Theorem 3.2, minimality";
  return {
      {"exit-27", "Line 27", "an operand without rows gives the plane", exit_27,
       pairs_of(plane, polygon, apart)},
      {"exit-38", "Line 38", "one point gives its four rows", exit_38,
       pairs_of(point, point, equal)},
      {"translation", "Line 36", "moved points are outside the box and inside the hull",
       translation, pairs_of(wedge, polygon, apart)},
      {"kept-by-first-end", "Line 50", "the edge is one of the hull's",
       kept<Fate::first_end_in_box>, pairs_of(polygon, point, apart)},
      {"kept-by-second-end", "Line 50", "the edge is one of the hull's",
       kept<Fate::second_end_in_box>, pairs_of(wedge, point, apart)},
      {"kept-by-m-2", "Line 50", "the edge is one of the hull's", kept<Fate::one_dimensional>,
       pairs_of(line, segment, collinear)},
      {"kept-by-inner-loop", "Line 54", "the edge is one of the hull's", kept<Fate::point_in_box>,
       pairs_of(line, polygon, apart)},
      {"dropped", "Line 60", "the edge would cut the hull", dropped,
       pairs_of(half_strip, polygon, apart)},
      {"cap-on-x", "Line 58", "the cap is one of the hull's rows", cap<true>,
       pairs_of(segment, point, collinear)},
      {"cap-on-y", "Line 59", "the cap is one of the hull's rows", cap<false>,
       pairs_of(ray, point, collinear)},
      {"contains-m-over-2", contain, "each row holds Q, the rays and the operands",
       contains_operands<false>, pairs_of(unbounded, segment, apart)},
      {"contains-m-2", contain, "each row holds Q, the rays and the operands",
       contains_operands<true>, pairs_of(ray, segment, collinear)},
      {"nearest-vertex-under-pi", minimal, "both edges at each vertex of the hull are kept",
       nearest_is_vertex<2>, pairs_of(polygon, ray, apart)},
      {"nearest-vertex-at-pi", minimal, "each end of a flat hull gets its cap",
       nearest_is_vertex<1>, pairs_of(segment, segment, collinear)},
      {"nearest-on-edge", minimal, "each edge of the hull has a point of P, and is kept",
       nearest_is_on_edge, pairs_of(half_plane, point, apart)},
      {"non-redundancy", "Theorem 3.2, non-redundancy", "the rows give the hull, and none can go",
       no_spare_row, pairs_of(polygon, polygon, shared_edge)},
  };
}

}  // namespace hullcheck::proof
