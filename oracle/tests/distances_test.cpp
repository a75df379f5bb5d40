#include <gtest/gtest.h>
#include <oracle/distances.h>

#include <algorithm>
#include <random>

namespace oracle {
namespace {

using Corners = std::vector<Point>;

mpq_class squared_distance(const Point& p, const Point& from, const Point& to) {
  const Point way{to.x - from.x, to.y - from.y};
  const mpq_class length = way.x * way.x + way.y * way.y;
  mpq_class t =
      length == 0 ? mpq_class() : ((p.x - from.x) * way.x + (p.y - from.y) * way.y) / length;
  t = std::clamp<mpq_class>(t, 0, 1);
  const Point gap{from.x + t * way.x - p.x, from.y + t * way.y - p.y};
  return gap.x * gap.x + gap.y * gap.y;
}

/// To each segment between two generators, and along each ray for longer than the test's sets
/// reach.
mpq_class squared_distance(const Point& p, const Generators& set) {
  if (Set(set).contains(p)) return 0;
  mpq_class least = 1'000'000;
  for (const Point& from : set.points) {
    for (const Point& to : set.points) least = std::min(least, squared_distance(p, from, to));
    for (const auto& [x, y] : set.rays)
      least = std::min(least, squared_distance(p, from, {from.x + 99 * x, from.y + 99 * y}));
  }
  return least;
}

TEST(Distances, AreThoseThatTryingEachPointAndSegmentGives) {
  std::mt19937 random(1);
  const auto number = [&](unsigned most) {
    return static_cast<int>(random() % (2 * most + 1)) - static_cast<int>(most);
  };
  for (int round = 0; round < 1500; ++round) {
    std::array<Generators, 2> sets;
    for (Generators& set : sets) {
      for (int count = 3 + number(2); count > 0; --count)
        set.points.push_back({number(6), number(6)});
    }
    auto& [inner, outer] = sets;
    while (random() % 3 == 0) outer.rays.push_back({number(2), number(2)});
    if (random() % 2 == 0) inner.rays = outer.rays;
    mpq_class most;
    for (const Point& point : inner.points) most = std::max(most, squared_distance(point, outer));
    const Excess found =
        furthest_outside(Set(inner), Set(outer)).value_or(Excess{inner.points[0], {}});
    ASSERT_EQ(found.distance.squared, most) << round;
    ASSERT_EQ(squared_distance(found.point, outer), most) << round;
    ASSERT_TRUE(Set(inner).contains(found.point));
  }
}

TEST(Distances, AreInfiniteForAnotherRayAndFromTheEmptySet) {
  const Set ray(Generators{{{0, 0}}, {{1, 0}}});
  for (const Set& outer : {Set(Generators{}), Set(Generators{{{0, 0}}, {{1'000'000, 1}}})}) {
    const Excess found = furthest_outside(ray, outer).value_or(Excess{});
    EXPECT_EQ(found.distance.decimal(), "inf");
    EXPECT_FALSE(outer.contains(found.point));
  }
  EXPECT_TRUE(Distance{9} < Distance{std::nullopt});
  EXPECT_FALSE(Distance{std::nullopt} < Distance{std::nullopt});
  EXPECT_FALSE(Distance{9} < Distance{9});
}

TEST(Distances, AreWrittenToSixDigitsAndRoundedUp) {
  for (const auto& [squared, text] : {std::pair{"0", "0"},
                                      {"2", "1.41422"},
                                      {"1/4", "0.5"},
                                      {"10000", "100"},
                                      {"1/100000000", "0.0001"},
                                      {"1/10000000000", "1e-5"},
                                      {"2/1000000000000", "1.41422e-6"},
                                      {"999999999999", "1000000"},
                                      {"1000000000000000001", "1000010000"},
                                      {"10000000000000000000000000000", "100000000000000"},
                                      {"2250000000000000000000000000000", "1.5e15"}}) {
    mpq_class value(squared);
    value.canonicalize();
    EXPECT_EQ(Distance{value}.decimal(), text);
  }
  EXPECT_EQ(Distance{mpq_class(1) >> 2000}.decimal(), "9.33264e-302");
}

TEST(Extent, IsTheLargestCoordinateAndAtLeast1) {
  const auto of = [](const Description& set) { return extent(std::array{Set::of(set)}); };
  EXPECT_EQ(of(Generators{{{2, -7}, {3, 0}}, {{1, 0}}}), 7);
  EXPECT_EQ(of(Rows{{1, -3, -20}}), 5);
  EXPECT_EQ(of(Rows{{2, 0, 1}}), 1);
  EXPECT_EQ(of(Rows{{0, 0, -1}}), 1);
  for (const Point& far : Corners{{9, 3}, {3, 9}, {-9, 3}, {3, -9}})
    EXPECT_EQ(of(Generators{{{0, 0}, {1, 1}, {1, -1}, far}, {}}), 9);
  EXPECT_EQ(extent(std::array{Set(Generators{{{0, 0}}, {{1, 0}, {0, 1}}})}, 0), 0);
  EXPECT_EQ(
      extent(std::array{Set(Generators{{{0, 0}, {mpq_class(1, 2), 0}, {0, mpq_class(1, 4)}}, {}})},
             0),
      mpq_class(1, 2));
}

bool is_ring(const Corners& ring, const mpq_class& slack = 0) {
  return !ring_witness(ring, Set(Generators{ring, {}}), slack);
}

TEST(Rings, GoRoundOnceEitherWayFromAnyStart) {
  const Corners hexagon{{0, 0}, {2, 0}, {3, 1}, {3, 3}, {1, 3}, {0, 1}};
  std::array<std::size_t, 6> order{0, 1, 2, 3, 4, 5};
  int rings = 0;
  do {
    Corners ring(6);
    std::ranges::transform(order, ring.begin(), [&](std::size_t i) { return hexagon[i]; });
    rings += static_cast<int>(is_ring(ring));
  } while (std::ranges::next_permutation(order).found);
  EXPECT_EQ(rings, 12);
  EXPECT_TRUE(is_ring({{0, 0}, {0, 0}, {1, 0}, {2, 0}, {0, 2}, {0, 0}}));
  EXPECT_FALSE(is_ring({{0, 0}, {1, 0}, {0, 1}, {0, 0}, {1, 0}, {0, 1}}));
  EXPECT_FALSE(is_ring({{0, 0}, {1, 0}, {0, 1}, {1, 0}}));
  EXPECT_FALSE(
      is_ring({{0, 0}, {2, 1}, {2, 1}, {mpq_class(2, 3), mpq_class(1, 3)}, {4, 2}, {0, 3}}));
}

TEST(Rings, MayHaveADentAsDeepAsTheSlack) {
  const Corners dented{{0, 0}, {5, 1}, {10, 0}, {10, 10}, {0, 10}};
  EXPECT_FALSE(is_ring(dented));
  EXPECT_FALSE(is_ring(dented, mpq_class(99, 100)));
  EXPECT_TRUE(is_ring(dented, 1));
  const Corners slanted{{0, 0}, {10, 0}, {4, 4}, {0, 10}};
  EXPECT_FALSE(is_ring(slanted, mpq_class(99, 100)));
  EXPECT_TRUE(is_ring(slanted, 1));
}

TEST(Rings, MayCutACornerAsFarAsTheSlackAndElseShowTheMiddleOfThatEdge) {
  // The first edge passes through (4, -3), which is 1 inside two sides of the square.
  Corners ring{{3, mpq_class(-9, 4)}, {mpq_class(16, 3), -4}, {13, -4}, {13, 6}, {3, 6}, {3, -4}};
  Point middle{mpq_class(25, 6), mpq_class(-25, 8)};
  for (int turn = 0; turn < 4; ++turn) {
    EXPECT_TRUE(is_ring(ring, 1));
    EXPECT_TRUE(is_ring({ring.rbegin(), ring.rend()}, 1));
    EXPECT_EQ(ring_witness(ring, Set(Generators{ring, {}}), mpq_class(99, 100)), middle);
    for (Point& point : ring) point = {-point.y, point.x};
    middle = {-middle.y, middle.x};
  }
}

TEST(Rings, ShowWhereTheyFirstTurnBackAndMayTakeShortSteps) {
  const Corners ring{{0, 0}, {0, 3}, {0, 1}, {0, 4}, {4, 0}};
  EXPECT_EQ(ring_witness(ring, Set(Generators{ring, {}}), 0), (Point{0, 3}));
  EXPECT_TRUE(is_ring({{0, 0}, {mpq_class(1, 2), 0}, {1, 0}, {0, 1}}));
}

TEST(RedundantRows, LeaveTheSetAndNoFurtherRowThatCanGo) {
  std::mt19937 random(2);
  const auto number = [&] { return static_cast<int>(random() % 3) - 1; };
  for (int round = 0; round < 1500; ++round) {
    Rows rows;
    for (auto count = random() % 12; count > 0; --count)
      rows.push_back({number(), number(), random() % 8 == 0 ? number() : 0});
    const Set set(rows);
    const std::vector<std::size_t> spare = redundant_rows(rows, set);
    for (auto index = spare.rbegin(); index != spare.rend(); ++index)
      rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(*index));
    ASSERT_EQ(Set(rows), set) << round;
    ASSERT_FALSE(redundancy_witness(rows, set)) << round;
  }
}

TEST(Rings, WithSomeSlackMayStillNotGoFarBackAlongAnEdge) {
  const auto witness = [](const mpq_class& back, bool is_turned) {
    std::vector<Point> ring{{0, 0}, {6, 0}, {6 - back, 0}, {9, 0}, {9, 9}, {0, 9}};
    for (Point& point : ring) {
      if (is_turned) point = {-point.y, 9 - point.x};
    }
    return ring_witness(ring, Set(Generators{ring, {}}), mpq_class(1, 2));
  };
  for (const bool is_turned : {false, true}) EXPECT_FALSE(witness(1, is_turned));
  EXPECT_EQ(witness(mpq_class(3, 2), false), (Point{6, 0}));
  EXPECT_EQ(witness(mpq_class(3, 2), true), (Point{0, 3}));
}

/// By clipping the segment with each row.
bool meets_the_interior(const Point& p, const Point& q, const Set& polygon) {
  mpq_class enters = 0;
  mpq_class leaves = 1;
  for (const auto& [a, b, c] : polygon.rows()) {
    const mpq_class room = c - a * p.x - b * p.y;
    const mpq_class speed = a * (q.x - p.x) + b * (q.y - p.y);
    if (speed == 0 && room <= 0) return false;
    if (speed > 0) leaves = std::min<mpq_class>(leaves, room / speed);
    if (speed < 0) enters = std::max<mpq_class>(enters, room / speed);
  }
  return enters < leaves;
}

class RandomRings : public testing::Test {
 protected:
  Point point(int reach) {
    const auto number = [&] {
      return static_cast<int>(random_() % static_cast<unsigned>(2 * reach + 1)) - reach;
    };
    return {number(), number()};
  }

