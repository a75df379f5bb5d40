// The library takes steps, and the oracle checks each.
#pragma once

#include <optional>
#include <span>

#include "laws/trial.h"
#include "model/saved_case.h"

namespace hullcheck {

/// The names of the operations in the steps of laws.
namespace law {
inline constexpr std::string_view given = "given";  ///< Computes nothing, and brings its argument.
inline constexpr std::string_view hull = "hull";
inline constexpr std::string_view intersect = "intersect";
inline constexpr std::string_view sum = "sum";
inline constexpr std::string_view difference = "difference";
inline constexpr std::string_view convert = "convert";
inline constexpr std::string_view image = "image";
inline constexpr std::string_view preimage = "preimage";
inline constexpr std::string_view widen = "widen";
inline constexpr std::string_view includes = "includes";
inline constexpr std::string_view equal = "equal";
inline constexpr std::string_view is_empty = "is-empty";
inline constexpr std::string_view contains = "contains";
inline constexpr std::string_view maximize = "maximize";
inline constexpr std::string_view area = "area";
inline constexpr std::string_view integer_hull = "integer-hull";
inline constexpr std::string_view compose = "compose";
inline constexpr std::string_view round = "round";
inline constexpr std::string_view simplify_outward = "simplify-outward";
inline constexpr std::string_view simplify_inward = "simplify-inward";
inline constexpr std::string_view convex_union = "convex-union";
inline constexpr std::string_view incidence = "incidence";
}  // namespace law

/// The operations of candidates, and for laws those that only the library has too.
const Vocabulary& vocabulary();

/// Takes `steps` in turn, on the operands of the trial and their hull.
Flaw check_steps(const Trial& trial, std::span<const Step> steps);

/// The true value of a step that gives a set. A rounding gives its operand.
oracle::Set value_in_a_law(const Step& step, const oracle::Set& p, const oracle::Set& q);

/// The standard widening, cut by the `thresholds` that hold.
oracle::Set widened(const oracle::Set& previous, const oracle::Set& next, const Rows& thresholds);

/// Which promise `rows` break as a simplification of `set`, in the direction and to the rows of
/// `step`.
std::optional<std::string> flaw_in_simplification(const oracle::Set& set, const Rows& rows,
                                                  const Step& step);

/// Which promise `rows` break as a rounding of `set`.
std::optional<std::string> flaw_in_rounding(const oracle::Set& set, const Rows& rows,
                                            std::size_t bits);

}  // namespace hullcheck
