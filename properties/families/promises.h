// What a promise means for operands.
#pragma once

#include <optional>
#include <string_view>

#include "judge/sets.h"

namespace hullcheck {

/// For a promise of one list, the operands count as one.
bool is_within(const Promise& promise, const Operands& operands);
/// The same, but signs of zeros and the arguments of steps count too, and rows get a scale that the
/// promise allows.
bool fit_operands(const Promise& promise, Request& request);

/// Throws `std::invalid_argument` if a part of the promise does not go with the rest.
void expect_sense_of_operands(const Promise& promise);

/// The most bits that a promise allows, if it sets a limit.
std::optional<Widths> width_limits(const Promise& promise);
/// Whether some operand of this kind is within the promise.
bool allows(const Promise& promise, Kind kind);
/// Each operand written as the promise says: as rows or as points.
Operands as_sent(const Operands& operands, const Promise& promise);

/// The same for those of a request. Their forms stay only if they do.
void rewrite_as_sent(Request& request, const Promise& promise);

/// Typed points mean what they would in a program of the promised type.
void round_points(Request& request, const Promise& promise);

/// The word after `--numbers`.
std::string_view name(Numbers numbers);

}  // namespace hullcheck
