// Exact numbers that a double or a float holds. A float is kept in a double.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "model/request.h"

namespace hullcheck {

inline bool is_floating(Numbers numbers) {
  return numbers == Numbers::doubles || numbers == Numbers::floats;
}

/// The limits of a floating-point type.
struct FloatType {
  std::string_view name;
  std::size_t precision;     ///< In bits.
  std::size_t least_power;   ///< The least positive number is 2^-least_power.
  std::size_t beyond_power;  ///< All numbers are below 2^beyond_power.
  double greatest;
};

/// That of floats, or else that of doubles.
const FloatType& float_type(Numbers numbers);

/// Whether the type has this very number.
bool holds(Numbers numbers, const mpq_class& value);
/// Whether it has all numbers of `operand`. A row may be divided by a power of two first.
bool holds(Numbers numbers, const Description& operand);

/// The nearest number of the type, and the even one of two. It is infinite beyond the greatest.
double nearest(Numbers numbers, const mpq_class& value);
/// The same for each coordinate that has one. Other types than floating-point ones leave the point.
Point nearest(Numbers numbers, const Point& point);

mpq_class nearest_whole(const mpq_class& value);
/// The neighbour of `value` in the direction of `sign`, or `value` at the end of the range.
double neighbour(Numbers numbers, double value, int sign);

/// For a limit: 1e15, and not all of its zeros.
std::string short_text(double value);

/// The power of two by which `row` is divided to be sent: the `wanted` one, if the type holds the
/// quotients. Otherwise it is just so much that no coefficient has more bits than the type.
std::size_t shift_for(Numbers numbers, const Row& row, std::optional<std::size_t> wanted = {});

/// a, b and c of the row at `place`, as they are sent.
std::array<mpq_class, 3> row_as_sent(const Request& request, Place place, Numbers numbers);
/// Makes it the row that is sent with these numbers.
void set_row(Request& request, Place place, const std::array<mpq_class, 3>& numbers);
/// By which power of two a row with these numbers is divided, once it is in whole ones.
std::size_t shift_of(const std::array<mpq_class, 3>& numbers);

/// Cuts each number of `operand` down to the bits of the type.
void cut_to(Numbers numbers, Description& operand);

/// The relative tolerance that rounding in such numbers explains.
double tolerance_for_rounding(Numbers numbers);

}  // namespace hullcheck
