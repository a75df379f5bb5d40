// Measures of operands.
#pragma once

#include <hullcheck/promise.h>

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

namespace hullcheck {

using Pair = std::array<Rows, 2>;

using Operands = std::vector<Description>;

inline Answer as_answer(Description set) {
  return std::visit([](auto& written) { return Answer(std::move(written)); }, set);
}

/// The rows or points that are written.
std::size_t written_size(const Description& description);

/// 0 for zero.
inline std::size_t bits_in(const mpz_class& value) {
  return value == 0 ? 0 : mpz_sizeinbase(value.get_mpz_t(), 2);
}

/// The bits in the largest numbers of an operand.
struct Widths {
  std::size_t normals = 0;    ///< For generators, the denominators.
  std::size_t constants = 0;  ///< For generators, the numerators and the rays.
};
Widths widths_of(const Rows& rows);
Widths widths_of(const Generators& generators);
Widths widths_of(const Description& description);
std::size_t bit_width(const Description& description);

/// Roughly the work that a case makes: its rows or points, times the words in its widest number.
std::size_t weight(const std::vector<Description>& operands);

bool has_only_points(const Description& operand);

/// The points of all operands that are written as points, in their order.
Points all_points(const Operands& operands);

/// Sorted, without repeats.
Points distinct(Points points);

/// The greatest magnitude of a coordinate.
mpq_class largest_coordinate(const Points& points);

bool point_less(const Point& p, const Point& q);

/// Twice the area inside `ring`, which is positive if that goes counter-clockwise.
mpq_class doubled_area(const Points& ring);

}  // namespace hullcheck
