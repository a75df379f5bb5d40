// `extreme_points` and the sets that are built with it.
#include <fmt/format.h>

#include <algorithm>

#include "laws/convert.h"
#include "laws/properties.h"
#include "model/floating.h"

namespace hullcheck {
namespace {

/// Drops low bits, alike from all points, until each fits a word.
Points in_words(Points points) {
  for (Point& point : points) point = {mpz_class(point.x), mpz_class(point.y)};
  constexpr std::size_t word_bits = 63;
  const std::size_t excess =
      std::max(widths_of(Generators{points, {}}).constants, word_bits) - word_bits;
  for (auto& [x, y] : points) {
    x.get_num() >>= excess;
    y.get_num() >>= excess;
  }
  return points;
}

/// Repeats fill the list up to `length`, and leave the truth as it is.
template <class Number, class Extreme, class Build>
Flaw check_points(const Points& points, std::size_t length, const Extreme& extreme,
                  const Build& build, const Library& library) {
  std::vector<std::array<Number, 2>> plain;
  plain.reserve(points.size());
  for (const auto& [x, y] : points) {
    if constexpr (std::same_as<Number, double>) {
      plain.push_back({x.get_d(), y.get_d()});
    } else {
      plain.push_back({x.get_num().get_si(), y.get_num().get_si()});
    }
  }
  for (std::size_t i = 0; plain.size() < length && !points.empty(); ++i)
    plain.push_back(plain[i % ((points.size() + 1) * 2 / 3)]);
  // The end of a long list has a path of its own.
  if (length > 0 && points.size() % 2 == 1) std::ranges::reverse(plain);
  const Request input{{Generators{points, {}}}};
  const Truth truth(input);
  Points ring;
  for (const std::size_t index : extreme(plain))
    ring.push_back({plain.at(index)[0], plain.at(index)[1]});
  Flaw flaw;
  if (ring != truth.result.generators().points) {
    flaw = Breach{"extreme_points gives " + shown(Generators{ring, {}}),
                  oracle::Set(Generators{ring, {}}).rows(), truth.result.rows()};
  }
  if (!flaw) flaw = expect_set("from_points", build(plain), truth.result);
  if (!flaw)
    flaw = expect_set("the set of the generators", library.build(to_written(input.operands[0])),
                      truth.result);
  if (flaw) flaw->cause += ", for " + shown(input.operands[0]);
  return flaw;
}

}  // namespace

Points points_of(const Operands& operands, bool divides) {
  Points all;
  for (const Description& operand : operands) {
    if (const Generators* set = std::get_if<Generators>(&operand)) {
      all.insert(all.end(), set->points.begin(), set->points.end());
      continue;
    }
    for (const auto& [a, b, c] : std::get<Rows>(operand)) {
      const mpq_class divisor = divides && c != 0 ? c : 1;
      all.push_back({a / divisor, b / divisor});
    }
  }
  return all;
}

Flaw long_point_lists(Trial& trial) {
  constexpr std::size_t long_list = 4200;
  const Library& library = trial.library;
  Description all = Generators{points_of(trial.truth.request.operands, true), {}};
  cut_to(Numbers::doubles, all);
  return check_points<double>(std::get<Generators>(all).points, long_list, library.extreme_doubles,
                              library.from_double_points, library);
}

Flaw point_hulls(Trial& trial) {
  const Library& library = trial.library;
  for (Description given : trial.given_sets()) {
    given = Generators{points_of({given}, false), {}};
    cut_to(Numbers::doubles, given);
    if (Flaw v = check_points<double>(std::get<Generators>(given).points, 0,
                                      library.extreme_doubles, library.from_double_points, library))
      return v;
  }
  return check_points<std::int64_t>(in_words(points_of(trial.truth.request.operands, false)), 0,
                                    library.extreme_words, library.from_word_points, library);
}

}  // namespace hullcheck
