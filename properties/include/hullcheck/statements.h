// What the statements of a program bring beside a set.
#pragma once

#include <hullcheck/sets.h>

#include <array>
#include <cstdint>
#include <string_view>

namespace hullcheck {

enum class Variable : std::uint8_t { x, y };
inline constexpr std::array<std::string_view, 2> variable_names{"x", "y"};

enum class Relation : std::uint8_t { at_most, under, equal, unequal };
inline constexpr std::array<std::string_view, 4> relation_names{"<=", "<", "=", "!="};

/// a·x + b·y stands so to c.
struct Condition {
  Row row;
  Relation relation = Relation::at_most;
};

/// The variable becomes a·x + b·y + t, for any t from `low` to `high`.
struct Assignment {
  Variable variable = Variable::x;
  mpq_class a;
  mpq_class b;
  mpq_class low;
  mpq_class high;
};

}  // namespace hullcheck
