#include "model/floating.h"

#include <hullcheck/numbers.h>

#include <fmt/format.h>
#include <mpfr.h>

#include <algorithm>

#include <cmath>
#include <cstdint>
#include <limits>

namespace hullcheck {
namespace {

template <class Number>
constexpr FloatType described(std::string_view name) {
  using Limits = std::numeric_limits<Number>;
  return {.name = name,
          .precision = Limits::digits,
          .least_power = Limits::digits - Limits::min_exponent,
          .beyond_power = Limits::max_exponent,
          .greatest = Limits::max()};
}

/// To the type, with its subnormal numbers and its greatest.
double rounded(Numbers numbers, const mpq_class& value, mpfr_rnd_t way) {
  // Rounding to odd with bits to spare leaves the second rounding as if it were the only one.
  constexpr mpfr_prec_t bits = 64;
  MPFR_DECL_INIT(wide, bits);
  const bool is_inexact = mpfr_set_q(wide, value.get_mpq_t(), MPFR_RNDZ) != 0;
  if (is_inexact && mpfr_min_prec(wide) < bits) (value > 0 ? mpfr_nextabove : mpfr_nextbelow)(wide);
  return numbers == Numbers::floats ? mpfr_get_flt(wide, way) : mpfr_get_d(wide, way);
}

/// Rounds towards zero, and so never to infinity.
double truncated(Numbers numbers, const mpq_class& value) {
  return rounded(numbers, value, MPFR_RNDZ);
}

bool holds_shifted(Numbers numbers, const Row& row, std::size_t shift) {
  return std::ranges::all_of(std::array{&row.a, &row.b, &row.c}, [&](const mpz_class* value) {
    return holds(numbers, mpq_class(mpq_class(*value) >> shift));
  });
}

}  // namespace

const FloatType& float_type(Numbers numbers) {
  static constexpr FloatType of_floats = described<float>("float");
  static constexpr FloatType of_doubles = described<double>("double");
  return numbers == Numbers::floats ? of_floats : of_doubles;
}

bool holds(Numbers numbers, const mpq_class& value) {
  if (is_floating(numbers)) return value == truncated(numbers, value);
  return numbers == Numbers::exact || value.get_den() == 1;
}

bool holds(Numbers numbers, const Description& operand) {
  if (numbers == Numbers::exact) return true;
  if (const Rows* rows = std::get_if<Rows>(&operand)) {
    return !is_floating(numbers) || std::ranges::all_of(*rows, [&](const Row& row) {
      return holds_shifted(numbers, row, shift_for(numbers, row));
    });
  }
  const auto holds_both = [&](const auto& pair) {
    return holds(numbers, mpq_class(pair.x)) && holds(numbers, mpq_class(pair.y));
  };
  const auto& [points, rays] = std::get<Generators>(operand);
  return std::ranges::all_of(points, holds_both) && std::ranges::all_of(rays, holds_both);
}

double nearest(Numbers numbers, const mpq_class& value) {
  return rounded(numbers, value, MPFR_RNDN);
}

Point nearest(Numbers numbers, const Point& point) {
  if (!is_floating(numbers)) return point;
  const auto if_finite = [&](const mpq_class& value) {
    const double close = nearest(numbers, value);
    return std::isfinite(close) ? mpq_class(close) : value;
  };
  return {if_finite(point.x), if_finite(point.y)};
}

mpq_class nearest_whole(const mpq_class& value) {
  return mpz_class(value + mpq_class(sgn(value), 1) / 2);
}

double neighbour(Numbers numbers, double value, int sign) {
  const double end = sign * float_type(numbers).greatest;
  if (numbers != Numbers::floats) return std::nextafter(value, end);
  return std::nextafter(static_cast<float>(value), static_cast<float>(end));
}

std::string short_text(double value) {
  std::string text = fmt::format("{:g}", value);
  if (std::strtod(text.c_str(), nullptr) != value) text = fmt::to_string(value);
  std::erase(text, '+');
  return text;
}

std::size_t shift_for(Numbers numbers, const Row& row, std::optional<std::size_t> wanted) {
  if (wanted && holds_shifted(numbers, row, *wanted)) return *wanted;
  const FloatType& type = float_type(numbers);
  const std::size_t bits =
      std::max({bits_in(row.a), bits_in(row.b), bits_in(row.c), type.precision});
  return std::min(bits - type.precision, type.least_power);
}

std::array<mpq_class, 3> row_as_sent(const Request& request, Place place, Numbers numbers) {
  const Row& row = std::get<Rows>(request.operands.at(place.operand)).at(place.item);
  const auto form = request.forms.find(place);
  const std::optional<std::size_t> wanted =
      form == request.forms.end() ? std::nullopt : form->second.shift;
  const std::size_t shift = is_floating(numbers) ? shift_for(numbers, row, wanted) : 0;
  return {mpq_class(row.a) >> shift, mpq_class(row.b) >> shift, mpq_class(row.c) >> shift};
}

void set_row(Request& request, Place place, const std::array<mpq_class, 3>& numbers) {
  std::get<Rows>(request.operands.at(place.operand)).at(place.item) =
      whole_row(numbers[0], numbers[1], numbers[2]);
  request.forms[place].shift = shift_of(numbers);
}

std::size_t shift_of(const std::array<mpq_class, 3>& numbers) {
  std::size_t bits = 0;
  for (const mpq_class& value : numbers) bits = std::max(bits, bits_in(value.get_den()));
  return bits - 1;
}

void cut_to(Numbers numbers, Description& operand) {
  const std::size_t precision = float_type(numbers).precision;
  if (Rows* const rows = std::get_if<Rows>(&operand)) {
    for (auto& [a, b, c] : *rows) {
      for (mpz_class* value : {&a, &b, &c}) {
        const std::size_t excess = std::max(bits_in(*value), precision) - precision;
        mpz_tdiv_q_2exp(value->get_mpz_t(), value->get_mpz_t(), excess);
        *value <<= excess;
      }
    }
    return;
  }
  auto& [points, rays] = std::get<Generators>(operand);
  for (Point& point : points) point = {truncated(numbers, point.x), truncated(numbers, point.y)};
  for (Ray& ray : rays) ray = {truncated(numbers, ray.x), truncated(numbers, ray.y)};
}

double tolerance_for_rounding(Numbers numbers) {
  constexpr double of_floats = 1e-5;
  constexpr double of_doubles = 1e-12;
  return numbers == Numbers::floats ? of_floats : of_doubles;
}

}  // namespace hullcheck
