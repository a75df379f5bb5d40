// The errata of the paper's pseudocode, and the choices that it leaves open. See docs/paper.md.
#include <gtest/gtest.h>

#include "examples.h"
#include "paper/auxiliary.h"
#include "paper/graham.h"
#include "paper/trace.h"
#include "printed_algorithm.h"

namespace hull2d::test {
namespace {

/// The run on two operands, which must give `expected`.
paper::Trace traced(const std::string& p, const std::string& q, const std::string& expected) {
  const std::array operands{set(p), set(q)};
  paper::Trace trace = paper::traced_hull(operands[0].inequalities(), operands[1].inequalities());
  const auto& rows = trace.result;
  EXPECT_EQ(Polyhedron(rows), set(expected));
  return trace;
}

/// Line 40 as it is printed.
Point mean(const std::vector<Point>& q) {
  Point sum;
  for (const Point& p : q) sum = {sum.x + p.x, sum.y + p.y};
  return {sum.x / q.size(), sum.y / q.size()};
}

void expect_right(const Polyhedron& p, const Polyhedron& q, const printed::Reading& reading) {
  const std::vector<Inequality> rows =
      printed::hull_of(p.inequalities(), q.inequalities(), reading);
  EXPECT_EQ(Polyhedron(rows), hull(p, q)) << p << q;
  EXPECT_EQ(rows.size(), hull(p, q).size()) << p << q;
}

void expect_undefined(const Polyhedron& p, const Polyhedron& q, const printed::Reading& reading) {
  EXPECT_THROW(printed::hull_of(p.inequalities(), q.inequalities(), reading), printed::Undefined);
  expect_right(p, q, {});
}

TEST(Errata, Line52IsUndefinedWithoutModM) {
  expect_undefined(set("y = 0"), set("point 0 1"), {.wraps_index = false});
}

TEST(Errata, Line42IsUndefinedIfTheMeanIsAPointOfQ) {
  expect_undefined(set("x >= 0"), set("x <= 0"), {.leaves_pivot_out = false});
}

TEST(Errata, WithBothRepairsThePrintedAlgorithmIsRightInEitherOrderOfTies) {
  std::vector<std::string> sets = one_of_each_kind();
  sets[0] = "-3 <= x + y <= 3, -3 <= x - y <= 3";
  sets.insert(sets.end(),
              {"x = 0, -1 <= y <= 1", "x = 0, 2 <= y <= 4", "-2 <= x <= 2, -2 <= y <= 2"});
  for (const std::string& p : sets) {
    for (const std::string& q : sets) {
      for (const bool nearer : {true, false})
        expect_right(set(p), set(q), {.nearer_first = nearer});
    }
  }
}

TEST(Errata, ARayOfLengthOneCanBeIrrational) {
  const Point ray = traced("ray 1 2", "point 0 0", "ray 1 2").joined.rays.at(0);
  EXPECT_EQ(ray, (Point{mpq_class(1, 2), 1}));
  const mpq_class square = ray.x * ray.x + ray.y * ray.y;
  EXPECT_EQ(mpz_perfect_square_p(square.get_num_mpz_t()), 0);
}

TEST(Errata, TheCentreOfATriangleCanBeAPointOfQToo) {
  const paper::Trace trace =
      traced("point 0 0, point 0 3, point 3 0", "point 1 1", "x >= 0, y >= 0, x + y <= 3");
  EXPECT_EQ(trace.pivot, (Point{1, 1}));
  EXPECT_EQ(trace.sorted.size(), trace.q.size() - 1);
}

TEST(Errata, TheMeanGrowsWithTheNumberOfPointsAndTheCentreOfATriangleDoesNot) {
  std::vector<Point> q;
  std::vector<paper::Spot> spots;
  for (int k = 400; k > 200; --k) q.push_back(spots.emplace_back(k, 1, k * k).point());
  const std::optional<paper::Spot> centre = paper::interior_point(spots);
  EXPECT_GT(Integer(mean(q).x.get_den()).bit_width(), 500U);
  EXPECT_LT(Integer((centre ? centre->point() : mean(q)).x.get_den()).bit_width(), 30U);
}

TEST(Errata, AFacingPairHasTwoRaysAndAHalfPlaneThree) {
  const paper::Trace strip = traced("0 <= y <= 1", "y = 0", "0 <= y <= 1");
  EXPECT_EQ(strip.operands[0].rays.size(), 4U);
  EXPECT_EQ(strip.joined.rays.size(), 2U);
  EXPECT_EQ(traced("y <= 0", "x + y <= 0", "true").joined.rays.size(), 6U);
}

TEST(Errata, OneDimensionalSetsWithoutALineHaveMoreThanTwoRows) {
  EXPECT_EQ(set("ray 1 1").size(), 3U);
  EXPECT_EQ(set("point 0 0, point 1 1").size(), 4U);
}

}  // namespace
}  // namespace hull2d::test
