// A plan has one value on each axis.
#pragma once

#include <hullcheck/axis_values.h>
#include <hullcheck/sets.h>

#include <array>
#include <cstdint>

namespace hullcheck {

struct OperandPlan {
  Kind kind = Kind::polygon;
  Outline outline = Outline::random;
  Size size = Size::minimal;  ///< Of what matters. Only three kinds can have more than four rows.
  Size written = Size::minimal;  ///< At least `size` is written.
  Multiplicity multiplicity = Multiplicity::mixed;
  Width normals = Width::narrow;    ///< For points, their denominators.
  Width constants = Width::narrow;  ///< For points, their numerators.
  Scale scale = Scale::ordinary;
  Order order = Order::shuffled;
  Spelling spelling = Spelling::plain;
};

struct Plan {
  OperandPlan first{};
  OperandPlan second{};
  Position position = Position::independent;
  Products products = Products::any;
  /// At the end one number moves by the least step, so that what was degenerate just fails to be.
  bool nudged = false;
};

}  // namespace hullcheck
