#include "families/promises.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "families/kinds.h"
#include "families/polygon_limits.h"
#include "judge/sets.h"
#include "judge/templates.h"
#include "model/floating.h"
#include "model/program.h"

#include <oracle/distances.h>

namespace hullcheck {
namespace {

bool is_clean(const Description& operand, const oracle::Set& set) {
  if (const Rows* rows = std::get_if<Rows>(&operand))
    return !oracle::redundancy_witness(*rows, set);
  const auto& [points, rays] = std::get<Generators>(operand);
  const Generators fewest = fewest_generators(set);
  return points.size() == fewest.points.size() && rays.size() <= fewest.rays.size();
}

bool is_in_range(const Promise& promise, const mpq_class& value) {
  return !promise.range || value == 0 ||
         (abs(value) >= promise.range->least && abs(value) <= promise.range->most);
}

bool has_unit_normal(const Row& row, std::size_t shift, Numbers numbers) {
  constexpr std::size_t bits_that_rounding_takes = 4;
  const mpq_class error = abs((mpq_class(row.a * row.a + row.b * row.b) >> (2 * shift)) - 1);
  return (error << (float_type(numbers).precision - bits_that_rounding_takes)) <= 1;
}

/// A power of two by which `row` can be divided to be sent, the `wanted` one if possible.
std::optional<std::size_t> shift_within(const Promise& promise, const Row& row,
                                        std::optional<std::size_t> wanted = {}) {
  const std::size_t plain = shift_for(promise.numbers, row, wanted);
  const std::size_t to_a_unit = bits_in(std::max<mpz_class>({abs(row.a), abs(row.b), 1}) - 1);
  for (const std::size_t shift : {is_floating(promise.numbers) ? plain : 0, to_a_unit}) {
    const auto fits = [&](const mpz_class* value) {
      return is_in_range(promise, mpq_class(*value) >> shift);
    };
    if (std::ranges::all_of(std::array{&row.a, &row.b, &row.c}, fits) &&
        (!is_floating(promise.numbers) || shift_for(promise.numbers, row, shift) == shift) &&
        (!promise.unit_normals || has_unit_normal(row, shift, promise.numbers)))
      return shift;
    if (!is_floating(promise.numbers)) break;
  }
  return std::nullopt;
}

bool limits_the_scale(const Promise& promise) { return promise.range || promise.unit_normals; }

bool has_numbers_within(const Promise& promise, const Description& operand) {
  if (const std::optional<Widths> most = width_limits(promise)) {
    const Widths widths = widths_of(operand);
    if (widths.normals > most->normals || widths.constants > most->constants) return false;
  }
  if (!holds(promise.numbers, operand)) return false;
  const Generators* const set = std::get_if<Generators>(&operand);
  const auto fits = [&](const auto& pair) {
    return is_in_range(promise, pair.x) && is_in_range(promise, pair.y);
  };
  return set == nullptr || !promise.range ||
         (std::ranges::all_of(set->points, fits) && std::ranges::all_of(set->rays, fits));
}

bool has_points_within(const Promise& promise, const Points& points) {
  if (points.empty() || points.size() > promise.max_points.value_or(SIZE_MAX)) return false;
  if (promise.min_points > 1 || promise.without.repeats) {
    const std::size_t different = distinct(points).size();
    if (different < promise.min_points || (promise.without.repeats && different < points.size()))
      return false;
  }
  return !promise.without.collinear || collinear_points(points).empty();
}

/// A set without a vertex counts with the points of its edges that are nearest to the origin.
bool lies_in_range(const Promise& promise, const oracle::Set& set) {
  const auto fits = [&](const Point& p) {
    return is_in_range(promise, p.x) && is_in_range(promise, p.y);
  };
  return std::ranges::all_of(set.vertices(), fits) &&
         is_in_range(promise, oracle::extent(std::array{set}, 0));
}

/// All but the scale of its rows.
bool admits_operand(const Promise& promise, const Description& operand) {
  if (promise.max_rows && written_size(operand) > *promise.max_rows) return false;
  if (!has_numbers_within(promise, operand)) return false;
  if (promise.shape && !has_shape(rows_of(operand), *promise.shape)) return false;
  const bool hides_coordinates = promise.range && std::holds_alternative<Rows>(operand);
  if (!promise.clean_operands && promise.kinds.empty() && promise.min_thickness == 0 &&
      !hides_coordinates)
    return true;
  const oracle::Set set = oracle::Set::of(operand);
  if (hides_coordinates && !lies_in_range(promise, set)) return false;
  if (promise.min_thickness > 0 && set.rays().empty() && thickness(set) < promise.min_thickness)
    return false;
  return allows(promise, set.kind()) && (!promise.clean_operands || is_clean(operand, set));
}

bool admits_operands(const Promise& promise, const Operands& operands) {
  if (promise.is_of_points()) {
    const Points points = all_points(operands);
    return std::ranges::all_of(operands, has_only_points) && has_points_within(promise, points) &&
           admits_operand(promise, Generators{points, {}});
  }
  return std::ranges::all_of(operands, [&](const Description& operand) {
    const bool has_rows = std::holds_alternative<Rows>(operand);
    if (promise.send == Send::points) return !has_rows && admits_operand(promise, operand);
    return has_rows ? admits_operand(promise, operand) : admits_operand(promise, rows_of(operand));
  });
}

bool admits_polygons(const Promise& promise, const Request& request) {
  Points sent = request.boxes.empty() ? all_points(request.operands) : Points();
  for (const Box& box : request.boxes) {
    for (const mpq_class& number : box) sent.push_back({number, 0});
  }
  return has_numbers_within(promise, Generators{sent, {}}) && has_polygons_within(promise, request);
}

/// Each number of an argument is held to what a coordinate is.
bool has_argument_within(const Promise& promise, const Step& step) {
  Points pairs;
  if (const auto* const point = std::get_if<Point>(&step.argument)) pairs.push_back(*point);
  if (const auto* const objective = std::get_if<Objective>(&step.argument))
    pairs.push_back({objective->x, objective->y});
  if (const auto* const map = std::get_if<Affine>(&step.argument)) {
    for (const auto& [a, b, c] : map->lines()) pairs.insert(pairs.end(), {{a, b}, {c, 0}});
  }
  if (const auto* const test = std::get_if<Condition>(&step.argument))
    pairs.insert(pairs.end(), {{test->row.a, test->row.b}, {test->row.c, 0}});
  if (const auto* const kept = std::get_if<Thresholds>(&step.argument)) {
    for (const auto& [a, b, c] : kept->rows) pairs.insert(pairs.end(), {{a, b}, {c, 0}});
  }
  if (const auto* const to = std::get_if<Assignment>(&step.argument)) {
    if (to->low > to->high) return false;
    pairs.insert(pairs.end(), {{to->a, to->b}, {to->low, to->high}});
  }
  const auto is_whole = [](const Point& p) { return p.x.get_den() == 1 && p.y.get_den() == 1; };
  if (promise.over == Over::integers && !std::ranges::all_of(pairs, is_whole)) return false;
  Promise of_points = promise;
  of_points.send = Send::points;
  return has_numbers_within(of_points, Generators{pairs, {}});
}

}  // namespace

bool Promise::admits(const Input& input) const { return is_within(*this, input.operands); }

bool is_within(const Promise& promise, const Operands& operands) {
  if (promise == Promise{}) return true;
  if (!promise.is_of_polygons() && (promise.send == Send::points || !limits_the_scale(promise)))
    return admits_operands(promise, operands);
  Request request{operands};
  return fit_operands(promise, request);
}

bool fit_operands(const Promise& promise, Request& request) {
  if (promise.without.negative_zero && count_negative_zeros(request) > 0) return false;
  for (std::size_t i = 0; limits_the_scale(promise) && i < request.operands.size(); ++i) {
    const Rows* const rows = std::get_if<Rows>(&request.operands[i]);
    for (std::size_t k = 0; rows != nullptr && k < rows->size(); ++k) {
      std::optional<std::size_t>& shift = request.forms[{i, k}].shift;
      if (!(shift = shift_within(promise, (*rows)[k], shift))) return false;
    }
  }
  return std::ranges::all_of(
             request.steps, [&](const Step& step) { return has_argument_within(promise, step); }) &&
         (promise.is_of_polygons()
              ? admits_polygons(promise, request)
              : promise == Promise{} || admits_operands(promise, request.operands));
}

void expect_sense_of_operands(const Promise& promise) {
  const auto refuse_if = [](bool is_wrong, const char* why) {
    if (is_wrong) throw std::invalid_argument(why);
  };
  const Range range = promise.range.value_or(Range{0, 1});
  refuse_if(!(range.least >= 0 && range.most > 0 && range.least <= range.most &&
              std::isfinite(range.most)),
            "--range takes [MIN:]MAX, with 0 <= MIN <= MAX and a finite MAX above 0");
  refuse_if(promise.range && promise.numbers == Numbers::exact,
            "--range needs --points or --numbers");
  refuse_if(promise.range && promise.numbers == Numbers::integer && range.most < 1,
            "--range has no whole number but 0");
  refuse_if(!(promise.min_thickness >= 0 && promise.min_thickness < 1),
            "--min-thickness is from 0 to under 1");
  refuse_if(promise.without.touching && !promise.is_of_polygons(),
            "--without touching needs --polygons");
  refuse_if(promise.is_of_sets() && (promise.min_points > 0 || promise.max_points ||
                                     promise.without.repeats || promise.without.collinear),
            "--min-points, --max-points, and --without repeats or collinear need --points");
  refuse_if(promise.min_points > promise.max_points.value_or(SIZE_MAX),
            "--min-points is over --max-points");

  refuse_if(!promise.is_of_sets() && (promise.shape || promise.depth > 1),
            "--template and --depth go with neither --points nor --polygons");
  refuse_if(promise.is_of_polygons() && !promise.kinds.empty(), "--kinds goes without --polygons");

  refuse_if(
      promise.over == Over::integers && (is_floating(promise.numbers) || !promise.is_of_sets()),
      "--over integers is for sets in exact or whole numbers");
  refuse_if(promise.shape && promise.unit_normals, "--template goes without --unit-normals");
  refuse_if(promise.unit_normals && (promise.send != Send::rows || !is_floating(promise.numbers)),
            "--unit-normals is for rows, with --numbers double or float");
}

std::optional<Widths> width_limits(const Promise& promise) {
  constexpr std::size_t word_bits = 63;
  std::optional<Widths> most;
  if (promise.numbers == Numbers::integer) most = {word_bits, word_bits};
  if (promise.max_bits) most = {*promise.max_bits, *promise.max_bits};
  if (is_floating(promise.numbers)) {
    const FloatType& type = float_type(promise.numbers);
    const std::size_t span = type.least_power + type.beyond_power;
    const Widths range = promise.send == Send::points
                             ? Widths{type.least_power + 1, type.beyond_power}
                             : Widths{span, span};
    const Widths asked = most.value_or(range);
    most = {std::min(asked.normals, range.normals), std::min(asked.constants, range.constants)};
  }
  if (most && promise.numbers == Numbers::integer && promise.send == Send::points)
    most->normals = 1;
  return most;
}

bool allows(const Promise& promise, Kind kind) {
  const KindFacts& facts = facts_of(kind);
  const std::size_t fewest = promise.send == Send::rows ? facts.fewest_rows : facts.fewest_points;
  if (promise.is_of_points() && (kind == Kind::empty || facts.cone != Cone::origin)) return false;
  if (promise.min_thickness > 0 && facts.dimension < 2) return false;
  return !(promise.clean_operands && kind == Kind::empty) &&
         fewest <= promise.max_rows.value_or(fewest) &&
         (promise.kinds.empty() || std::ranges::count(promise.kinds, kind) != 0);
}

Operands as_sent(const Operands& operands, const Promise& promise) {
  Operands sent;
  for (const Description& operand : operands) {
    sent.push_back(promise.send == Send::rows ? Description(rows_of(operand))
                                              : generators_of(operand));
  }
  return sent;
}

void rewrite_as_sent(Request& request, const Promise& promise) {
  Operands sent = as_sent(request.operands, promise);
  if (sent != request.operands) request.forms.clear();
  request.operands = std::move(sent);
}

void round_points(Request& request, const Promise& promise) {
  for (Description& operand : request.operands) {
    Generators* const set = std::get_if<Generators>(&operand);
    if (set == nullptr) continue;
    for (Point& point : set->points) {
      const bool is_whole = promise.numbers == Numbers::integer && !promise.is_of_sets();
      point = is_whole ? Point{nearest_whole(point.x), nearest_whole(point.y)}
                       : nearest(promise.numbers, point);
    }
  }
}

std::string_view name(Numbers numbers) {
  if (is_floating(numbers)) return float_type(numbers).name;
  return numbers == Numbers::integer ? "integer" : "exact";
}

}  // namespace hullcheck
