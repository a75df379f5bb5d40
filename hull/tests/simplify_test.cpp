// Sets of a bounded cost, and what a loop over them needs beside.
#include <gtest/gtest.h>

#include <cmath>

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
  EXPECT_THROW(Inequality::from_rationals(mpq_class(1, 0), 1, 1), std::invalid_argument);
  EXPECT_EQ(maximize(square(1), mpq_class(1, 2), mpq_class(-1, 3)).value, mpq_class(5, 6));
  EXPECT_EQ(maximize(square(1), 2, mpq_class(1, 3) * 2).value, mpq_class(8, 3));
  EXPECT_EQ(Polyhedron::box({0, 0}, {mpq_class(1, 2), 0}), set("0 <= x <= 1/2, y = 0"));
  EXPECT_EQ(Polyhedron::box({1, 0}, {0, 1}), Polyhedron::empty());
}

}  // namespace
}  // namespace hull2d::test
