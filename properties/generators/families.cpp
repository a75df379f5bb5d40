#include "generators/families.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "generators/affine.h"
#include "generators/spelling.h"
#include "generators/triples.h"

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

std::size_t random_width(Random& random) {
  const int percent = random.between(1, 100);
  if (percent <= 50) return 1 + random.below(3);
  if (percent <= 85) return 4 + random.below(32);
  return percent <= 96 ? 36 + random.below(130) : 330 + random.below(750);
}

Pair mapped(const Pair& pair, const Affine& map) { return {map(pair[0]), map(pair[1])}; }

Pair draw(std::uint64_t index, Random& random, std::size_t max_bits) {
  const auto sometimes_moved = [&](const Pair& pair) {
    return random.one_in(3) ? moved(pair, random, max_bits) : pair;
  };
  switch (index % 16) {
    case 2:
    case 10:
      return sometimes_moved(tiny_rows(random));
    case 3:
      return near_miss(random);
    case 6:
    case 14:
      return sometimes_moved(grid_hulls(random));
    case 7:
      return at_word_limits(random);
    case 11:
      return index % 32 == 11 ? nearly_parallel(random) : near_miss(random);
    case 13:
      return at_tier_limits(random);
    case 15:
      if (index % 256 == 31) return many_rows(random, 400);
      return sometimes_moved(many_rows(random, 24));
    default:
      return moved(any_position(random), random, max_bits);
  }
}

Input spelled(const Pair& pair, Random& random, const Promise& promise) {
  Input input{{}, random.word()};
  for (Rows rows : pair) {
    if (promise.clean_operands || !random.one_in(3)) {
      const oracle::Set set(rows);
      const bool is_excluded = promise.clean_operands && set.kind() == Kind::empty;
      rows = is_excluded ? shape(Kind::point, random) : minimal_spelling(set, random);
    }
    if (!promise.clean_operands && random.one_in(2)) rows = padded(std::move(rows), random);
    input.operands.emplace_back(std::move(rows));
  }
  if (random.one_in(2)) std::swap(input.operands[0], input.operands[1]);
  return input;
}

}  // namespace

mpz_class word_limit(Random& random) {
  const unsigned bits = random.pick({20U, 31U, 32U, 41U, 53U, 62U, 63U, 64U, 127U, 128U});
  const mpz_class magnitude = (mpz_class(1) << bits) + random.between(-1, 1);
  return magnitude * random.sign();
}

Pair any_position(Random& random) {
  const std::array kinds{random_kind(random), random_kind(random)};
  return placed(kinds[0], kinds[1], static_cast<Position>(random.below(position_count)), random);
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

Pair near_miss(Random& random) {
  Pair pair = random.one_in(2) ? grid_hulls(random) : any_position(random);
  const std::size_t bits = 12 + random_width(random) * 2;
  pair = mapped(pair, random_affine(random, std::min<std::size_t>(bits, 1100)));
  Rows& rows = pair.at(random.below(2));
  if (rows.empty()) return pair;
  Row& row = rows[random.below(rows.size())];
  const int unit = random.sign();
  *random.pick({&row.a, &row.b, &row.c, &row.c}) += unit;
  return pair;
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

Pair at_tier_limits(Random& random) {
  const unsigned bits = random.pick({15U, 16U, 20U, 21U, 22U, 31U, 32U, 41U, 42U, 43U, 62U, 63U});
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

/// The points of a parabola are in convex position, so each choice of them is all vertices.
Pair many_rows(Random& random, int most) {
  const int reach = random.between(most / 4, most / 2);
  Pair pair = twice([&] {
    oracle::Generators set{{{0, 0}}, {}};
    const int skip = random.between(2, 12);
    const bool is_lens = random.one_in(2);
    for (int x = -reach; x <= reach; ++x) {
      if (random.between(1, skip) == 1) continue;
      set.points.push_back({x, is_lens && x % 2 != 0 ? 2 * reach * reach - x * x : x * x});
    }
    while (random.one_in(4)) set.rays.push_back({random.between(-1, 1), random.between(-1, 9)});
    return oracle::Set(set).rows();
  });
  if (random.one_in(2)) pair[1] = Affine{2, 0, 0, 2, random.between(-2, 2), 1, 2}(pair[1]);
  return pair;
}

Pair moved(const Pair& pair, Random& random, std::size_t max_bits) {
  if (random.one_in(8)) return pair;
  if (random.one_in(4)) return mapped(pair, random_symmetry(random));
  // An image has coefficients of about twice the map's bits.
  const std::size_t bits = std::min(random_width(random), std::max<std::size_t>(max_bits / 3, 1));
  return mapped(pair, random_affine(random, bits));
}

Input generate(std::uint64_t index, Random& random, const Promise& promise) {
  const std::size_t max_bits = promise.max_bits.value_or(std::numeric_limits<std::size_t>::max());
  const std::vector<Triple>& triples = possible_triples();
  const std::vector<Pair>& examples = pairs_for(triples[index / 4 % triples.size()]);
  const Pair& example = random.pick(examples);
  const Pair pair =
      index % 4 == 0 ? moved(example, random, max_bits) : draw(index, random, max_bits);
  Input input = spelled(pair, random, promise);
  if (promise.admits(input)) return input;

  // Too wide for the promise: fall back on ever smaller numbers.
  input = spelled(index % 4 == 0 ? example : grid_hulls(random), random, promise);
  if (promise.admits(input)) return input;
  input.operands = {example[0], example[1]};
  if (!promise.admits(input)) input.operands = {Rows{}, Rows{}};
  return input;
}

}  // namespace hullcheck
