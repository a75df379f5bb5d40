// Shorter decimals, for cases in floating point.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "model/floating.h"
#include "shrinking/changes.h"

namespace hullcheck {
namespace {

using ChangeOfNumber = std::function<mpq_class(const mpq_class&)>;

mpq_class in_type(Numbers numbers, const mpq_class& value) {
  const double near = nearest(numbers, value);
  return std::isfinite(near) ? mpq_class(near) : value;
}

/// With so many significant digits, or zero for none.
ChangeOfNumber shortened(int digits) {
  return [digits](const mpq_class& value) -> mpq_class {
    if (digits == 0) return 0;
    const double near = nearest(Numbers::doubles, value);
    const double shorter = std::strtod(fmt::format("{:.{}g}", near, digits).c_str(), nullptr);
    return std::isfinite(shorter) ? mpq_class(shorter) : value;
  };
}

Simplification for_all_numbers(Numbers numbers, const ChangeOfNumber& change) {
  return [=](Request& request) {
    const auto changed = [&](const mpq_class& value) { return in_type(numbers, change(value)); };
    for (std::size_t i = 0; i < request.operands.size(); ++i) {
      if (Generators* const set = std::get_if<Generators>(&request.operands[i])) {
        for (Point& point : set->points) point = {changed(point.x), changed(point.y)};
        continue;
      }
      for (std::size_t k = 0; k < written_size(request.operands[i]); ++k) {
        const auto [a, b, c] = row_as_sent(request, {i, k}, numbers);
        set_row(request, {i, k}, {changed(a), changed(b), changed(c)});
      }
    }
  };
}

/// The magnitudes that are sent, the greatest first.
std::vector<mpq_class> magnitudes_in(const Request& request, Numbers numbers) {
  std::set<mpq_class, std::greater<>> all;
  Request copy = request;
  for_all_numbers(numbers, [&](const mpq_class& value) {
    all.insert(abs(value));
    return value;
  })(copy);
  all.erase(0);
  return {all.begin(), all.end()};
}

}  // namespace

void add_shorter_decimals(const Request& request, Numbers numbers, Simplifications& all) {
  constexpr std::array digit_counts{0, 1, 2, 3, 4, 6, 8, 11, 14, 15};
  std::vector<mpq_class> magnitudes = magnitudes_in(request, numbers);
  if (magnitudes.empty()) return;
  // A power of two changes no rounding, and a power of ten no digit.
  const double largest = std::min(magnitudes.front().get_d(), float_type(numbers).greatest);
  const auto scale_by = [&](double factor) {
    if (!std::isfinite(factor) || factor == 0) return;
    all.push_back(for_all_numbers(
        numbers, [=](const mpq_class& value) { return mpq_class(value * factor); }));
  };
  for (int power = std::ilogb(largest); power != 0; power /= 2) scale_by(std::ldexp(1.0, -power));
  for (const double factor : {2.0, 0.5, 16.0, 10.0, 0.1}) scale_by(factor);
  for (const int digits : digit_counts) all.push_back(for_all_numbers(numbers, shortened(digits)));
  // Equal magnitudes change together, so that ties and symmetries survive.
  magnitudes.resize(std::min(magnitudes.size(), 2 * most_changed_singly));
  for (const mpq_class& chosen : magnitudes) {
    const auto replace_by = [&](const mpq_class& other) {
      if (other == chosen) return;
      all.push_back(for_all_numbers(numbers, [=](const mpq_class& value) {
        return abs(value) == chosen ? mpq_class(sgn(value) * other) : value;
      }));
    };
    replace_by(1);
    for (const int digits : digit_counts) replace_by(shortened(digits)(chosen));
  }
}

}  // namespace hullcheck
