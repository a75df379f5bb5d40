#include "rows/needs.h"

#include <algorithm>

#include "families/promises.h"

namespace hullcheck {
namespace {

bool is(Trait trait, Axis axis, AxisValue::Key value) {
  return trait.axis == axis && trait.value == value.number;
}

/// Whether the promise has numbers that are wide enough, and rows or points to spare.
bool has_room(Trait trait, const Promise& promise) {
  const bool is_spare = trait.axis == Axis::multiplicity ||
                        is(trait, Axis::spelling, Spelling::repeated) ||
                        is(trait, Axis::spelling, Spelling::trivial);
  if (is_spare) return !promise.clean_operands;
  if (trait.axis == Axis::size || trait.axis == Axis::written) return true;
  if (is(trait, Axis::scale, Scale::tiny) && promise.send == Send::points &&
      promise.numbers == Numbers::integer)
    return false;
  const std::optional<Widths> limits = width_limits(promise);
  if (!limits)
    return !is(trait, Axis::normals, Width::edge) && !is(trait, Axis::constants, Width::edge);
  const std::size_t bits = trait.axis == Axis::normals ? limits->normals
                           : trait.axis == Axis::constants
                               ? limits->constants
                               : std::max(limits->normals, limits->constants);
  return bits >= described(trait.axis, trait.value).least;
}

/// What the description of the value does not say, since it holds for the whole axis.
Needs needs_of_axis(Trait trait, Send send) {
  const auto size = static_cast<Size>(trait.value);
  const Kinds with_a_point = send == Send::points ? ~among(Kind::empty) : any_kind;
  const bool is_narrow = static_cast<Width>(trait.value) == Width::narrow;
  switch (trait.axis) {
    case Axis::outline:
      // Fixed directions are at most 32, and other outlines cannot be told from a few vertices.
      if (is(trait, Axis::outline, Outline::fixed)) return {.most_size = Size::over_16};
      return {.least_size = Size::over_8};
    case Axis::size:
      return {.least_size = size, .most_size = size};
    case Axis::written:
      return {.kinds = size == Size::minimal ? any_kind : with_a_point,
              .least_written = size,
              .most_written = size};
    case Axis::multiplicity:
      return {.least_written = Size::over_8};
    case Axis::normals:
      if (!is_narrow && send == Send::rows) return {.kinds = ~among(Kind::plane)};
      [[fallthrough]];
    case Axis::constants:
      return {.kinds = is_narrow ? any_kind : with_a_point};
    default:
      return {};
  }
}

}  // namespace

Needs Needs::of(Trait trait, const Promise& promise) {
  Needs promised{.kinds = 0};
  if (!has_room(trait, promise)) return promised;
  for (const KindFacts& facts : all_kinds) {
    if (allows(promise, facts.kind)) promised.kinds |= among(facts.kind);
  }
  if (promise.max_rows) promised.most_written = size_of_count(*promise.max_rows);
  const AxisValue& value = described(trait.axis, trait.value);
  promised.kinds &= promise.send == Send::points ? value.as_points : value.kinds;
  return promised & needs_of_axis(trait, promise.send);
}

Needs Needs::operator&(const Needs& other) const {
  return {kinds & other.kinds, std::max(least_size, other.least_size),
          std::min(most_size, other.most_size), std::max(least_written, other.least_written),
          std::min(most_written, other.most_written)};
}

bool Needs::can_be_met(const Promise& promise) const {
  // In a clean operand, all that is written matters.
  const Size least = promise.clean_operands ? std::max(least_size, least_written) : least_size;
  return (least == Size::minimal ? kinds : kinds & large_kinds) != 0 &&
         least <= std::min(most_size, most_written) && least_written <= most_written;
}

}  // namespace hullcheck
