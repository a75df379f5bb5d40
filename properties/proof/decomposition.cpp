// Section 3.2 of the paper: what `extreme` gives.
#include <algorithm>

#include "proof/cases.h"
#include "rows/blind.h"
#include "rows/maps.h"

namespace hullcheck::proof {
namespace {

using OperandJudge = Judgement (*)(const Operand&);

std::function<Judgement(const Facts&)> for_each_operand(OperandJudge judge) {
  return [judge](const Facts& facts) {
    Judgement judgement;
    for (const Operand& operand : facts.operands) {
      if (const Judgement one = judge(operand)) note(judgement, *one);
    }
    return judgement;
  };
}

/// The two rays that the proof names for a gap after row `i`.
Points rays_at(const Operand& e, std::size_t i) {
  return as_set({unit(-e.row(i).b, e.row(i).a), unit(e.row(i + 1).b, -e.row(i + 1).a)});
}

Points rays_of(const oracle::Set& set) {
  Points rays;
  for (const auto& [x, y] : set.generators().rays) rays.push_back(unit(x, y));
  return as_set(rays);
}

/// The first row that is followed by a gap of this sign.
std::optional<std::size_t> find_gap(const Operand& e, int gap) {
  for (std::size_t i = 0; i < e.rows.size() && e.rows.size() > 1; ++i) {
    if (e.gap_after(i) == gap) return i;
  }
  return std::nullopt;
}

/// The rows between are taken from the other operand, as it was written.
Judgement lemma_1(const Facts& facts) {
  Judgement judgement;
  for (std::size_t k = 0; k < facts.operands.size(); ++k) {
    const Operand& e = facts.operands[k];
    const std::optional<std::size_t> i = find_gap(e, 1);
    if (!i) continue;
    const oracle::Set wedge(Rows{e.row(*i), e.row(*i + 1)});
    const auto apex = std::ranges::find_if(e.points, [&](const Point& p) {
      return side(p, e.row(*i)) == 0 && side(p, e.row(*i + 1)) == 0;
    });
    if (apex == e.points.end()) return false;
    for (const Row& between : facts.written.at(1 - k)) {
      if (turn(e.row(*i), between) > 0 && turn(between, e.row(*i + 1)) > 0 &&
          side(*apex, between) <= 0) {
        note(judgement, !wedge.point_outside(between) && !e.set.point_outside(between));
      }
    }
  }
  return judgement;
}

/// A vertex is taken as any meeting of two rows that satisfies all, since the oracle, like
/// `extreme`, looks only at neighbours. That takes cubic time, so it is for few rows.
Judgement lemma_2(const Operand& e) {
  if (e.rows.size() > 8) return {};
  Judgement judgement;
  for (const Row& r : e.rows) {
    for (const Row& s : e.rows) {
      if (turn(r, s) <= 0) continue;
      const mpq_class scale = r.a * s.b - r.b * s.a;
      const Point meeting{(r.c * s.b - s.c * r.b) / scale, (r.a * s.c - s.a * r.c) / scale};
      if (std::ranges::all_of(e.rows, [&](const Row& row) { return side(meeting, row) <= 0; }))
        note(judgement, holds(e.points, meeting));
    }
  }
  return judgement;
}

Judgement lemma_3(const Operand& e) {
  if (!find_gap(e, 1)) return {};
  return e.set.includes(spanned(e.points));
}

template <int gap>
Judgement lemma_4(const Operand& e) {
  const std::optional<std::size_t> i = find_gap(e, gap);
  if (!i || (gap == 0 && e.rows.size() < 3)) return {};
  return e.rays == rays_at(e, *i) && e.rays == rays_of(e.set);
}

/// What Proposition 3.1 claims in every case.
bool spans_its_set(const Operand& e) { return spanned(e.points, e.rays) == e.set; }

bool has_a_point_on_each_row(const Operand& e) {
  return e.points.size() <= e.rows.size() && std::ranges::all_of(e.rows, [&](const Row& row) {
           return std::ranges::any_of(e.points, [&](const Point& p) { return side(p, row) == 0; });
         });
}

Judgement half_plane(const Operand& e) {
  if (e.set.kind() != Kind::half_plane) return {};
  const auto& [a, b, c] = e.rows[0];
  return spans_its_set(e) && has_a_point_on_each_row(e) &&
         e.rays == as_set({unit(b, -a), unit(-b, a), unit(-a, -b)});
}

template <Kind kind>
Judgement facing_pair(const Operand& e) {
  if (e.set.kind() != kind) return {};
  return e.rows.size() == 2 && spans_its_set(e) && has_a_point_on_each_row(e) &&
         e.rays == rays_of(e.set);
}

/// P holds the vertices and nothing else, and R the extreme rays.
bool is_exact(const Operand& e) {
  return spans_its_set(e) && e.points == as_set(e.set.vertices()) && e.rays == rays_of(e.set);
}

bool coincide(const Row& r, const Row& s) { return lowest_terms(r) == lowest_terms(opposite(s)); }

Judgement point_by_four(const Operand& e) {
  if (e.set.kind() != Kind::point || e.rows.size() == 3) return {};
  return e.rows.size() == 4 && coincide(e.rows[0], e.rows[2]) && coincide(e.rows[1], e.rows[3]) &&
         is_exact(e);
}

Judgement point_by_three(const Operand& e) {
  if (e.set.kind() != Kind::point || e.rows.size() != 3) return {};
  return !find_gap(e, 0) && !find_gap(e, -1) && is_exact(e);
}

Judgement ray(const Operand& e) {
  if (e.set.kind() != Kind::ray) return {};
  const std::optional<std::size_t> i = find_gap(e, 0);
  return e.rows.size() == 3 && i && coincide(e.row(*i), e.row(*i + 1)) && is_exact(e);
}

Judgement segment(const Operand& e) {
  if (e.set.kind() != Kind::segment) return {};
  return e.rows.size() == 4 && (coincide(e.rows[0], e.rows[2]) || coincide(e.rows[1], e.rows[3])) &&
         is_exact(e);
}

Judgement bounded(const Operand& e) {
  if (e.set.kind() != Kind::polygon) return {};
  return e.points.size() == e.rows.size() && is_exact(e);
}

template <int gap>
Judgement open_end(const Operand& e) {
  const std::optional<std::size_t> i = find_gap(e, gap);
  if (!i || e.set.dimension() != 2 || e.set.kind() == Kind::strip) return {};
  return is_exact(e);
}

}  // namespace

std::vector<Case> decomposition_cases() {
  const auto of_operands = [](std::string_view id, std::string_view place, std::string_view claim,
                              OperandJudge judge, Kind kind) {
    return Case{id, place, claim, for_each_operand(judge),
                pairs_of(kind, Kind::point, Position::apart)};
  };
  constexpr std::string_view proposition = "Proposition 3.1";
  return {
      {"lemma-1", "Lemma 3.1", "two rows imply a row between them that their corner satisfies",
       lemma_1, grid_hulls},
      of_operands("lemma-2", "Lemma 3.2", "each vertex is where two neighbouring rows meet",
                  lemma_2, Kind::unbounded),
      of_operands("lemma-3", "Lemma 3.3", "neighbours less than π apart meet inside the set",
                  lemma_3, Kind::polygon),
      of_operands("lemma-4-over-pi", "Lemma 3.4", "the rays at a gap over π span all rays",
                  lemma_4<-1>, Kind::wedge),
      of_operands("lemma-4-at-pi", "Lemma 3.4", "with three rows, a gap of π gives the only ray",
                  lemma_4<0>, Kind::half_strip),
      of_operands("half-plane", proposition, "one boundary point and three rays", half_plane,
                  Kind::half_plane),
      of_operands("facing-apart", proposition, "a point on each row, and two opposite rays",
                  facing_pair<Kind::strip>, Kind::strip),
      of_operands("facing-coinciding", proposition, "points on the line, and two opposite rays",
                  facing_pair<Kind::line>, Kind::line),
      of_operands("point-by-four", proposition, "two coinciding pairs give one point and no ray",
                  point_by_four, Kind::point),
      of_operands("point-by-three", proposition, "three gaps under π give one point and no ray",
                  point_by_three, Kind::point),
      of_operands("ray", proposition, "three rows give the end and one ray", ray, Kind::ray),
      of_operands("segment", proposition, "four rows give the two ends and no ray", segment,
                  Kind::segment),
      of_operands("bounded", proposition, "one vertex for each row, and no ray", bounded,
                  Kind::polygon),
      of_operands("gap-over-pi", proposition, "the vertices, and the two rays at the gap",
                  open_end<-1>, Kind::unbounded),
      of_operands("gap-at-pi", proposition, "the vertices, and the one ray at the gap", open_end<0>,
                  Kind::half_strip),
  };
}

}  // namespace hullcheck::proof
