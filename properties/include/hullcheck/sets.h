// Sets as plain data, in GMP's numbers.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "oracle/description.h"

namespace hullcheck {

using oracle::Description;  ///< `Rows` or `Generators`.
using oracle::Generators;   ///< The set conv(points) + cone(rays).
using oracle::Kind;
using oracle::Point;  ///< `x` and `y`, each an `mpq_class` in lowest terms.
using oracle::Ray;    ///< `x` and `y`, each an `mpz_class`.
using oracle::Row;    ///< a·x + b·y <= c, in `mpz_class`.
using oracle::Rows;

using Points = std::vector<Point>;

/// The vertices in order, either way round. The first may come again at the end.
struct Ring {
  Points points;
};

/// The hull declines these operands.
struct Unsupported {
  std::string why;
};

/// What a hull says for some operands.
using Answer = std::variant<Rows, Generators, Ring, Unsupported>;

/// The answer to `maximize`.
struct Maximum {
  enum class Status : std::uint8_t { attained, unbounded, empty };

  Status status = Status::empty;
  mpq_class value = 0;
  std::optional<Point> point{};  ///< Any at which the value is attained.
};

inline std::string_view name(Maximum::Status status) {
  if (status == Maximum::Status::attained) return "attained";
  return status == Maximum::Status::unbounded ? "unbounded" : "empty";
}

/// What a hull is checked on.
struct Input {
  std::vector<Description> operands;
  /// Decides whatever else a property of hull2d's own library needs, such as a third operand.
  std::uint64_t seed = 0;
};

/// Prints the operands one to a line.
std::ostream& operator<<(std::ostream& out, const Input& input);

}  // namespace hullcheck

// Wherever these types are seen, they print alike.
#include <hullcheck/printing.h>
