#include "rows/blind.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "families/promises.h"
#include "model/floating.h"
#include "rows/maps.h"

namespace hullcheck {
namespace {

template <class Make>
Pair twice(const Make& make) {
  return {make(), make()};
}

/// Random rows seldom meet exactly, so some come with their opposite, or go into both operands.
template <class MakeRow>
Pair from_rows(Random& random, int most, const MakeRow& make_row) {
  Pair pair;
  for (std::size_t side = 0; side < 2; ++side) {
    for (int count = random.between(1, most); count > 0; --count) {
      const Row row = make_row();
      pair.at(side).push_back(row);
      if (random.one_in(6)) pair.at(side).push_back(opposite(row));
      if (random.one_in(8)) pair.at(1 - side).push_back(row);
    }
  }
  return pair;
}

/// Any finite double, a neighbour of `near`, or one of the ends of the range.
double awkward_double(double near, Random& random) {
  using Limits = std::numeric_limits<double>;
  const auto any = std::bit_cast<double>(random.word());
  if (random.one_in(4) && std::isfinite(any)) return any;
  if (random.one_in(3)) {
    const int sign = random.sign();
    return sign * random.pick({0.0, 0.1, 1.0, Limits::denorm_min(), Limits::min(), Limits::max()});
  }
  for (int step = random.between(0, 3); step > 0; --step) near = std::nextafter(near, 0);
  return near;
}

/// Points in a square, or within one step of a long line through it.
Input blind_points(const Promise& promise, Random& random) {
  constexpr std::size_t word_bits = 63;
  constexpr std::size_t widest = 200;
  enum class Style : std::uint8_t { anywhere, at_edges, along_a_line, awkward };
  const std::size_t most = is_floating(promise.numbers) ? float_type(promise.numbers).precision
                           : promise.numbers == Numbers::integer ? word_bits
                                                                 : widest;
  const std::size_t bits = std::min(
      random.pick<std::size_t>({2, 3, 15, 16, 27, 28, 29, 30, 31, 32, 53, 62, word_bits, widest}),
      std::min(most, promise.max_bits.value_or(most)));
  const mpz_class edge = (mpz_class(1) << bits) - 1;
  std::vector styles{Style::anywhere, Style::at_edges, Style::along_a_line};
  if (promise.numbers == Numbers::doubles && !promise.max_bits) styles.push_back(Style::awkward);
  const Style style = random.pick(styles);
  const Ray way{random.integer(bits) / 4, random.integer(bits) / 4};
  const double near = std::ldexp(1.0, random.pick({-1070, -540, -1, 0, 52, 511, 1023}));
  const auto point = [&]() -> Point {
    if (style == Style::anywhere) return {random.integer(bits), random.integer(bits)};
    const auto at_edge = [&]() -> mpz_class {
      const int sign = random.between(-1, 1);
      return sign * (edge - random.between(0, 2));
    };
    if (style == Style::at_edges) return {at_edge(), at_edge()};
    if (style == Style::awkward)
      return {awkward_double(near, random), awkward_double(near, random)};
    const int step = random.between(-3, 3);
    return {step * way.x + random.between(-1, 1), step * way.y + random.between(-1, 1)};
  };
  Input input;
  for (int side = 0; side < 2; ++side) {
    Generators set;
    for (int count = random.between(1, 6); count > 0; --count) set.points.push_back(point());
    input.operands.emplace_back(std::move(set));
  }
  return input;
}

}  // namespace

mpz_class word_limit(Random& random) {
  const unsigned bits = random.pick({20U, 31U, 32U, 41U, 53U, 62U, 63U, 64U, 127U, 128U});
  const mpz_class magnitude = (mpz_class(1) << bits) + random.between(-1, 1);
  return magnitude * random.sign();
}

Pair tiny_rows(Random& random) {
  const int bound = random.between(1, 3);
  const auto number = [&] { return random.between(-bound, bound); };
  return from_rows(random, 4, [&] { return Row{number(), number(), number()}; });
}

Pair grid_hulls(Random& random) {
  const int bound = random.between(1, 4);
  const auto number = [&] { return random.between(-bound, bound); };
  return twice([&] {
    oracle::Generators set;
    for (int count = random.between(1, 7); count > 0; --count) {
      set.points.push_back({number(), number()});
    }
    while (random.one_in(3)) set.rays.push_back({random.between(-1, 1), random.between(-1, 1)});
    return oracle::Set(set).rows();
  });
}

Pair nearly_parallel(Random& random) {
  const std::size_t bits = random.pick({18U, 30U, 40U, 46U, 54U, 62U, 70U, 200U, 1030U});
  const Row base{random.integer(bits), random.integer(bits), random.integer(bits)};
  const auto nudge = [&] { return random.between(-3, 3); };
  return from_rows(random, 5, [&] {
    if (random.one_in(5)) return Row{nudge(), nudge(), random.between(0, 3)};
    const Row change{nudge(), nudge(), nudge()};
    return combination(random.one_in(5) ? -1 : 1, base, 1, change);
  });
}

Pair at_word_limits(Random& random) {
  const mpz_class favourite = word_limit(random);
  const auto number = [&]() -> mpz_class {
    if (random.one_in(2)) return random.between(-1, 1);
    return random.one_in(2) ? word_limit(random) : favourite * random.sign();
  };
  return from_rows(random, 4, [&] { return Row{number(), number(), number()}; });
}

Pair at_tier_limits(Random& random, std::size_t max_bits) {
  const std::size_t bits = std::clamp<std::size_t>(
      max_bits, 3, random.pick({15U, 16U, 20U, 21U, 22U, 31U, 32U, 41U, 42U, 43U, 62U, 63U}));
  const auto large = [&]() -> mpz_class {
    return (mpz_class(1) << bits) - 1 - abs(random.integer(bits - 3));
  };
  const auto signed_large = [&]() -> mpz_class {
    const int sign = random.sign();
    return large() * sign;
  };
  if (random.one_in(3)) {  // Now it is the corners that are large, and so the bridges.
    return twice([&] {
      return oracle::Set(oracle::Generators{{{signed_large(), signed_large()}}, {}}).rows();
    });
  }
  if (random.one_in(3)) {  // With a row in each quadrant, both are polygons.
    return twice([&] {
      return Rows{{large(), large(), large()},
                  {-large(), large(), large()},
                  {-large(), -large(), large()},
                  {large(), -large(), large()}};
    });
  }
  return from_rows(random, 5, [&] {
    return Row{signed_large(), signed_large(), random.one_in(2) ? large() : signed_large()};
  });
}

Input blind_input(const Promise& promise, Random& random) {
  if (promise.send == Send::points) return blind_points(promise, random);
  const std::optional<Widths> most = width_limits(promise);
  const std::size_t style = random.below(5);
  const Pair pair = style < 2    ? at_tier_limits(random, most ? most->constants : 64)
                    : style == 2 ? nearly_parallel(random)
                                 : at_word_limits(random);
  Input input{{pair[0], pair[1]}, random.word()};
  for (Description& operand : input.operands) {
    if (is_floating(promise.numbers)) cut_to(promise.numbers, operand);
    if (promise.clean_operands) operand = oracle::Set::of(operand).rows();
  }
  return input;
}

}  // namespace hullcheck
