#include "judge/numbers.h"

#include <fmt/format.h>

#include <algorithm>

namespace hullcheck {

mpq_class root_of(const mpq_class& square) {
  constexpr mp_bitcnt_t further_bits = 80;
  const mpz_class root =
      sqrt(mpz_class((square.get_num() * square.get_den()) << (2 * further_bits)));
  return (mpq_class(root) >> further_bits) / square.get_den();
}

mpq_class last_places_of(const mpq_class& value) {
  constexpr unsigned kept_bits = 50;
  return abs(value) >> kept_bits;
}

mpq_class slack_of_lengths(const Question& asked) {
  // Each end may move along both axes, which makes 2·√2.
  return 3 * asked.leeway.distance;
}

mpq_class size_of(const oracle::Set& set) {
  const Points corners = set.vertices();
  if (corners.empty()) return 0;
  const auto side = [&](mpq_class Point::*axis) -> mpq_class {
    const auto [least, most] = std::ranges::minmax_element(corners, {}, axis);
    return (*most).*axis - (*least).*axis;
  };
  return std::max(side(&Point::x), side(&Point::y));
}

Interval areas_of(const oracle::Set& least, const oracle::Set& most, const Question& asked) {
  return {std::max<mpq_class>(area(least).value() - asked.blur_of_areas, 0),
          area(most).value() + asked.blur_of_areas};
}

oracle::Set shrunken(const oracle::Set& set, const Question& asked) {
  return asked.leeway.distance == 0 ? set : core_of(set, asked.leeway.distance);
}

oracle::Set grown(const oracle::Set& set, const Question& asked) {
  return asked.leeway.distance == 0 ? set : sum(set, square(asked.leeway.distance));
}

Flaw unless_within(const Interval& allowed, const mpq_class& given, const mpq_class& right,
                   const mpq_class& unit, const Question& asked) {
  if (allowed.low <= given && given <= allowed.high) return {};
  Breach breach{
      fmt::format("{}, but it is {}", shown(given, asked.notation), shown(right, asked.notation))};
  const mpq_class error = (given - right) * unit;
  breach.distance = {error * error};
  return breach;
}

Flaw unless_enclosed(const std::optional<oracle::Excess>& worst, const mpq_class& slack,
                     const Question& asked) {
  if (!worst || !(oracle::Distance{slack * slack} < worst->distance)) return {};
  return Breach{
      .cause = fmt::format("a shape that leaves out {}; the distance is {}",
                           shown(worst->point, asked.notation), worst->distance.decimal()),
      .point = worst->point,
      .distance = worst->distance,
      .property = "containment"};
}

}  // namespace hullcheck
