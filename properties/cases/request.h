// A case as plain data. It holds all of its arguments, so that it can be shown, saved and shrunk.
#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "cases/affine.h"

namespace hullcheck {

using Operands = std::vector<Description>;

enum class Operation : std::uint8_t {
  given,  ///< Computes nothing: the step brings a set or numbers of its own.
  hull,
  intersect,
  sum,
  difference,
  convert,
  image,
  preimage,
  widen,
  includes,
  equal,
  is_empty,
  contains,
  maximize,
  area,
  round,
  simplify_outward,
  simplify_inward,
  convex_union,
  incidence,
};

/// What an operation takes beside sets.
enum class Argument : std::uint8_t { none, map, point, objective, bits, rows };

struct Signature {
  Operation operation;
  std::string_view name;
  std::size_t sets;
  bool gives_a_set;
  Argument argument = Argument::none;
  /// What it has to meet beside the properties of a set.
  std::string_view property{};
  bool is_offered = true;  ///< To candidates.
};

inline constexpr auto signatures = std::to_array<Signature>({
    {Operation::given, "given", 0, true, Argument::none, {}, false},
    {Operation::hull, "hull", 2, true},
    {Operation::intersect, "intersect", 2, true},
    {Operation::sum, "sum", 2, true},
    {Operation::difference, "difference", 2, true},
    {Operation::convert, "convert", 1, true},
    {Operation::image, "image", 1, true, Argument::map},
    {Operation::preimage, "preimage", 1, true, Argument::map},
    {Operation::widen, "widen", 2, true, Argument::none, "termination"},
    {Operation::includes, "includes", 2, false, Argument::none, "inclusion"},
    {Operation::equal, "equal", 2, false, Argument::none, "equality"},
    {Operation::is_empty, "is-empty", 1, false, Argument::none, "emptiness"},
    {Operation::contains, "contains", 1, false, Argument::point, "membership"},
    {Operation::maximize, "maximize", 1, false, Argument::objective, "maximization"},
    {Operation::area, "area", 1, false, Argument::none, "area"},
    {Operation::round, "round", 1, true, Argument::bits, {}, false},
    {Operation::simplify_outward, "simplify-outward", 1, true, Argument::rows, {}, false},
    {Operation::simplify_inward, "simplify-inward", 1, true, Argument::rows, {}, false},
    {Operation::convex_union, "convex-union", 2, false, Argument::none, {}, false},
    {Operation::incidence, "incidence", 1, false, Argument::none, {}, false},
});

const Signature& signature(Operation operation);

/// One operation on numbered values. With n operands, those are v0 to v(n-1), and their hull is vn.
/// Each step then takes the next number.
struct Step {
  Operation operation = Operation::given;
  std::vector<std::size_t> of{};
  std::optional<Description> set{};  ///< What is given, or the thresholds of a widening.
  std::optional<Affine> map{};
  std::optional<Point> point{};
  std::optional<Ray> objective{};
  std::optional<std::size_t> bits{};
  std::vector<mpq_class> numbers{};
  std::optional<std::size_t> max_rows{};
};

using Steps = std::vector<Step>;

/// What a candidate is asked. A leaf is `Operation::given`, and stands for the next of the operands
/// of the request, from left to right.
struct Expression {
  Step step{};
  std::vector<Expression> operands{};
};

struct Area {
  std::optional<mpq_class> value;  ///< Nothing if it is infinite.
};

/// The answer to a question.
using Ruling = std::variant<bool, Maximum, Area>;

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
  /// What properties of the library need beside the operands, by their names.
  std::map<std::string, Steps, std::less<>> arguments{};
  /// Leaves out the properties that would take too long on so large a case.
  bool is_brief = false;
  /// Without one, the hull of the operands is asked for.
  std::optional<Expression> expression{};
};

/// Makes a negative one of each zero in every second row, point or ray.
void alternate_zeros(Request& request);
/// Forgets the forms of rows, points and zeros that are gone.
void tidy_forms(Request& request);
std::size_t count_negative_zeros(const Request& request);

}  // namespace hullcheck
