// Sets as plain data, in GMP's numbers.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <string>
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
