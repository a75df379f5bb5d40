// Each tier of arithmetic alone, at its limit and one past it. UBSan makes an overflow fail.
#include "core/arithmetic.h"
#include "core/division.h"

#include <gtest/gtest.h>

#include <array>
#include <cfenv>

#include "core/binary.h"
#include "core/gcd.h"
#include "core/new_rows.h"

namespace hull2d::detail {
namespace {

using Triple = std::array<Inequality, 3>;

mpz_class power(int bits) { return mpz_class(1) << static_cast<unsigned>(bits); }

/// All 512 matrices of ±m. A determinant is linear in each entry, so they hold the largest.
std::vector<Triple> extremes(const mpz_class& m) {
  std::vector<Triple> all;
  for (unsigned signs = 0; signs < 512; ++signs) {
    const auto entry = [&](unsigned i) { return Integer(m * ((signs >> i & 1) != 0 ? 1 : -1)); };
    const auto row = [&](unsigned i) { return Inequality{entry(i), entry(i + 1), entry(i + 2)}; };
    all.push_back({row(0), row(3), row(6)});
  }
  return all;
}

template <Arithmetic A>
void expect_exact(const std::vector<Triple>& triples) {
  for (const auto& [r, s, t] : triples) {
    ASSERT_EQ(A::side(r, s, t), Exact::side(r, s, t));
    ASSERT_EQ(A::cross(r.a, r.b, s.a, s.b), Exact::cross(r.a, r.b, s.a, s.b));
  }
}

mpz_class largest_side(int bits) {
  mpz_class largest;
  for (const auto& [r, s, t] : extremes(power(bits) - 1)) {
    largest = std::max(largest, side_value<mpz_class>(r, s, t));
  }
  return largest;
}

template <Arithmetic Expected>
bool is_chosen(const Integer& x) {
  return with_arithmetic(width_of(x), []<class A>(A) { return std::same_as<A, Expected>; });
}

/// Three rows through one point, of which the last is then moved by `miss`.
Triple concurrent(gmp_randclass& random, int bits, const mpz_class& miss) {
  const auto number = [&]() -> mpz_class {
    return random.get_z_range(2 * power(bits)) - power(bits);
  };
  const mpz_class x = number();
  const mpz_class y = number();
  const auto row = [&](const mpz_class& offset) {
    const mpz_class a = number();
    const mpz_class b = number();
    return Inequality{a, b, a * x + b * y + offset};
  };
  return {row(0), row(0), row(miss)};
}

TEST(Tiers, NarrowIsExactAtItsLimitAndOneBitMoreWouldOverflow) {
  expect_exact<Narrow>(extremes(power(narrow_bits) - 1));
  EXPECT_GE(largest_side(narrow_bits + 1), power(63));
}

TEST(Tiers, WordIsExactAtItsLimitAndOneBitMoreWouldOverflow) {
  expect_exact<Word>(extremes(power(word_bits) - 1));
  EXPECT_GE(largest_side(word_bits + 1), power(127));
}

TEST(Tiers, EachIsChosenUpToItsLimitAndNotOnePastIt) {
  for (const int sign : {1, -1}) {
    EXPECT_TRUE(is_chosen<Narrow>(sign * (power(narrow_bits) - 1)));
    EXPECT_TRUE(is_chosen<Word>(sign * power(narrow_bits)));
    EXPECT_TRUE(is_chosen<Word>(sign * (power(word_bits) - 1)));
    EXPECT_TRUE(is_chosen<Adaptive>(sign * power(word_bits)));
    EXPECT_TRUE(is_chosen<Adaptive>(sign * power(200)));
  }
}

TEST(Tiers, AdaptiveIsExactOnBothSidesOfEachLimit) {
  for (const int bits : {word_bits, small_bits, 64, 332, 500, 1000, 1024}) {
    for (const int step : {-1, 0}) expect_exact<Adaptive>(extremes(power(bits) + step));
  }
}

TEST(Tiers, AdaptiveIsExactWhereOnlyTheConstantsAreWide) {
  for (const int bits : {30, 31, 32}) {
    std::vector<Triple> triples = extremes(power(bits) - 1);
    for (Triple& triple : triples) {
      for (Inequality& row : triple) row.c = (power(61) - 1) * row.c.sign();
    }
    expect_exact<Adaptive>(triples);
  }
}

TEST(Tiers, TheFilterIsRightOrSilentInEveryRoundingMode) {
  gmp_randclass random(gmp_randinit_mt);
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST}) {
    std::fesetround(mode);
    int decided = 0;
    int silent = 0;
    for (const int bits : {30, 80, 245}) {
      // The misses cross the error bound, which is near 2^-48 of the constant.
      for (int miss = 2 * bits - 60; miss < 2 * bits - 35; ++miss) {
        for (int round = 0; round < 20; ++round) {
          const auto [r, s, t] = concurrent(random, bits, round == 0 ? mpz_class(0) : power(miss));
          const std::optional<int> sign = Filter::side(r, s, t);
          ++(sign ? decided : silent);
          EXPECT_TRUE(!sign || *sign == Exact::side(r, s, t));
        }
      }
    }
    EXPECT_GT(decided, 300);
    EXPECT_GT(silent, 300);
    for (const auto& [r, s, t] : extremes(power(400)))
      EXPECT_EQ(Filter::side(r, s, t), std::nullopt);
  }
}

