// The one description of each value on each axis, for those who build cases and those who classify
// them.
#pragma once

#include <hullcheck/axis_values.h>

#include <bitset>
#include <string>
#include <string_view>
#include <vector>

#include "families/kinds.h"

namespace hullcheck {

/// Those before `position` belong to one operand, and the rest to the pair.
enum class Axis : std::uint8_t {
  kind,
  outline,
  size,
  written,
  multiplicity,
  normals,
  constants,
  scale,
  order,
  spelling,
  position,
  products,
};

struct AxisValue {
  /// The enumerator that is described.
  struct Key {
    template <class Value>
    Key(Value value) : number(static_cast<std::size_t>(value)) {}
    std::size_t number;
  };

  Key key;
  std::string_view name{};  ///< An ordinary value has none, and is no trait.
  int weight = 1;           ///< How often it is drawn, beside the others of its axis.
  int from_size = 1;        ///< RapidCheck's size from which on it is drawn.
  Kinds kinds = any_kind;   ///< Of the operands that can have it.
  Kinds as_points = kinds;  ///< The same, if they are written as points.
  std::size_t least = 0;    ///< Rows for a size, and otherwise the bits that a number needs.
  std::size_t most = 0;     ///< The bits up to which a width goes.
  std::vector<std::size_t> usual_bits{};  ///< What is built for a width.
};

struct AxisDescription {
  Axis axis;
  std::string_view name;
  std::vector<AxisValue> values;  ///< The first is the simplest.
};

const std::vector<AxisDescription>& all_axes();
const AxisDescription& described(Axis axis);
const AxisValue& described(Axis axis, AxisValue::Key value);

/// The fewest rows that count as `size`.
inline std::size_t least_count(Size size) { return described(Axis::size, size).least; }
Size size_of_count(std::size_t count);
/// Never `Width::edge`.
Width width_of_bits(std::size_t bits);

/// A value on an axis, as something that operands can be seen to have.
struct Trait {
  Axis axis;
  std::size_t value;

  static Trait of(Axis axis, AxisValue::Key value) { return {axis, value.number}; }
  static Trait at(std::size_t index);
  [[nodiscard]] std::size_t index() const;
  [[nodiscard]] bool is_of_pair() const { return axis >= Axis::position; }
  /// Such as `size=over-16`.
  [[nodiscard]] std::string name() const;
};

/// In the order of their enumeration.
std::vector<Trait> traits_on(Axis axis);

inline constexpr std::size_t trait_count = 76;
using Traits = std::bitset<trait_count>;

/// What counts as far or tiny is 2^16 times so.
inline constexpr std::size_t scale_bits = 16;
/// No double has more bits before its point.
inline constexpr std::size_t range_of_doubles = 1024;

}  // namespace hullcheck
