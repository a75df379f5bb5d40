#include "cases/promises.h"

#include <algorithm>

#include "cases/floating.h"
#include "cases/kinds.h"

namespace hullcheck {
namespace {

bool is_clean(const Description& operand, const oracle::Set& set) {
  if (const Rows* rows = std::get_if<Rows>(&operand))
    return !oracle::redundancy_witness(*rows, set);
  const auto& [points, rays] = std::get<Generators>(operand);
  const Generators fewest = fewest_generators(set);
  return points.size() == fewest.points.size() && rays.size() <= fewest.rays.size();
}

bool admits_operand(const Promise& promise, const Description& operand) {
  if (promise.max_rows && written_size(operand) > *promise.max_rows) return false;
  if (const std::optional<Widths> most = width_limits(promise)) {
    const Widths widths = widths_of(operand);
    if (widths.normals > most->normals || widths.constants > most->constants) return false;
  }
  if (!holds(promise.numbers, operand)) return false;
  if (!promise.clean_operands && promise.kinds.empty()) return true;
  const oracle::Set set = oracle::Set::of(operand);
  return allows(promise, set.kind()) && (!promise.clean_operands || is_clean(operand, set));
}

}  // namespace

bool Promise::admits(const Input& input) const { return is_within(*this, input.operands); }

bool is_within(const Promise& promise, const Operands& operands) {
  if (promise == Promise{}) return true;
  return std::ranges::all_of(operands, [&](const Description& operand) {
    const bool has_rows = std::holds_alternative<Rows>(operand);
    if (promise.send == Send::points) return !has_rows && admits_operand(promise, operand);
    return has_rows ? admits_operand(promise, operand) : admits_operand(promise, rows_of(operand));
  });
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

std::string_view name(Numbers numbers) {
  if (is_floating(numbers)) return float_type(numbers).name;
  return numbers == Numbers::integer ? "integer" : "exact";
}

}  // namespace hullcheck
