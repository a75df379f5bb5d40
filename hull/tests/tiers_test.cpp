// Each tier of the hull of points, and the integers on the stack and their gcd, alone and against
// GMP.
#include <gtest/gtest.h>

#include <random>

#include "core/wide_gcd.h"
#include "points/octagon.h"
#include "points/sorting.h"

namespace hull2d::points {
namespace {

template <class Number>
int turn_by_gmp(const Xy<Number>& p, const Xy<Number>& q, const Xy<Number>& r) {
  const auto way = [](Number from, Number to) {
    return mpq_class(mpq_class(to) - mpq_class(from));
  };
  return sgn(way(p[0], q[0]) * way(p[1], r[1]) - way(p[1], q[1]) * way(p[0], r[0]));
}

TEST(Turns, OfWordsAreExactUpToTheirLimits) {
  constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
  std::mt19937_64 random(1);
  for (int round = 0; round < 20'000; ++round) {
    const std::array<std::int64_t, 7> values{-most - 1, -most, -1, 0, 1, most - 1, most};
    std::array<Xy<std::int64_t>, 3> points{};
    for (auto& point : points) point = {values.at(random() % 7), values.at(random() % 7)};
    auto& [p, q, r] = points;
    ASSERT_EQ(turn_of_words(p, q, r), turn_by_gmp(p, q, r));
    for (auto& [x, y] : points) std::tie(x, y) = std::pair(x >> 1, y >> 1);
    ASSERT_EQ(turn_of_near_words(p, q, r), turn_by_gmp(p, q, r));
  }
}

TEST(Turns, OfDoublesAreExactOrLeftToTheNextTier) {
  std::mt19937_64 random(2);
  const auto unit = [&] { return static_cast<double>(random() >> 11) * 0x1p-53; };
  std::array<int, 2> decided{};
  for (int round = 0; round < 20'000; ++round) {
    const double scale = std::ldexp(1, std::array{0, 0, -530, -1060, 511, 1022}.at(random() % 6));
    const Xy<double> p{unit() * scale, -unit() * scale};
    const Xy<double> q{-unit() * scale, round % 7 == 0 ? p[1] : unit() * scale};
    const double share = unit();
    const double off =
        round % 2 == 0 ? 0 : std::ldexp(unit() - 0.5, -static_cast<int>(random() % 60));
    const Xy<double> r{round % 11 == 0 ? p[0] : p[0] + share * (q[0] - p[0]),
                       p[1] + share * (q[1] - p[1]) + off * scale};
    const int truth = turn_by_gmp(p, q, r);
    ASSERT_EQ(exact_turn(p, q, r), truth) << round;
    ASSERT_EQ(filtered_turn(p, q, r).value_or(truth), truth) << round;
    ++decided.at(filtered_turn(p, q, r) ? 1 : 0);
  }
  EXPECT_GT(std::min(decided[0], decided[1]), 2000);
}

TEST(Octagon, HoldsOnlyWhatIsStrictlyInsideAndMostOfThat) {
  std::mt19937_64 random(3);
  const auto unit = [&] { return static_cast<double>(random() >> 11) * 0x1p-53; };
  for (int round = 0; round < 2000; ++round) {
    const double scale = std::ldexp(1, std::array{0, 0, -400, -520, 490, 1000}.at(random() % 6));
    std::vector<Xy<double>> corners{{6, 0},  {4, 4},   {0, 6},  {-4, 4},
                                    {-6, 0}, {-4, -4}, {0, -6}, {4, -4}};
    const double far = round % 3 == 0 ? 0x1p20 : 0;
    for (auto& [x, y] : corners)
      std::tie(x, y) = std::pair((x + far + unit() / 2) * scale, (y - far + unit() / 2) * scale);
    const Octagon octagon(std::span<const Xy<double>>(corners), 1);
    const Xy<double>& from = corners[static_cast<std::size_t>(round % 8)];
    const Xy<double>& to = corners[static_cast<std::size_t>((round + 1) % 8)];
    const double share = unit();
    const Xy<double> on_edge{from[0] + share * (to[0] - from[0]),
                             from[1] + share * (to[1] - from[1])};
    const Xy<double> near_edge{on_edge[0] * 0.99 + far * scale * 0.01,
                               on_edge[1] * 0.99 - far * scale * 0.01};
    const Mask inside =
        octagon.holds(Lanes{on_edge[0], near_edge[0]}, Lanes{on_edge[1], near_edge[1]});
    ASSERT_EQ(inside[0], 0) << round;
    ASSERT_EQ(inside[1] != 0, scale > 0x1p-500 && std::max(far, 8.0) * scale < 0x1p500) << round;
  }
  const std::vector<Xy<double>> triangle{{0, 0}, {4, 0}, {0, 4}};
  const Mask inside = Octagon(std::span(triangle), 1).holds(Lanes{1, 0}, Lanes{1, 1});
  EXPECT_TRUE(inside[0] != 0 && inside[1] == 0);
}

TEST(Sorting, KeepsAllPointsButThoseBetweenOthersWithTheirX) {
  std::mt19937_64 random(4);
  for (std::size_t round = 0; round < 300; ++round) {
    std::vector<Indexed<double>> points;
    for (std::size_t i = 0; i < round; ++i) {
      const auto x = static_cast<int>(random() % (round % 4 == 0 ? 3 : 500));
      points.push_back(
          {{round % 3 == 0 ? std::ldexp(1, x) : x, static_cast<double>(random() % 50)}, i});
    }
    const auto ends_of_runs = [](const auto& sorted) {
      std::vector<Xy<double>> ends;
      for (std::size_t i = 0; i < sorted.size(); ++i) {
        const bool is_between =
            i > 0 && i + 1 < sorted.size() && sorted[i - 1].at[0] == sorted[i + 1].at[0];
        if (!is_between) ends.push_back(sorted[i].at);
      }
      return ends;
    };
    std::vector<Indexed<double>> expected = points;
    std::ranges::sort(expected, {}, &Indexed<double>::at);
    std::vector<Indexed<double>> room(round);
    ASSERT_EQ(ends_of_runs(std::span(room.data(), sort_points<double>(points, room.data()))),
              ends_of_runs(expected))
        << round;
  }
}

TEST(Limbs, AddSubtractAndMultiplyAsGmpDoesUpToTheirCapacity) {
  using detail::Limbs;
  std::mt19937_64 random(5);
  const auto number = [&] {
    const mpz_class magnitude =
        (mpz_class(1) << 64 * (random() % 9)) - 1 - random() % 2 * (random() % 3);
    return mpz_class(random() % 2 == 0 ? magnitude : -magnitude);
  };
  for (int round = 0; round < 20'000; ++round) {
    const std::array x{number(), number(), number(), number()};
    const Limbs a(x[0]), b(x[1]), c(x[2]), d(x[3]);
    const Limbs value = (a * b + c * d) * (a * c + b * d) - (a * d - b * c) * (a * a + d * d);
    const mpz_class expected = (x[0] * x[1] + x[2] * x[3]) * (x[0] * x[2] + x[1] * x[3]) -
                               (x[0] * x[3] - x[1] * x[2]) * (x[0] * x[0] + x[3] * x[3]);
    mpz_t view;
    ASSERT_EQ(mpz_class(value.viewed(view)), expected);
    ASSERT_EQ(value.sign(), sgn(expected));
  }
  EXPECT_TRUE(Limbs::can_take(Integer((mpz_class(1) << 512) - 1), Integer(0)));
  EXPECT_FALSE(Limbs::can_take(Integer(0), Integer(-(mpz_class(1) << 512))));
}

TEST(Limbs, CrossOfDoubleWordsIsGmpsAtEachCarryAndLimit) {
  using detail::Int128;
  using detail::to_mpz;
  std::mt19937_64 random(6);
  const auto number = [&] {
    const Int128 most = Int128{1} << std::array{0, 62, 63, 64, 65, 124, 125}.at(random() % 7);
    const Int128 gap = std::array<Int128, 4>{0, 1, Int128{1} << 63, random()}.at(random() % 4);
    const Int128 magnitude = std::min(most - gap, (Int128{1} << 125) - 1);
    return random() % 2 == 0 ? magnitude : -magnitude;
  };
  for (int round = 0; round < 50'000; ++round) {
    const auto [a, b, c, d] = std::array{number(), number(), number(), number()};
    const detail::Limbs value = detail::Limbs::cross(a, b, c, d);
    const mpz_class expected = to_mpz(a) * to_mpz(d) - to_mpz(b) * to_mpz(c);
    mpz_t view;
    ASSERT_EQ(mpz_class(value.viewed(view)), expected) << round;
    ASSERT_EQ(value.sign(), sgn(expected)) << round;
  }
}

TEST(WideGcd, IsGmpsAtEverySizeAlsoWhereTheHighWordsMislead) {
  gmp_randclass random(gmp_randinit_mt);
  const auto below = [&](unsigned limit) { return mpz_class(random.get_z_range(limit)).get_ui(); };
  const auto number = [&](unsigned long bits) -> mpz_class {
    if (below(3) == 0) return (mpz_class(1) << bits) - below(3);
    return random.get_z_bits(bits) << (below(4) == 0 ? below(200) : 0);
  };
  for (int round = 0; round < 20'000; ++round) {
    const mpz_class common = number(round % 2 == 0 ? 3 : below(400));
    const mpz_class x = number(below(2) == 0 ? below(900) : 64 * below(14));
    const mpz_class y = round % 3 == 0 ? x + number(below(300)) : number(below(900));
    const mpz_class a = common * x;
    const mpz_class b = -common * y;
    mpz_class divisor = 7;
    detail::wide_gcd(divisor, a.get_mpz_t(), b.get_mpz_t());
    ASSERT_EQ(divisor, gcd(a, b)) << a << ' ' << b;
  }
}

TEST(WideGcd, OfANumberAndItselfIsThatNumber) {
  const mpz_class value = (mpz_class(1) << 300) - 2;
  mpz_class divisor;
  detail::wide_gcd(divisor, value.get_mpz_t(), value.get_mpz_t());
  EXPECT_EQ(divisor, value);
  EXPECT_EQ(detail::OddPart(mpz_class().get_mpz_t()).size, 0);
}

TEST(WideGcd, OneRoundKeepsTheGcdAndTakesAboutFortyBitsFromEachNumber) {
  gmp_randclass random(gmp_randinit_mt);
  const auto value = [](const detail::OddPart& part) {
    mpz_t view;
    return mpz_class(mpz_roinit_n(view, part.limbs.data(), part.size));
  };
  std::size_t lost = 0;
  for (unsigned bits = 129; bits < 749; ++bits) {
    const mpz_class a = 15015 * (random.get_z_bits(bits) | 1);
    const mpz_class b = 15015 * (random.get_z_bits(bits) | 1);
    detail::OddPart x(a.get_mpz_t());
    detail::OddPart y(b.get_mpz_t());
    shorten(x, y);
    ASSERT_EQ(gcd(value(x), value(y)), gcd(a, b));
    lost += mpz_sizeinbase(mpz_class(a * b / (value(x) * value(y))).get_mpz_t(), 2);
  }
  EXPECT_GT(lost, 620 * 85);
}

}  // namespace
}  // namespace hull2d::points
