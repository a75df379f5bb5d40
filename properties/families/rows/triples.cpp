#include "rows/triples.h"

#include <algorithm>
#include <utility>

#include "families/kinds.h"
#include "families/promises.h"

namespace hullcheck {
namespace {

/// Whether two cones of these sorts can add up to one of the third; `p` is not after `q`.
bool can_add_up(Cone p, Cone q, Cone sum) {
  using enum Cone;
  if (p == origin || sum < q) return sum == q;
  if (q == ray) return sum <= pointed;  // They agree, are opposite, or span an angle.
  if (q == line) return sum == line || sum == (p == ray ? half_plane : plane);
  return sum != pointed || p != line;
}

/// The hull's cone is the sum of the operands'. Its dimension is at least theirs, and two points
/// span no more than a segment. Nothing else stands in the way, as `pairs_for` shows.
bool is_possible(const Triple& triple) {
  if (triple.first == Kind::empty) return triple.result == triple.second;
  const KindFacts& p = facts_of(triple.first);
  const KindFacts& q = facts_of(triple.second);
  const KindFacts& hull = facts_of(triple.result);
  return can_add_up(std::min(p.cone, q.cone), std::max(p.cone, q.cone), hull.cone) &&
         hull.dimension >= std::max(p.dimension, q.dimension) &&
         hull.dimension <= p.dimension + q.dimension + 1;
}

/// Each kind, turned to each side, at the origin and beside it.
std::vector<oracle::Set> catalogue() {
  const Row right{-1, 0, 0};
  const Row above{0, -1, 0};
  const Row below{0, 1, 0};
  const std::vector<Rows> upright{{{0, 0, -1}},
                                  {},
                                  {above},
                                  {above, {0, 1, 1}},
                                  {above, below},
                                  {above, below, right},
                                  {above, below, right, {1, 0, 1}},
                                  {above, below, right, {1, 0, 0}},
                                  {above, right},
                                  {above, right, {0, 1, 1}},
                                  {above, right, {-1, -1, -1}},
                                  {above, right, {-1, 1, 1}},
                                  {above, right, {1, 1, 1}}};
  std::vector<oracle::Set> sets;
  const Affine left_turn{.xx = 0, .xy = -1, .yx = 1, .yy = 0};
  const Affine half_turn{.xx = -1, .yy = -1};
  const Affine right_turn{.xx = 0, .xy = 1, .yx = -1, .yy = 0};
  const Affine slanted_turn{.xx = -1, .xy = -1, .yx = 1, .yy = -1};
  const Affine shift{.tx = -1, .ty = 1};
  for (const Affine& move : {Affine{}, left_turn, half_turn, right_turn, slanted_turn, shift}) {
    for (const Rows& rows : upright) {
      oracle::Set set(move(rows));
      if (std::ranges::find(sets, set) == sets.end()) sets.push_back(std::move(set));
    }
  }
  return sets;
}

}  // namespace

Triple Triple::of(Kind p, Kind q, Kind result) { return {std::min(p, q), std::max(p, q), result}; }

Triple Triple::at(std::size_t index) {
  constexpr std::size_t n = oracle::kind_count;
  return {static_cast<Kind>(index / n / n), static_cast<Kind>(index / n % n),
          static_cast<Kind>(index % n)};
}

std::size_t Triple::index() const {
  std::size_t index = 0;
  for (const Kind kind : {first, second, result}) {
    index = index * oracle::kind_count + static_cast<std::size_t>(kind);
  }
  return index;
}

std::string Triple::name() const {
  return std::string(oracle::name(first)) + " + " + std::string(oracle::name(second)) + " = " +
         std::string(oracle::name(result));
}

const std::vector<Triple>& possible_triples() {
  static const std::vector<Triple> table = [] {
    std::vector<Triple> found;
    for (std::size_t i = 0; i < triple_slots; ++i) {
      const Triple triple = Triple::at(i);
      if (triple.first <= triple.second && is_possible(triple)) found.push_back(triple);
    }
    return found;
  }();
  return table;
}

std::vector<Triple> promised_triples(const Promise& promise) {
  std::vector<Triple> triples = possible_triples();
  std::erase_if(triples, [&](const Triple& triple) {
    return !allows(promise, triple.first) || !allows(promise, triple.second) ||
           std::ranges::none_of(pairs_for(triple), [&](const Pair& pair) {
             return is_within(promise, as_sent({pair[0], pair[1]}, promise));
           });
  });
  return triples;
}

const std::vector<Pair>& pairs_for(const Triple& triple) {
  static const std::vector<std::vector<Pair>> table = [] {
    std::vector<std::vector<Pair>> found(triple_slots);
    const std::vector<oracle::Set> sets = catalogue();
    for (std::size_t i = 0; i < sets.size(); ++i) {
      for (std::size_t j = 0; j <= i; ++j) {
        const Kind result = oracle::Set::hull(std::array{sets[i], sets[j]}).kind();
        found[Triple::of(sets[i].kind(), sets[j].kind(), result).index()].push_back(
            {sets[i].rows(), sets[j].rows()});
      }
    }
    return found;
  }();
  return table[triple.index()];
}

Pair smallest_pair(Kind first, Kind second, Random& random) {
  static const std::vector<oracle::Set> sets = catalogue();
  const auto one_of = [&](Kind kind) {
    for (;;) {
      const oracle::Set& set = random.pick(sets);
      if (set.kind() == kind) return set.rows();
    }
  };
  return {one_of(first), one_of(second)};
}

}  // namespace hullcheck
