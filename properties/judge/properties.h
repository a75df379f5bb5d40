// What makes a set the right answer. The library and candidates are judged by these alike.
#pragma once

#include <array>
#include <bitset>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "judge/claim.h"
#include "model/reply.h"

namespace hullcheck {

/// A ring goes once round a convex set.
Flaw convex_ring(const Claim& claim);
/// It goes the way round that the terms say, unless it is too thin to tell.
Flaw orientation(const Claim& claim);
/// Every point of the true result is in the claimed set. The witness is the furthest that is not.
Flaw containment(const Claim& claim);
/// Every point of the claimed set is in the true result. The witness is the furthest that is not.
Flaw minimality(const Claim& claim);
/// No row, point or ray of the claim can be dropped, but for points that the terms allow.
Flaw non_redundancy(const Claim& claim);

/// It lists each point of the operands that lies on its edges.
Flaw collinear(const Claim& claim);

/// How far off the answer is in `property`; 0 if that has no measure. For a ring it is about the
/// least tolerance with which that would pass.
oracle::Distance error_in(const Breach& breach, const std::string& property);

/// The indices of those rows of a claim that can be dropped together.
std::vector<std::size_t> spare_rows(const Claim& claim);
/// The same for its points, without those that the terms allow.
std::vector<std::size_t> forbidden_points(const Claim& claim);

/// The indices of those points that can be dropped together.
std::vector<std::size_t> spare_points(const Points& points, const oracle::Set& set);

struct SetProperty {
  std::string_view name;
  Flaw (*check)(const Claim&);
  bool is_of_rings = false;
};

inline constexpr auto set_properties = std::to_array<SetProperty>({
    {"ring", convex_ring, true},
    {"orientation", orientation, true},
    {"containment", containment},
    {"minimality", minimality},
    {"collinear", collinear, true},
    {"non-redundancy", non_redundancy},
});

/// The flaw of `property`, under its name, unless it is within the claim's tolerance.
Flaw judged(const SetProperty& property, const Claim& claim, Observed& observed);

/// That of the first of `properties` that is broken, unless a later one is broken by far more. It
/// has the names of the others.
Flaw judged(std::span<const SetProperty> properties, const Claim& claim, Observed& observed);

}  // namespace hullcheck
