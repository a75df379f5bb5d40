// Sets of a bounded cost, and what a loop over them needs beside.
#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "examples.h"

namespace hull2d::test {
namespace {

Polyhedron square(const mpq_class& radius, const Point& centre = {}) {
  return Polyhedron::box({centre.x - radius, centre.y - radius},
                         {centre.x + radius, centre.y + radius});
}

std::size_t widest_number(const Polyhedron& p) {
  std::size_t bits = 0;
  for (const auto& [a, b, c] : p.inequalities())
    bits = std::max({bits, a.bit_width(), b.bit_width(), c.bit_width()});
  return bits;
}

TEST(Simplify, ALoopOn64RowsEndsNearItsTrueAreaInAnyUnitAndAnyPlace) {
  constexpr double true_area = 5.0924;
  const mpq_class cos = 0.99 * std::cos(0.1);
  const mpq_class sin = 0.99 * std::sin(0.1);
  const mpq_class huge(mpz_class(1) << 400);
  for (const auto& [unit, place] : std::vector<std::pair<mpq_class, mpq_class>>{
           {1, 0}, {mpq_class(1, 10'000), 1'000'000}, {1 / huge, 0}, {huge, 0}}) {
    const AffineMap turn({cos, -sin, place * (1 - cos + sin)}, {sin, cos, place * (1 - cos - sin)});
    const Polyhedron noise = square(unit / 100);
    Polyhedron outer = square(unit, {place, place});
    Polyhedron inner = outer;
    const std::size_t bits_of_the_start = widest_number(outer);
    for (int step = 0; step < (unit == 1 ? 1000 : 300); ++step) {
      outer = simplify_outward(minkowski_sum(image(outer, turn), noise), 64);
      inner = simplify_inward(minkowski_sum(image(inner, turn), noise), 64);
    }
    const double tolerance = unit == 1 ? 0.005 : 0.03;
    EXPECT_TRUE(includes(outer, inner));
    for (const Polyhedron& end : {outer, inner}) {
      EXPECT_LE(end.size(), 64U);
      EXPECT_LE(widest_number(end), bits_of_the_start + 32);
      EXPECT_NEAR(mpq_class(area(end).value_or(0) / unit / unit).get_d() / true_area, 1, tolerance);
    }
  }
}

/// The hull of a few points with small fractions as coordinates.
Polyhedron some_polygon(std::mt19937_64& random, std::size_t points) {
  const auto coordinate = [&] {
    return mpq_class(mpq_class(static_cast<long>(random() % 41) - 20) / (random() % 3 + 1));
  };
  Generators all;
  while (all.points.size() < points) all.points.push_back({coordinate(), coordinate()});
  return Polyhedron(all);
}

template <class Item>
std::vector<Item> without(std::vector<Item> items, std::size_t i) {
  items.erase(items.begin() + static_cast<std::ptrdiff_t>(i));
  return items;
}

TEST(Simplify, OneRowFewerCostsNoMoreAreaThanDroppingAnyRowOrVertex) {
  std::mt19937_64 random(1);
  for (std::size_t round = 0; round < 600; ++round) {
    const Polyhedron p = some_polygon(random, 4 + round % 9);
    if (p.kind() != Kind::polygon || p.size() == 3) continue;
    const mpq_class outer = area(simplify_outward(p, p.size() - 1)).value_or(-1);
    const mpq_class inner = area(simplify_inward(p, p.size() - 1)).value_or(-1);
    EXPECT_GT(outer, area(p));
    for (std::size_t i = 0; i < p.size(); ++i) {
      EXPECT_LE(outer, area(Polyhedron(without<Inequality>(p.inequalities(), i))).value_or(outer))
          << p;
      EXPECT_GE(inner, area(Polyhedron(Generators{without(p.generators().points, i), {}}))) << p;
    }
  }
}

TEST(Simplify, ShearsOfAnyWidthDoNotChangeWhatARowFewerCosts) {
  std::mt19937_64 random(1);
  for (const unsigned long bits : {70UL, 240UL, 260UL, 2000UL}) {
    const mpq_class slope((mpz_class(1) << bits) - 1);
    const AffineMap shears({1 + slope * slope, slope, slope}, {slope, 1, 0});
    for (int round = 0; round < 10; ++round) {
      const Polyhedron p = some_polygon(random, 30);
      const auto area_with_a_row_fewer = [](const Polyhedron& q) {
        return area(simplify_outward(q, q.size() - 1)).value_or(-1).get_d();
      };
      EXPECT_NEAR(area_with_a_row_fewer(image(p, shears)) / area_with_a_row_fewer(p), 1, 0x1p-12)
          << bits << " bits, " << p;
    }
  }
}

mpq_class power_of_two(int exponent) { return std::ldexp(1.0, exponent); }

/// Turns by an angle with 300 bits, after scaling the two axes.
AffineMap wide_map(const mpq_class& along, const mpq_class& across) {
  mpz_class wide;
  mpz_ui_pow_ui(wide.get_mpz_t(), 3, 190);
  const mpq_class slope = mpq_class(3, 7) + mpq_class(1, wide);
  return {{along, -slope * across, 0}, {slope * along, across, 0}};
}

TEST(Simplify, WideRowsAreCutToWhatTheSizeOfTheSetNeeds) {
  constexpr int bits_for_8_rows = 20;
  constexpr int slack = 8;
  for (const std::string shape :
       {"1 <= x <= 9, 1 <= y <= 7, x + y <= 13", "x >= 1, y >= 1, 3x + y >= 10, x + 3y >= 10",
        "1 <= y <= 7, 3x + y >= 10, 3x - y >= 2"}) {
    for (const auto& [length, width] :
         {std::pair{0, 0}, {50, 50}, {-50, -50}, {0, -50}, {60, 30}}) {
      // A quadrant is as wide as it is long, however its vertices are squeezed.
      if (shape.starts_with("x >= 1") && length != width) continue;
      const AffineMap map = wide_map(power_of_two(length), power_of_two(width));
      const Polyhedron p = image(set(shape), map);
      const Polyhedron window = image(square(10), map);
      const auto area_in_window = [&](const Polyhedron& q) {
        return area(intersect(q, window)).value_or(0);
      };
      // The constant is as long as the normal, plus the bits of the coordinates.
      const int longest = std::max({length, width, 0});
      const auto most =
          static_cast<std::size_t>(bits_for_8_rows + slack + 2 * longest - std::min(length, width));
      const bool is_bounded = p.kind() == Kind::polygon;
      for (const Polyhedron& q : {simplify_outward(p, 8), simplify_inward(p, 8)}) {
        SCOPED_TRACE(shape + ' ' + std::to_string(length) + ' ' + std::to_string(width));
        EXPECT_EQ(q.generators().rays, p.generators().rays);
        EXPECT_NEAR(mpq_class(area_in_window(q) / area_in_window(p)).get_d(), 1, 0x1p-16);
        const auto is_short = [&](const Inequality& row) {
          return widest_number(Polyhedron{row}) <= most;
        };
        EXPECT_EQ(std::ranges::count_if(q.inequalities(), is_short),
                  p.size() - (is_bounded ? 0 : 2));
      }
    }
  }
}

TEST(Simplify, APointOrASegmentIsThickenedByAShareOfItsSize) {
  const auto width = [](const Polyhedron& p, const mpq_class& size) {
    const Polyhedron thick = simplify_outward(p, 4);
    return std::log2(
        mpq_class((maximize(thick, 0, 1).value + maximize(thick, 0, -1).value) / size).get_d());
  };
  constexpr double bits_for_4_rows = 18;
  const mpq_class odd = power_of_two(-100);
  for (const int exponent : {-40, 0, 18, 19, 40}) {
    const mpq_class size = power_of_two(exponent) * (1 + odd);
    EXPECT_NEAR(width(square(0, {size, 0}), size), 1 - bits_for_4_rows, 0.1);
    EXPECT_NEAR(width(square(0, {0, -size}), size), 1 - bits_for_4_rows, 0.1);
    EXPECT_NEAR(width(Polyhedron::box({7, 5}, {7 + size, 5}), size), 1 - bits_for_4_rows, 0.1);
    const Polyhedron upright = simplify_outward(Polyhedron::box({5, 7}, {5, 7 + size}), 4);
    EXPECT_NEAR(std::log2(mpq_class(area(upright).value_or(0) / size / size).get_d()),
                1 - bits_for_4_rows, 0.1);
  }
  EXPECT_EQ(simplify_outward(square(0), 3), simplify_outward(square(power_of_two(-16)), 3));
}

TEST(Simplify, ARowWithAShortDirectionKeepsIt) {
  const Polyhedron p = set("x >= 0, y >= 0, 2x + 3y <= 7.000000000000000000000000000001");
  for (const Polyhedron& q : {simplify_outward(p, 3), simplify_inward(p, 3)}) {
    EXPECT_EQ(maximize(q, 2, 3).value, 2 * maximize(q, 1, 0).value);
    EXPECT_EQ(maximize(q, 2, 3).value, 3 * maximize(q, 0, 1).value);
    EXPECT_LT(widest_number(q), 32U);
  }
}

TEST(Simplify, AnEdgeThatNearlyFollowsARayDoesNotCutItOff) {
  for (const std::string shape : {"y >= 0, x >= 0, y + 1e-40x >= 1e-40, x + y >= 1/2",
                                  "x >= 0, y >= 0, x + 1e-40y >= 1e-40, x + y >= 1/2",
                                  "0 <= y <= 1, x >= 0, y + 1e-40x >= 1e-40"}) {
    for (const auto& [along, across] : {std::pair{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}) {
      const Polyhedron p = image(set(shape), wide_map(along, across));
      const Polyhedron inner = simplify_inward(p, 8);
      EXPECT_TRUE(includes(p, inner)) << shape;
      EXPECT_EQ(inner.generators().rays, p.generators().rays) << shape;
    }
  }
}

TEST(Simplify, ASetWithoutASizeKeepsItsWideRows) {
  for (const std::string shape :
       {"y = 1", "y = 1, x >= 1", "y >= 1", "1 <= y <= 2", "x >= 1, y >= 1"}) {
    const Polyhedron p = image(set(shape), wide_map(1, 1));
    EXPECT_EQ(simplify_outward(p, p.size()), p);
    EXPECT_EQ(simplify_inward(p, p.size()), p);
  }
}

TEST(Simplify, ASquareGetsTheLeastTriangleAndTheGreatest) {
  EXPECT_EQ(area(simplify_outward(square(1), 3)), 8);
  EXPECT_EQ(area(simplify_inward(square(1), 3)), 2);
}

TEST(Simplify, WhereNoSuchSetExistsTheResultIsUnboundedOrEmpty) {
  EXPECT_EQ(simplify_outward(square(1), 2).size(), 2U);
  EXPECT_EQ(simplify_outward(Polyhedron::empty(), 0), Polyhedron::plane());
  EXPECT_EQ(simplify_outward(set("x >= 0, y = 0"), 2), set("y = 0"));
  EXPECT_EQ(simplify_outward(square(0), 3).kind(), Kind::polygon);
  EXPECT_EQ(simplify_inward(square(1), 2), Polyhedron::empty());
  EXPECT_EQ(simplify_inward(square(0), 3), Polyhedron::empty());
  EXPECT_EQ(simplify_inward(set("0 <= y <= 1, x >= 0"), 2), Polyhedron::empty());
  EXPECT_EQ(simplify_inward(set("x >= 0, y >= 0, x + y >= 1"), 2).kind(), Kind::wedge);
}

TEST(Simplify, AHalfStripKeepsItsEndHoweverSlantedThatIs) {
  const Polyhedron given = set("-1 <= y <= 1, 2x + 4615178470406399721y <= 4615178470406399721");
  EXPECT_EQ(simplify_outward(given, 3).kind(), Kind::half_strip);
  EXPECT_EQ(simplify_inward(given, 3).kind(), Kind::half_strip);
}

TEST(Simplify, ASetThatFitsStaysThoughItsOperandsWereWide) {
  const Polyhedron both = hull(set("x <= 0, -4611686018427966227x + 578323y <= -1, x - y <= 2"),
                               set("y <= -1, -x <= 1, 2x - y <= 1"));
  EXPECT_EQ(simplify_inward(both, 4), both);
  EXPECT_EQ(simplify_outward(both, 4), both);
}

TEST(Difference, UndoesASumAndKnowsTheEmptySet) {
  const Polyhedron triangle = set("x >= 0, y >= 0, 2x + 3y <= 7");
  EXPECT_EQ(minkowski_difference(minkowski_sum(triangle, square(1)), square(1)), triangle);
  EXPECT_EQ(minkowski_difference(square(1), square(1)), square(0));
  EXPECT_EQ(minkowski_difference(square(1), set("x >= 0, y = 0")), Polyhedron::empty());
  EXPECT_EQ(minkowski_difference(Polyhedron::empty(), Polyhedron::empty()), Polyhedron::plane());
}

TEST(Sum, OfNoOperandIsTheOrigin) {
  EXPECT_EQ(minkowski_sum(std::vector<Polyhedron>()), square(0));
  EXPECT_EQ(minkowski_sum(std::vector{square(1), square(2), square(0, {1, 0})}), square(3, {1, 0}));
}

TEST(Area, IsZeroForFlatSetsAndNothingIfItIsInfinite) {
  EXPECT_EQ(area(set("x >= 0, y >= 0, 2x + 3y <= 7")), mpq_class(49, 12));
  EXPECT_EQ(area(set("y = 0")), 0);
  EXPECT_EQ(area(set("0 <= y <= 1")), std::nullopt);
}

TEST(Rationals, GiveRowsObjectivesAndBoxes) {
  EXPECT_EQ(Inequality::from_rationals(mpq_class(1, 2), mpq_class(2, -6), 1),
            (Inequality{3, -2, 6}));
  EXPECT_EQ(Inequality::from_rationals(0, 0, mpq_class(-5, 2)), (Inequality{0, 0, -1}));
  EXPECT_EQ(Inequality::from_rationals(0, 1, 5), (Inequality{0, 1, 5}));
  EXPECT_EQ(Inequality::from_rationals(1, 0, 5), (Inequality{1, 0, 5}));
  EXPECT_THROW(Inequality::from_rationals(mpq_class(1, 0), 1, 1), std::invalid_argument);
  EXPECT_EQ(maximize(square(1), mpq_class(1, 2), mpq_class(-1, 3)).value, mpq_class(5, 6));
  EXPECT_EQ(maximize(square(1), 2, mpq_class(1, 3) * 2).value, mpq_class(8, 3));
  EXPECT_EQ(Polyhedron::box({0, 0}, {mpq_class(1, 2), 0}), set("0 <= x <= 1/2, y = 0"));
  EXPECT_EQ(Polyhedron::box({1, 0}, {0, 1}), Polyhedron::empty());
}

template <class Number>
constexpr bool is_an_objective = requires(Polyhedron p, Number a) { maximize(p, a, a); };

TEST(Rationals, ADoubleIsNoObjectiveUntilItIsMadeOne) {
  EXPECT_TRUE(is_an_objective<mpq_class>);
  EXPECT_FALSE(is_an_objective<double>);
}

TEST(Rationals, HaveExtremePointsFromTheLeastOnAndTheFirstOfEqualOnes) {
  const mpq_class half(1, 2);
  const std::vector<Point> points{{1, half}, {0, 1}, {half, half}, {0, half},
                                  {1, -1},   {0, 1}, {1, half}};
  EXPECT_EQ(extreme_points(points), (std::vector<std::size_t>{3, 4, 0, 1}));
  EXPECT_EQ(extreme_points(std::vector<Point>()).size(), 0U);
}

TEST(Area, OfAPolygonUnderAParabolaIsRightForEachNumberOfRows) {
  Generators parabola{{{0, 0}, {1, 1}}, {}};
  for (int x = 2; x < 50; ++x) {
    parabola.points.push_back({x, x * x});
    EXPECT_EQ(area(Polyhedron(parabola)), mpq_class((x * x * x - x) / 6)) << x;
  }
}

}  // namespace
}  // namespace hull2d::test
