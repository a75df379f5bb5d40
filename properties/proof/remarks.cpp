// The paper's remarks on implementation and running time, and its three worked examples.
#include <algorithm>
#include <bit>

#include "laws/convert.h"
#include "proof/cases.h"
#include "rows/blind.h"

namespace hullcheck::proof {
namespace {

using hull2d::paper::Edge;
using Fate = Edge::Fate;

Judgement few_rays(const Facts& facts) {
  const auto& [first, second] = facts.trace.operands;
  if (facts.trace.joined.rays.empty()) return {};
  const Points origin{{0, 0}};
  return first.rays.size() <= 4 && second.rays.size() <= 4 && facts.trace.joined.rays.size() <= 8 &&
         spanned(origin, to_points(facts.trace.joined.rays)) ==
             oracle::Set(oracle::Generators{origin, facts.truth.generators().rays});
}

Judgement sorted_output(const Facts& facts) {
  const Rows& rows = facts.result;
  if (rows.size() < 3) return {};
  std::size_t descents = 0;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (!angle_less(rows[i], rows[(i + 1) % rows.size()])) ++descents;
  }
  return descents == 1 && oracle::Set(facts.second_result) == facts.truth;
}

Judgement interior_pivot(const Facts& facts) {
  if (facts.operands.empty() || facts.truth.dimension() != 2) return {};
  const hull2d::paper::Trace& trace = facts.trace;
  if (!trace.pivot) return false;
  // The pivot has no angle, so line 42 sorts just the other points of Q.
  if (std::ssize(trace.sorted) != std::ssize(trace.q) - std::ranges::count(trace.q, *trace.pivot))
    return false;
  const Point pivot = to_oracle(*trace.pivot);
  const oracle::Set all = spanned(to_points(trace.q));
  return std::ranges::all_of(all.rows(), [&](const Row& row) { return side(pivot, row) < 0; });
}

Judgement skipped_loop(const Facts& facts) {
  Judgement judgement;
  const mpq_class& s = facts.trace.s;
  std::optional<oracle::Set> box;
  for (const Edge& edge : facts.trace.edges) {
    if (edge.fate != Fate::misses_box) continue;
    if (!box) box = spanned({{s, s}, {-s, s}, {-s, -s}, {s, -s}});
    const Row row = to_oracle(edge.row);
    note(judgement, !box->point_outside(row) && facts.truth.point_outside(row));
  }
  return judgement;
}

Judgement linear_loop(const Facts& facts) {
  const hull2d::paper::Trace& trace = facts.trace;
  if (trace.inner_steps == 0) return {};
  return trace.inner_steps + trace.edges.size() <= trace.sorted.size();
}

/// With k = (1 + |R|)·n points before repeats are removed, the sorts of P, Q and the spokes take
/// about 3·k·log k comparisons. The factor 6 leaves room for a bad day of introsort, and a
/// quadratic step would pass it from about k = 100 on.
Judgement few_comparisons(const Facts& facts) {
  if (facts.operands.empty()) return {};
  const std::size_t n = facts.operands[0].rows.size() + facts.operands[1].rows.size();
  if (n < 64) return {};
  const std::size_t k = (1 + facts.trace.joined.rays.size()) * n;
  return facts.trace.comparisons >= n &&
         facts.trace.comparisons <= 6 * k * static_cast<std::size_t>(std::bit_width(k));
}

/// The figure shows `vertices` corners of conv(Q), and that many edges, kept for one of the
/// `fates`.
Case figure(std::string_view id, std::string_view place, std::string_view claim, const Pair& pair,
            std::size_t vertices, const std::vector<Fate>& fates, std::ptrdiff_t count) {
  const auto judge = [=, sets = std::array{oracle::Set(pair[0]), oracle::Set(pair[1])}](
                         const Facts& facts) -> Judgement {
    if (!std::ranges::equal(facts.operands, sets, {}, &Operand::set)) return {};
    const std::vector<Edge>& edges = facts.trace.edges;
    const auto is_meant = [&](const Edge& edge) {
      return std::ranges::count(fates, edge.fate) > 0;
    };
    return edges.size() == vertices && std::ranges::count_if(edges, is_meant) == count &&
           std::ranges::is_permutation(facts.result, facts.truth.rows());
  };
  return {id, place, claim, judge, [pair](Random& /*random*/) { return pair; }};
}

}  // namespace

std::vector<Case> remark_cases() {
  using enum Kind;
  using enum Position;
  constexpr std::string_view notes = "Section 2, notes";
  constexpr std::string_view time = "Section 3.3, running time";
  return {
      {"at-most-8-rays", "Line 31", "at most 4 rays from each operand, which span all rays",
       few_rays, pairs_of(strip, half_plane, shared_vertex)},
      {"output-is-sorted", notes, "the result is an input that needs no sorting", sorted_output,
       pairs_of(polygon, wedge, apart)},
      {"triangle-pivot", notes, "the centre of a triangle is strictly inside", interior_pivot,
       pairs_of(segment, point, apart)},
      {"skipped-inner-loop", notes, "an edge that misses the box would cut the hull", skipped_loop,
       pairs_of(wedge, polygon, apart)},
      {"inner-loop-is-linear", time, "at most one round for each point that is no vertex",
       linear_loop, pairs_of(strip, polygon, apart)},
      {"comparisons-n-log-n", time, "sorting and scanning take O(n log n) comparisons",
       few_comparisons,
       [](Random& random) {
         return placed(Plan{{.size = Size::over_64}, {.size = Size::over_32}}, random);
       }},
      figure("figure-3", "Figure 3", "eight vertices, and three edges kept at line 50",
             {{{{-1, -1, 2}, {1, -2, 1}, {1, -1, 1}},
               {{1, 2, 3}, {0, 1, 1}, {-1, 2, 2}, {-1, 0, 2}, {-1, -3, 8}, {3, -2, 9}}}},
             8, {Fate::first_end_in_box, Fate::second_end_in_box}, 3),
      figure("figure-4", "Figure 4", "five vertices, and two edges kept by the inner loop",
             {{{{-1, 3, 6}, {1, -3, -6}}, {{2, 1, 2}, {-1, 1, -1}, {0, -1, 2}}}}, 5,
             {Fate::point_in_box}, 2),
      figure("figure-5", "Figure 5", "two vertices, and both edges kept by m = 2",
             {{{{0, 1, 1}, {-1, 2, 1}, {0, -2, -1}, {1, -2, -1}}, {{-1, 2, 1}, {1, -2, -1}}}}, 2,
             {Fate::one_dimensional}, 2),
  };
}

}  // namespace hullcheck::proof
