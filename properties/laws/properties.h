// What only the library answers to.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "laws/trial.h"

namespace hullcheck {

// A is the first operand and B the last. What else a property needs, such as C or a map, is among
// the arguments of the request. Each holds whatever those are, so that they can be shrunk.

/// Each operand, and the hull, has the very rows and the kind that the oracle gives it.
Flaw canonical_form(Trial& trial);
/// Both engines give identical rows for hull(A, B).
Flaw engines_agree(Trial& trial);
/// hull(A, B) = hull(B, A).
Flaw commutativity(Trial& trial);
/// hull(hull(A, B), C) = hull(A, hull(B, C)) = the hull of all three at once.
Flaw associativity(Trial& trial);
/// hull(A, A) = A.
Flaw idempotence(Trial& trial);
/// The hull of a set with the empty set, in any spelling and on either side, is that set.
Flaw identity(Trial& trial);
/// Cutting a part off A adds nothing to hull(A, B).
Flaw monotonicity(Trial& trial);
/// Under an invertible affine map, the hull of the images is the image of the hull.
Flaw affine_maps(Trial& trial);
/// Other rows for the set A give an identical value.
Flaw any_spelling(Trial& trial);

/// The hull's generators span it and are as few as can be. They give it back, spare ones or not.
Flaw generator_round_trip(Trial& trial);
/// The hull reads back from each format that it can be written in.
Flaw format_round_trip(Trial& trial);
/// The same for one set, which a fuzzer has read.
Flaw survives_writing(const Polyhedron& set, const Library& library);

/// intersect(A, B) is the set of the rows of both.
Flaw intersection(Trial& trial);
/// `includes` is true just if the oracle finds no point of the inner set outside the outer.
Flaw inclusion(Trial& trial);
/// `==` is true just for equal sets, and those have equal hashes.
Flaw equality(Trial& trial);
/// `from_doubles` keeps the exact value of any three finite doubles.
Flaw exact_doubles(Trial& trial);
/// `extreme_points` gives the oracle's vertices in its order, for doubles and for words, and
/// `from_points` and `Generators` give their set.
Flaw point_hulls(Trial& trial);
/// The same for lists of thousands of doubles, which take another filter.
Flaw long_point_lists(Trial& trial);
/// The points as they are written. A row (a, b, c) gives (a, b) or, if it `divides`, (a/c, b/c), so
/// that the degeneracies and widths of rows carry over.
Points points_of(const Operands& operands, bool divides);

/// minkowski_sum(A, B) is the hull of all sums of their generators, and three operands at once have
/// the sum that they have in turn.
Flaw minkowski_sums(Trial& trial);
/// minkowski_difference gives the oracle's set for A and B, for their hull and A, and for their sum
/// and B.
Flaw differences(Trial& trial);
/// `area` gives the oracle's value for the hull.
Flaw areas(Trial& trial);
/// If is_union_convex(A, B) is true, the hull adds no point; if not, its witness is one that it
/// adds.
Flaw convex_union(Trial& trial);
/// `incidence` lists for each row of the hull just the generators that saturate it.
Flaw incidences(Trial& trial);

/// `forget`, `bounds` and `transpose` of the hull are the oracle's.
Flaw projections(Trial& trial);

/// The steps that the request brings give what the oracle does. `widen` is as Halbwachs defines it,
/// and `round_outward` and the simplifications keep each promise of their contracts.
Flaw given_steps(Trial& trial);
/// Results stay right when they are the operands of further operations.
Flaw chain(Trial& trial);

struct LibraryProperty {
  std::string_view name;
  Flaw (*check)(Trial&);
  bool for_each_engine;
  bool is_costly = false;  ///< It takes many hulls, so a brief check leaves it out.
};

inline constexpr auto library_properties = std::to_array<LibraryProperty>({
    {"canonical-form", canonical_form, true},
    {"engines-agree", engines_agree, false},
    {"commutativity", commutativity, true},
    {"associativity", associativity, true, true},
    {"idempotence", idempotence, true},
    {"identity", identity, true},
    {"monotonicity", monotonicity, true, true},
    {"affine-maps", affine_maps, true, true},
    {"any-spelling", any_spelling, false},
    {"generator-round-trip", generator_round_trip, false},
    {"format-round-trip", format_round_trip, false, true},
    {"intersection", intersection, false},
    {"inclusion", inclusion, false},
    {"equality", equality, false},
    {"membership", given_steps, false},
    {"maximization", given_steps, false},
    {"exact-doubles", exact_doubles, false},
    {"point-hulls", point_hulls, false},
    {"long-point-lists", long_point_lists, false, true},
    {"sum", minkowski_sums, false, true},
    {"difference", differences, false, true},
    {"area", areas, false, true},
    {"simplification", given_steps, false, true},
    {"image", given_steps, false},
    {"preimage", given_steps, false},
    {"widening", given_steps, false},
    {"rounding", given_steps, false},
    {"convex-union", convex_union, false, true},
    {"incidence", incidences, false, true},
    {"projections", projections, false, true},
    {"integer-hull", given_steps, false, true},
    {"composition", given_steps, false, true},
    {"chain", chain, true, true},
});

}  // namespace hullcheck