  Set polygon(int reach) {
    Generators cloud;
    while (cloud.points.size() < 8 || Set(cloud).dimension() < 2)
      cloud.points.push_back(point(reach));
    return Set(cloud);
  }

 private:
  std::mt19937 random_{3};
};

TEST_F(RandomRings, ShowTheMiddleOfAnEdgeJustIfItCutsTheHull) {
  for (int round = 0; round < 4000; ++round) {
    const Set hull = polygon(5);
    const Point p = point(8);
    const Point q = point(8);
    if (p == q) continue;
    const Point middle{(p.x + q.x) / 2, (p.y + q.y) / 2};
    ASSERT_EQ(ring_witness({p, q}, hull, 0), meets_the_interior(p, q, hull) ? middle : p) << round;
  }
}

TEST_F(RandomRings, PassOnceRoundTheirHullAndNotTwice) {
  for (int round = 0; round < 1000; ++round) {
    const Point shift = point(20);
    Corners ring = polygon(2).vertices();
    for (Point& corner : ring) corner = {(corner.x + shift.x) / 8, (corner.y + shift.y) / 8};
    if (round % 2 == 0) std::ranges::reverse(ring);
    Corners twice = ring;
    twice.insert(twice.end(), ring.begin(), ring.end());
    for (const mpq_class& slack : {mpq_class(0), mpq_class(1, 1000)}) {
      ASSERT_TRUE(is_ring(ring, slack)) << round;
      ASSERT_FALSE(is_ring(twice, slack)) << round;
    }
  }
}

TEST(Rings, MayNotTakeTheShortestStepBackInAnyDirection) {
  for (const auto& [x, y] : Corners{{1, 0}, {0, 1}, {1, 1}, {-2, 1}, {1, -2}}) {
    const auto at = [x = x, y = y](const mpq_class& t) { return Point{t * x, t * y}; };
    const Corners ring{at(0), at(mpq_class(1, 8)), at(mpq_class(1, 16)), at(1), {-y, x}};
    EXPECT_EQ(ring_witness(ring, Set(Generators{ring, {}}), 0), ring[1]);
  }
}

}  // namespace
}  // namespace oracle
