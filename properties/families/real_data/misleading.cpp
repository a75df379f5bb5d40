#include "real_data/misleading.h"

#include <cmath>
#include <tuple>

#include "real_data/arithmetic.h"

namespace hullcheck {

namespace {

/// The two products of the determinant.
template <class Number>
std::array<Number, 2> products(const Corner& corner) {
  const auto offset = [&](std::size_t point, std::size_t axis) {
    return static_cast<Number>(corner.at(point).at(axis)) - static_cast<Number>(corner[0].at(axis));
  };
  return {offset(1, 0) * offset(2, 1), offset(1, 1) * offset(2, 0)};
}

/// The spare digits of a long double stand in for the exact sign. The oracle judges the hull.
template <class Number>
double misjudgement_in(const Corner& corner) {
  const auto [left, right] = products<Number>(corner);
  if (left == right) return 0;
  const auto [true_left, true_right] = products<long double>(corner);
  if (left < right ? true_left < true_right : true_left > true_right) return 0;
  return static_cast<double>(std::fabs(left - right) / (std::fabs(left) + std::fabs(right)));
}

}  // namespace

double misjudgement(const Corner& corner, Numbers numbers) {
  return numbers == Numbers::floats ? misjudgement_in<float>(corner)
                                    : misjudgement_in<double>(corner);
}

Cloud misleading_line(Numbers numbers, Random& random) {
  constexpr std::size_t count = 32;
  Cloud line = measured_line(count, random);
  for (Xy& point : line) point = {in_type(numbers, point[0]), in_type(numbers, point[1])};
  Corner worst{line[0], line[1], line[2]};
  double most = 0;
  for (const Xy& pivot : line) {
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const Corner corner{pivot, line[i], line[j]};
        const double error = misjudgement(corner, numbers);
        if (error > most) std::tie(worst, most) = std::pair(corner, error);
      }
    }
  }
  line.insert(line.begin(), worst.begin(), worst.end());
  return line;
}

}  // namespace hullcheck
