#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "formats/description.h"
#include "formats/numbers.h"
#include "support/source.h"

#include <hull2d/relations.h>

namespace hull2d::formats {

/// A request, or a lone operand.
struct Document {
  bool is_request = false;  ///< Whether it has the key "operands".
  std::vector<Description> operands;
  std::vector<const char*> places;  ///< Of the rows or points of the last operand.
  bool is_ring = false;             ///< Whether the points of a lone operand came as "ring".
};

/// Unless it `is_for_a_hull`, a ring that is not convex is in doubt.
Document read_json(const Source& source, bool is_for_a_hull = true);

enum class Operation : std::uint8_t {
  hull,
  intersect,
  sum,
  difference,
  convert,
  image,
  preimage,
  integer_hull,
  compose,
  forget,
  assume,
  assign,
  widen,  ///< From here on, none is an operand.
  widen_up_to,
  widen_chain,
  narrow,
  includes,
  equal,
  is_empty,
  contains,
  maximize,
  minimize,
  area,
};

inline bool gives_a_set(Operation operation) { return operation <= Operation::narrow; }

enum class Relation : std::uint8_t { at_most, under, equal, unequal };

/// An operation with its operands, each of which is a set or a request for one.
struct Request {
  std::optional<Description> set{};
  Operation operation = Operation::hull;
  std::vector<Request> operands{};
  std::vector<Number> argument{};  ///< Of a map, a point, an objective, a form, or rows.
  Axis variable = Axis::x;
  Relation relation = Relation::at_most;
};

Request read_request(const Source& source);

}  // namespace hull2d::formats
