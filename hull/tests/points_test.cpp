// Hulls of points in machine numbers, and the floating-point modes of the caller.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cfenv>
#include <cmath>
#include <limits>
#include <random>

#include "examples.h"

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

namespace hull2d::test {
namespace {

using testing::ElementsAre;
using Doubles = std::vector<std::array<double, 2>>;
using WordPoints = std::vector<std::array<std::int64_t, 2>>;
using Limits = std::numeric_limits<double>;

/// The hull by the fast engine, which shares no code with the hull of points.
template <class Number>
Polyhedron by_joins(const std::vector<std::array<Number, 2>>& points) {
  std::vector<Polyhedron> each;
  each.reserve(points.size());
  for (const auto& [x, y] : points) {
    const mpq_class p(x);
    const mpq_class q(y);
    each.push_back({{p.get_den(), 0, p.get_num()},
                    {-p.get_den(), 0, -p.get_num()},
                    {0, q.get_den(), q.get_num()},
                    {0, -q.get_den(), -q.get_num()}});
  }
  return hull(each);
}

TEST(ExtremePoints, GoCounterClockwiseFromTheLeastAndSkipAllOthers) {
  EXPECT_THAT(extreme_points(WordPoints{{2, 2}, {0, 2}, {1, 1}, {1, 0}, {2, 0}, {0, 0}}),
              ElementsAre(5, 4, 0, 1));
  constexpr std::int64_t far = std::int64_t{1} << 62;  // A difference of 2^63 fits no word.
  EXPECT_THAT(extreme_points(WordPoints{{-far, 0}, {far, 0}, {0, 1}}), ElementsAre(0, 1, 2));
  EXPECT_THAT(extreme_points(Doubles{{3, 3}, {2, 2}, {1, 1}}), ElementsAre(2, 0));
  EXPECT_THAT(extreme_points(Doubles{{0.0, -0.0}, {-0.0, 0.0}}), testing::SizeIs(1));
  EXPECT_THAT(extreme_points(Doubles{}), testing::IsEmpty());
  EXPECT_THAT(extreme_points(
                  Doubles{{0, 0}, {268435457, 268435455}, {0, 268435456}, {134217728, 134217727}}),
              ElementsAre(0, 3, 1, 2));
}

TEST(ExtremePoints, RefuseANanOrAnInfinityAnywhere) {
  for (const std::size_t size : {1U, 5U, 301U}) {
    for (const double bad : {Limits::quiet_NaN(), Limits::infinity(), -Limits::infinity()}) {
      for (std::size_t place = 0; place < 2 * size; ++place) {
        Doubles points;
        for (std::size_t i = 0; i < size; ++i)
          points.push_back({static_cast<double>(i % 17), static_cast<double>(i % 19)});
        points[place / 2].at(place % 2) = bad;
        EXPECT_THROW(extreme_points(points), std::invalid_argument) << size << ' ' << place;
      }
    }
  }
}

TEST(ExtremePoints, AreExactAtTheEndsOfEachRangeAndForEachSpreadOfX) {
  std::mt19937_64 random(1);
  const auto pick = [&](const auto& values) { return values[random() % values.size()]; };
  constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
  for (std::size_t round = 0; round < 240; ++round) {
    const double scale =
        pick(std::array{Limits::denorm_min(), 0x1p-520, 0.1, 1.0, 0x1p490, 0x1p1017});
    const double centre = pick(std::array{0.0, 0.0, std::min(scale * 0x1p52, 0x1p1020)});
    const std::int64_t step =
        pick(std::array<std::int64_t, 5>{1, 1 << 26, most / 40, most / 20, most / 20 - 7});
    const std::int64_t middle =
        pick(std::array<std::int64_t, 4>{0, most - 20 * step, -most - 1 + 20 * step, 0});
    Doubles doubles;
    WordPoints words;
    for (std::size_t i = pick(std::array<std::size_t, 6>{3, 31, 32, 33, 65, 400}); i > 0; --i) {
      const auto x = static_cast<int>(random() % pick(std::array<std::size_t, 2>{2, 41})) - 20;
      const int y =
          round % 3 == 0 ? x * (i % 9 == 0 ? 0 : 1) : static_cast<int>(random() % 41) - 20;
      doubles.push_back(
          {round % 5 == 0 ? std::ldexp(1, x * 50) : centre + x * scale, centre + y * scale});
      words.push_back(
          {middle + x * step, middle + y * step + (y < 20 ? static_cast<int>(random() % 2) : 0)});
    }
    ASSERT_EQ(Polyhedron::from_points(doubles), by_joins(doubles)) << round;
    ASSERT_EQ(Polyhedron::from_points(words), by_joins(words)) << round;
  }
}

TEST(ExtremePoints, AreExactWhereOnlyOneCoordinateIsAtOneEndOfAWord) {
  constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
  for (const std::int64_t way : {1, -1}) {
    WordPoints points{{0, -9 * way}, {1, most * way}, {2, -9 * way}, {1, 0}};
    EXPECT_EQ(Polyhedron::from_points(points), by_joins(points));
    for (auto& [x, y] : points) std::swap(x, y);
    EXPECT_EQ(Polyhedron::from_points(points), by_joins(points));
  }
}

TEST(ExtremePoints, AreUsedOnlyForFractionsThatMachineNumbersHold) {
  const mpz_class word = mpz_class(1) << 63;
  for (const mpq_class& x :
       {mpq_class(word), mpq_class(word + 1), mpq_class(-word - 1), mpq_class(1, word + 1),
        mpq_class(1, word - 1), mpq_class(word / 2 + 1, 3), mpq_class((word >> 10) + 1, word),
        mpq_class(word << 1000), mpq_class(1, word << 1020)}) {
    // The middle point is a vertex only by the last bit.
    const mpq_class less = x - mpq_class(1, x.get_den());
    EXPECT_EQ(Polyhedron(Generators{{{less, 0}, {x, 1}, {less, 2}}, {}}).generators().points.size(),
              3U)
        << x;
    EXPECT_EQ(Polyhedron(Generators{{{0, 0}, {x, 1}, {mpq_class(0, 7), 2}}, {}})
                  .generators()
                  .points.size(),
              3U)
        << x;
  }
  const mpq_class u(1, 4 * word + 1);
  const mpq_class v(1, 4 * word + 3);
  EXPECT_EQ(Polyhedron(Generators{{{u, u}, {u, v}, {v, u}}, {}}).kind(), Kind::polygon);
  EXPECT_EQ(Polyhedron(Generators{{{mpq_class(1, -2), 0}, {mpq_class(2, 4), 0}}, {}}),
            set("y = 0, -1/2 <= x <= 1/2"));
}

TEST(Points, AreEqualByValue) {
  EXPECT_EQ((Point{mpq_class(2, 4), mpq_class(3, -1)}), (Point{mpq_class(1, 2), -3}));
  EXPECT_NE((Point{mpq_class(2, 4), 1}), (Point{mpq_class(1, 3), 1}));
  EXPECT_NE((Point{1, mpq_class(1, 2)}), (Point{1, mpq_class(3, 2)}));
}

/// Calls `check` under each rounding mode, with and without subnormals being taken for zero.
void in_each_mode(const std::function<void()>& check) {
  for (const int mode : {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    for ([[maybe_unused]] const unsigned flushing : {0U, 0x8040U}) {
      std::fesetround(mode);
#ifdef __SSE2__
      _mm_setcsr(_mm_getcsr() | flushing);
#endif
      check();
      EXPECT_EQ(std::fegetround(), mode);
      std::fesetenv(FE_DFL_ENV);
    }
  }
}

TEST(Modes, ChangeNoResult) {
  const double tiny = Limits::denorm_min();
  const double thrice = 3 * tiny;
  const Doubles small{
      {0, 0}, {2 * tiny, 0}, {tiny, tiny}, {0, 3 * tiny}, {Limits::max(), Limits::max()}};
  const Polyhedron of_small = by_joins(small);
  const Generators as_fractions{{{0, 0}, {mpq_class(tiny), 0}, {0, mpq_class(tiny)}}, {}};
  std::mt19937_64 random(2);
  std::vector<std::vector<Inequality>> systems(200);
  std::vector<Polyhedron> sets;
  for (std::vector<Inequality>& rows : systems) {
    const mpz_class base = mpz_class(random()) << random() % 1100;
    for (int i = 0; i < 6; ++i)
      rows.push_back({base * (i % 3 - 1) + random() % 3, base * (i % 2 * 2 - 1) + random() % 3,
                      base + random() % 3});
    sets.push_back(
        hull(Polyhedron(rows), sets.empty() ? Polyhedron::empty() : Polyhedron(*(&rows - 1))));
  }
  in_each_mode([&] {
    EXPECT_EQ(Inequality::from_doubles(tiny, 0, thrice), (Inequality{1, 0, 3}));
    EXPECT_EQ(Inequality::from_doubles(0, 0, -tiny), (Inequality{0, 0, -1}));
    EXPECT_EQ(Polyhedron::from_points(small), of_small);
    EXPECT_EQ(Polyhedron(as_fractions).kind(), Kind::polygon);
    for (std::size_t i = 1; i < systems.size(); ++i)
      ASSERT_EQ(hull(Polyhedron(systems[i]), Polyhedron(systems[i - 1])), sets[i]);
  });
}

}  // namespace
}  // namespace hull2d::test
