// A case as plain data. It holds all of its arguments, so that it can be shown, saved and shrunk.
#pragma once

#include <hullcheck/statements.h>

#include <array>
#include <bitset>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "model/affine.h"
#include "model/box.h"

namespace hullcheck {

/// Of `maximize`: the factors of x and y.
using Objective = Ray;
struct MostBits {
  std::size_t count;
};
struct MostRows {
  std::size_t count;
};
struct Thresholds {
  Rows rows;
};
using PlainNumbers = std::vector<mpq_class>;

/// What an operation takes beside sets.
using Argument = std::variant<std::monostate, Affine, Point, Objective, Description, MostBits,
                              MostRows, PlainNumbers, Variable, Condition, Assignment, Thresholds>;

/// Under which it is in JSON; empty for none. A few have a second key.
std::string_view key_of(const Argument& argument);
std::string_view second_key_of(const Argument& argument);

/// For `std::visit`.
template <class... Functions>
struct Overloaded : Functions... {
  using Functions::operator()...;
};
template <class... Functions>
Overloaded(Functions...) -> Overloaded<Functions...>;

/// What an operation is answered with.
enum class Gives : std::uint8_t { set, truth, maximum, number, circle, rectangle, own_verdict };

struct Signature {
  std::string_view name;
  std::size_t sets;
  Gives gives = Gives::set;
  Argument takes{};                  ///< Any value of that type.
  bool nests = gives == Gives::set;  ///< Another request may have it as an operand.
  bool takes_a_chain = false;        ///< So many sets or more, each of which holds the one before.
};
using Signatures = std::vector<Signature>;

/// One operation on numbered values. With n operands, those are v0 to v(n-1), and each step takes
/// the next number.
struct Step {
  std::string_view operation;  ///< The very name of its `Signature`.
  std::vector<std::size_t> of{};
  Argument argument{};
};
using Steps = std::vector<Step>;

struct Measure {
  std::optional<mpq_class> value;  ///< Nothing if it is infinite.
};

struct Circle {
  Point centre;
  mpq_class radius;
};
struct Rectangle {
  Points corners;
};
/// What an adapter says of a property of its own.
struct OwnVerdict {
  std::optional<std::string> why_wrong;
};

/// The answer to a question.
using Ruling = std::variant<bool, Maximum, Measure, Circle, Rectangle, OwnVerdict>;

/// A row, a point or a ray of an operand. Rays are counted after the points.
struct Place {
  std::size_t operand;
  std::size_t item;

  friend auto operator<=>(const Place&, const Place&) = default;
};

/// What a row, a point or a ray has in floating point beyond its value.
struct FloatForm {
  std::bitset<3> is_negative_zero{};   ///< For each of its numbers.
  std::optional<std::size_t> shift{};  ///< A row is sent divided by 2^shift.
};

struct Request {
  Operands operands;
  std::map<Place, FloatForm> forms{};
  /// For each law of the library, the steps that go on from the hull of the operands.
  std::map<std::string, Steps, std::less<>> arguments{};
  /// Leaves out the properties that would take too long on so large a case.
  bool is_brief = false;
  /// What is asked for is the value of the last step, and each other value is taken just once.
  /// Without a step, it is the hull of the operands.
  Steps steps{};
  /// If the operands are sent as boxes, one for each. The operands are then their corners.
  std::vector<Box> boxes{};
};

/// Takes the boxes, and makes their corners the operands.
void set_boxes(Request& request, std::vector<Box> boxes);

/// Makes a negative one of each zero in every second row, point or ray.
void alternate_zeros(Request& request);
/// Forgets the forms of rows, points and zeros that are gone.
void tidy_forms(Request& request);
std::size_t count_negative_zeros(const Request& request);

}  // namespace hullcheck