TEST(Tiers, TheFilterSpeaksFromItsBoundOn) {
  gmp_randclass random(gmp_randinit_mt);
  const auto size = [](const Integer& x, const Integer& y, const Integer& z = 1) -> mpz_class {
    return abs((x * y * z).to_mpz());
  };
  for (int round = 0; round < 200; ++round) {
    const auto [r, s, t] = concurrent(random, 100, 0);
    const mpz_class terms = size(r.a, s.b, t.c) + size(r.a, s.c, t.b) + size(r.b, s.a, t.c) +
                            size(r.b, s.c, t.a) + size(r.c, s.a, t.b) + size(r.c, s.b, t.a);
    for (const int eighths : {6, 10}) {
      const mpz_class miss = (terms * eighths >> 51) / meet<mpz_class>(r, s).w;
      EXPECT_EQ(Filter::side(r, s, {t.a, t.b, t.c + miss}).has_value(), eighths > 8);
      const mpz_class turn = size(r.b, 2) * eighths >> 51;
      EXPECT_EQ(Filter::cross(r.a, r.b, r.a, r.b + turn).has_value(), eighths > 8);
    }
  }
  EXPECT_EQ(Filter::cross(0, 0, 0, 0), std::nullopt);
  EXPECT_EQ(Filter::cross(power(500), 0, 0, power(500)), std::nullopt);
}

TEST(Tiers, AnIntegerIsRoundedToInfinityFromTwoToTheThousandOn) {
  for (const int sign : {1, -1}) {
    EXPECT_EQ(load<double>(sign * power(999)), sign * 0x1p999);
    EXPECT_EQ(load<double>(sign * power(1000)), sign * HUGE_VAL);
  }
}

TEST(Tiers, BridgesAreExactOnBothSidesOfEachLimitOnCorners) {
  for (const int bits : {30, 31, 32, 61, 62, 63, 64, 65}) {
    for (const int step : {-1, 0}) {
      // The corners (m, m) and (-m, m), whose line has the largest constant. Small rows give them.
      const mpz_class m = power(bits) + step;
      const Inequality left{-1, 0, m};
      EXPECT_EQ(bridge({1, 0, m}, {0, 1, m}, {0, 1, m}, left), (Inequality{0, 1, m}));
      const mpz_class k = power(bits / 2) + step;
      const Inequality top{0, k, k * k - 1};
      EXPECT_EQ(bridge({k, 0, k + 1}, top, top, {-k, 0, k + 1}), top);
    }
  }
}

TEST(Tiers, DoublesAreMadeWholeByTheLeastPowerOfTwo) {
  using Whole = std::array<Integer, 3>;
  EXPECT_EQ(made_whole<3>({0.75, -6, 0}), (Whole{3, -24, 0}));
  EXPECT_EQ(made_whole<3>({0x1p-1074, 0x1p-1022, -0x1p-1009}), (Whole{1, power(52), -power(65)}));
  EXPECT_EQ(made_whole<3>({-0.0, 0x1p900, 0x3p901}), (Whole{0, 1, 6}));
}

TEST(Tiers, GcdsOfWordsAreGmps) {
  gmp_randclass random(gmp_randinit_mt);
  for (unsigned round = 0; round < 8000; ++round) {
    const mpz_class common = random.get_z_bits(round % 30);
    const mpz_class x = common * random.get_z_bits(round % 97);
    const mpz_class y = common * random.get_z_bits(round % 89);
    const auto word = [](const mpz_class& value) {
      return UInt128{mpz_getlimbn(value.get_mpz_t(), 1)} << 64 | value.get_ui();
    };
    ASSERT_TRUE(gcd(word(x), word(y)) == word(gcd(x, y))) << x << ' ' << y;
  }
}

TEST(Division, AtACornerIsRightIfOnlyTheRowsOrOnlyTheFactorsAreHuge) {
  const mpz_class huge = mpz_class(1) << 5000;
  EXPECT_EQ(floor_at_corner({3, 0, huge}, {0, 1, 1}, 1, 1).to_mpz(), huge / 3 + 1);
  EXPECT_EQ(floor_at_corner({3, 0, 1}, {0, 1, 1}, huge, 1).to_mpz(), huge / 3 + 1);
}

}  // namespace
}  // namespace hull2d::detail
