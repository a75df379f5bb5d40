#include <gtest/gtest.h>
#include <oracle/operations.h>

#include <random>

namespace oracle {
namespace {

class SmallNumbers {
 public:
  int next() { return static_cast<int>(random_() % 5) - 2; }

  Generators generators() {
    Generators set;
    for (auto count = random_() % 4; count > 0; --count) set.points.push_back({next(), next()});
    for (auto count = random_() % 3; count > 0; --count) set.rays.push_back({next(), next()});
    return set;
  }

 private:
  std::mt19937 random_{1};
};

TEST(OracleOperations, APointIsInThePreimageJustIfItsImageIsInTheSet) {
  SmallNumbers small;
  for (int round = 0; round < 2000; ++round) {
    const Set set(small.generators());
    const Map map{{{small.next(), mpq_class(small.next()) / 2, small.next()},
                   {small.next(), small.next(), mpq_class(small.next()) / 3}}};
    const Point p{small.next(), small.next()};
    const Point q{map[0][0] * p.x + map[0][1] * p.y + map[0][2],
                  map[1][0] * p.x + map[1][1] * p.y + map[1][2]};
    ASSERT_EQ(preimage(set, map).contains(p), set.contains(q));
    ASSERT_TRUE(!set.contains(p) || image(set, map).contains(q));
    ASSERT_TRUE(set.includes(image(preimage(set, map), map)));
  }
}

TEST(OracleOperations, ALargeSumIsTheHullOfTheSumsOfItsGenerators) {
  SmallNumbers small;
  Generators parabola;
  for (int x = -520; x <= 520; ++x) parabola.points.push_back({x, x * x});
  const Set large(parabola);
  for (int round = 0; round < 30; ++round) {
    const Generators other = Set(small.generators()).generators();
    Generators all{{}, other.rays};
    for (const Point& p : parabola.points) {
      for (const Point& q : other.points) all.points.push_back({p.x + q.x, p.y + q.y});
    }
    ASSERT_TRUE(sum(large, Set(other)) == Set(all)) << round;
    ASSERT_TRUE(sum(Set(other), large) == Set(all)) << round;
  }
}

TEST(OracleOperations, ALargeSumIsOpenWhereOneOperandIs) {
  Generators bowl;
  Generators doubled{{}, {{0, 1}}};
  for (int x = -20; x <= 20; ++x) {
    bowl.points.push_back({x, x * x});
    doubled.points.push_back({2 * x, 2 * x * x});
  }
  const Set open(Generators{bowl.points, doubled.rays});
  EXPECT_TRUE(sum(Set(bowl), open) == Set(doubled));
  EXPECT_TRUE(sum(open, Set(bowl)) == Set(doubled));
}

TEST(OracleOperations, ADirectionOfEscapeIsInLowestTerms) {
  const Set point(Generators{{{0, 0}}, {}});
  EXPECT_EQ(escaping_direction(Set(Generators{{{0, 0}}, {{4, 6}}}), point), (Ray{2, 3}));
  EXPECT_EQ(escaping_direction(Set(Rows{{6, -4, 1}, {-6, 4, -1}, {-1, 0, 0}}), point), (Ray{2, 3}));
}

}  // namespace
}  // namespace oracle
