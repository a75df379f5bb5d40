#include "subjects/weighing.h"

#include <algorithm>
#include <cmath>

#include "judge/numbers.h"
#include "judge/properties.h"
#include "model/floating.h"

namespace hullcheck {
namespace {

/// The size of the numbers that were sent: the coordinates of points, and the distances of rows
/// from the origin. The far corner of two nearly parallel rows is no such number.
mpq_class size_of_numbers(const Operands& operands) {
  mpq_class size = largest_coordinate(all_points(operands));
  for (const Description& operand : operands) {
    const Rows* const rows = std::get_if<Rows>(&operand);
    if (rows == nullptr) continue;
    mpq_class of_rows = 0;
    for (const auto& [a, b, c] : *rows) {
      if (a != 0 || b != 0)
        of_rows = std::max<mpq_class>(of_rows, mpq_class(abs(c)) / (abs(a) + abs(b)));
    }
    size = std::max(size, std::min(of_rows, oracle::extent(std::array{oracle::Set(*rows)}, 0)));
  }
  return size;
}

mpq_class size_of_figure(const Truth& truth) {
  Points corners;
  for (const oracle::Set& operand : truth.operands)
    std::ranges::move(operand.generators().points, std::back_inserter(corners));
  return size_of(oracle::Set(Generators{corners, {}}));
}

/// Only machine numbers have a scale, and only sets that are sent as points always have a figure.
bool has_an_odd_figure(const Truth& truth, const Promise& promise) {
  constexpr double thinnest = 1e-3;
  constexpr double smallest = 1e-5;  // About a metre, in degrees.
  constexpr double least_beside_its_place = 1e-7;
  constexpr Range everyday{1e-2, 1e7};
  if (promise.is_of_sets()) return false;
  return std::ranges::any_of(truth.operands, [&](const oracle::Set& set) {
    const mpq_class largest = oracle::extent({&set, 1}, 0);
    return largest < everyday.least || largest > everyday.most || thickness(set) < thinnest ||
           size_of(set) < std::max<mpq_class>(smallest, largest * least_beside_its_place);
  });
}

bool is_a_convention(const std::string& property) {
  return property == "non-redundancy" || property == "orientation";
}

}  // namespace

bool takes_flat_for_empty(const Failure& failure) {
  return failure.breach().got && failure.breach().expected && failure.name() == "containment" &&
         is_empty(oracle::Set(*failure.breach().got)) &&
         oracle::Set(*failure.breach().expected).dimension() < 2;
}

Gravity gravity_of(const Failure& failure, const Truth& truth, const Promise& promise) {
  using enum Gravity::Rank;
  const std::set<std::string> broken = failure.broken();
  if (std::ranges::all_of(broken, is_a_convention) ||
      (promise.is_of_polygons() && takes_flat_for_empty(failure)))
    return {convention};
  const Operands& operands = truth.request.operands;
  Gravity gravity{promise.is_of_points() && distinct(all_points(operands)).size() < 3 ? few_points
                                                                                      : wrong};
  oracle::Distance error;
  for (const std::string& property : broken)
    error = std::max(error, error_in(failure.breach(), property));
  if (error.squared && *error.squared > 0) {
    const mpq_class size = size_of_figure(truth);
    if (*error.squared < size * size)
      gravity.error = std::sqrt(mpq_class(*error.squared / (size * size)).get_d());
    const mpq_class blur = size_of_numbers(operands) * tolerance_for_rounding(promise.numbers);
    if (*error.squared <= blur * blur) gravity.rank = rounding;
  }
  gravity.is_on_an_odd_figure =
      gravity.rank == wrong && failure.is<Breach>() && has_an_odd_figure(truth, promise);
  return gravity;
}

}  // namespace hullcheck
