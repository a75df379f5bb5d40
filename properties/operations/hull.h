// What makes a set the right answer. The library and candidates are judged by these alike.
#pragma once

#include <array>
#include <bitset>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cases/failure.h"
#include "operations/truth.h"

namespace hullcheck {

/// A ring goes once round a convex set.
Verdict convex_ring(const Truth& truth, const Claim& claim);
/// It goes the way round that the terms say, unless it is too thin to tell.
Verdict orientation(const Truth& truth, const Claim& claim);
/// Every point of the true result is in the claimed set. The witness is the furthest that is not.
Verdict containment(const Truth& truth, const Claim& claim);
/// Every point of the claimed set is in the true result. The witness is the furthest that is not.
Verdict minimality(const Truth& truth, const Claim& claim);
/// No row, point or ray of the claim can be dropped, but for points that the terms allow.
Verdict non_redundancy(const Truth& truth, const Claim& claim);

/// How far off the answer is in `property`; 0 if that has no measure. For a ring it is about the
/// least tolerance with which that would pass.
oracle::Distance error_in(const Failure& failure, const std::string& property);

/// The indices of those rows of a claim that can be dropped together.
std::vector<std::size_t> spare_rows(const Claim& claim);
/// The same for its points, without those that the terms allow.
std::vector<std::size_t> forbidden_points(const Truth& truth, const Claim& claim);

/// The indices of those points that can be dropped together.
std::vector<std::size_t> spare_points(const Points& points, const oracle::Set& set);

struct HullProperty {
  std::string_view name;
  Verdict (*check)(const Truth&, const Claim&);
  bool is_of_rings = false;
};

inline constexpr auto hull_properties = std::to_array<HullProperty>({
    {"ring", convex_ring, true},
    {"orientation", orientation, true},
    {"containment", containment},
    {"minimality", minimality},
    {"non-redundancy", non_redundancy},
});

inline constexpr std::size_t proof_case_slots = 64;

/// What was seen in judging one case, beside its verdict.
struct Observed {
  std::vector<std::string_view> judged;    ///< The properties that applied.
  std::optional<std::string> unsupported;  ///< The reason for which a candidate declined.
  std::optional<std::string> undecided;    ///< Why a check could not be finished.
  Verdict shared_with_baseline;            ///< A failure that the baseline has too.
  std::vector<std::string> warnings;
  /// The most by which the answer is off, divided by the operands' extent.
  oracle::Distance error;
  std::bitset<proof_case_slots> proof_cases;
  /// If they are set, they are shown a candidate's answer.
  std::function<void(const Claim&)> sees_claim;
  std::function<void(const Ruling&)> sees_ruling;
};

/// The verdict of `property`, under its name, unless it is within the claim's tolerance.
Verdict judged(const HullProperty& property, const Truth& truth, const Claim& claim,
               Observed& observed);

/// That of the first of `properties` that is broken, with the names of the others that are.
Verdict judged(std::span<const HullProperty> properties, const Truth& truth, const Claim& claim,
               Observed& observed);

}  // namespace hullcheck
