// Every property, written once. The corpus, the gate, the sweep and the fuzzers all call these.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "checks/trial.h"

namespace hullcheck {

Verdict containment(const Truth& truth, const Claim& claim);
Verdict minimality(const Truth& truth, const Claim& claim);
/// Holds for any claim that is written as generators.
Verdict non_redundancy(const Truth& truth, const Claim& claim);

/// What any implementation answers to.
struct HullProperty {
  std::string_view name;
  Verdict (*check)(const Truth&, const Claim&);
};

inline constexpr std::array<HullProperty, 3> hull_properties{
    {{"containment", containment}, {"minimality", minimality}, {"non-redundancy", non_redundancy}}};

// In laws.cpp.
Verdict canonical_form(Trial& trial);
Verdict engines_agree(Trial& trial);
Verdict commutativity(Trial& trial);
Verdict associativity(Trial& trial);
Verdict idempotence(Trial& trial);
Verdict identity(Trial& trial);
Verdict monotonicity(Trial& trial);
Verdict affine_maps(Trial& trial);
Verdict any_spelling(Trial& trial);
// In round_trips.cpp.
Verdict generator_round_trip(Trial& trial);
Verdict format_round_trip(Trial& trial);
/// The same for one set, which a fuzzer has read.
Verdict survives_writing(const Polyhedron& set, const Library& library);
// In operations.cpp.
Verdict intersection(Trial& trial);
Verdict inclusion(Trial& trial);
Verdict equality(Trial& trial);
Verdict membership(Trial& trial);
Verdict maximization(Trial& trial);
Verdict exact_doubles(Trial& trial);
Verdict chain(Trial& trial);
// In proof/cases.cpp.
Verdict proof_cases(Trial& trial);

/// What only the library answers to.
struct LibraryProperty {
  std::string_view name;
  Verdict (*check)(Trial&);
  bool for_each_engine;
};

inline constexpr auto library_properties = std::to_array<LibraryProperty>({
    {"canonical-form", canonical_form, true},
    {"engines-agree", engines_agree, false},
    {"commutativity", commutativity, true},
    {"associativity", associativity, true},
    {"idempotence", idempotence, true},
    {"identity", identity, true},
    {"monotonicity", monotonicity, true},
    {"affine-maps", affine_maps, true},
    {"any-spelling", any_spelling, false},
    {"generator-round-trip", generator_round_trip, false},
    {"format-round-trip", format_round_trip, false},
    {"intersection", intersection, false},
    {"inclusion", inclusion, false},
    {"equality", equality, false},
    {"membership", membership, false},
    {"maximization", maximization, false},
    {"exact-doubles", exact_doubles, false},
    {"chain", chain, true},
    {"proof-cases", proof_cases, false},
});

/// The three, and the library's too if asked for.
std::vector<std::string> property_names(bool with_library);

}  // namespace hullcheck
