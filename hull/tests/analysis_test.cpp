// The operations of an analyser, on examples. The gate checks them against the oracle.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>

#include "examples.h"

namespace hull2d::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

std::size_t widest(const Polyhedron& p) {
  std::size_t bits = 0;
  for (const auto& [a, b, c] : p.inequalities())
    bits = std::max({bits, a.bit_width(), b.bit_width(), c.bit_width()});
  return bits;
}

TEST(Sum, OfTwoSegmentsIsAParallelogramAndWithNothingIsNothing) {
  EXPECT_EQ(minkowski_sum(set("point 0 0, point 2 0"), set("point 0 0, point 1 1")),
            set("0 <= y <= 1, 0 <= x - y <= 2"));
  EXPECT_EQ(minkowski_sum(set("ray 1 0"), set("point 0 1, ray -1 0")), set("y = 1"));
  EXPECT_EQ(minkowski_sum(set("true"), set("false")), set("false"));
}

TEST(Maps, MayBeSingularAndHaveFractionsInAnyTerms) {
  const AffineMap onto_diagonal({1, 1, 0}, {1, 1, 0});
  EXPECT_EQ(image(set("0 <= x <= 1, y >= 2"), onto_diagonal), set("x = y, x >= 2"));
  EXPECT_EQ(preimage(set("x <= 1, y >= 0"), onto_diagonal), set("0 <= x + y <= 1"));
  EXPECT_EQ(image(set("true"), AffineMap({0, 0, 3}, {0, 0, 4})), set("point 3 4"));
  EXPECT_EQ(image(set("x <= 1"), AffineMap({mpq_class(2, -4), 0, 0}, {0, 1, 0})), set("x >= -1/2"));
  EXPECT_THROW(AffineMap({mpq_class(1, 0), 0, 0}, {0, 1, 0}), std::invalid_argument);
}

TEST(Maps, MoveEachVertexWhateverTheWidthsOfRowsAndEntries) {
  const auto all_ones = [](unsigned long bits) { return mpq_class((mpz_class(1) << bits) - 1); };
  for (const unsigned long row_bits : {2UL, 64UL, 512UL, 513UL, 4000UL}) {
    for (const unsigned long map_bits : {2UL, 64UL, 256UL, 512UL, 513UL, 4000UL}) {
      const mpq_class far = all_ones(row_bits);
      const mpq_class entry = all_ones(map_bits);
      const Generators before{{{0, 0}, {far, 1}, {0, 1}}, {}};
      Generators after;
      for (const auto& [x, y] : before.points) after.points.push_back({entry * x - y, x + entry});
      const AffineMap map({entry, -1, 0}, {1, 0, entry});
      SCOPED_TRACE(std::to_string(row_bits) + " and " + std::to_string(map_bits) + " bits");
      EXPECT_EQ(image(Polyhedron(before), map), Polyhedron(after));
      EXPECT_EQ(preimage(Polyhedron(after), map), Polyhedron(before));
    }
  }
}

TEST(Widening, KeepsWhatIsStableAndTheThresholdsThatHold) {
  EXPECT_EQ(widen(set("point 0 0"), set("point 1 2")), set("y = 2x, x >= 0"));
  const Polyhedron before = set("0 <= x <= 1, 0 <= y <= 1");
  const Polyhedron after = set("0 <= x <= 2, 0 <= y <= 1");
  EXPECT_EQ(widen(before, after), set("x >= 0, 0 <= y <= 1"));
  const std::vector<Inequality> thresholds{{1, 0, 100}, {2, 0, 3}, {0, 0, -1}, {0, 0, 0}};
  EXPECT_EQ(widen(before, after, thresholds), set("0 <= x <= 100, 0 <= y <= 1"));
}

TEST(Rounding, KeepsADirectionThatFitsAndDropsARowOutOfReach) {
  EXPECT_EQ(round_outward(set("1000x <= 1001, y <= 5000"), 4), set("14x <= 15"));
  EXPECT_EQ(round_outward(set("3001x + 6002y <= 1"), 3), set("3x + 6y <= 1"));
  EXPECT_EQ(round_outward(set("3001x + 1000y <= 1"), 4), set("true"));
  EXPECT_EQ(round_outward(set("x <= -8"), 3), set("true"));
  EXPECT_THROW(round_outward(set("x <= 1"), 0), std::invalid_argument);
}

TEST(Rounding, HalvesANormalUntilItsConstantFitsDownToLengthOne) {
  EXPECT_EQ(round_outward(set("15x + 32y <= 114, x + y >= -6, 2x - 15y <= 73"), 4),
            set("x <= 14, x + 2y <= 8, -5 <= y <= 12, x + y >= -6"));
  EXPECT_EQ(round_outward(set("x <= 5, 2x + y <= 13, 3x + y >= 16"), 3),
            set("3 <= x <= 5, y <= 7, x + y >= 6"));
}

/// The first row that holds `p` and fits, as the normal of `row` is halved from the length `most`.
std::optional<Inequality> first_that_fits(const Polyhedron& p, const Inequality& row, long most) {
  const mpz_class length = std::max<mpz_class>(abs(row.a.to_mpz()), abs(row.b.to_mpz()));
  for (long reach = most; reach > 0; reach /= 2) {
    for (const auto divide : {mpz_fdiv_q, mpz_cdiv_q}) {
      const auto whole = [](auto how, const mpq_class& value) {
        mpz_class result;
        how(result.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
        return result;
      };
      const mpz_class a = whole(divide, mpq_class(row.a.to_mpz() * reach) / length);
      const mpz_class b = whole(divide, mpq_class(row.b.to_mpz() * reach) / length);
      const Maximum best = maximize(p, a, b);
      if (best.status != Maximum::Status::attained) continue;
      const mpz_class c = whole(mpz_cdiv_q, best.value);
      if (abs(c) <= most) return Inequality{a, b, c};
    }
  }
  return std::nullopt;
}

TEST(Rounding, SkipsNoNormalThatFits) {
  std::mt19937 random(1);
  const auto up_to = [&](long most) { return static_cast<long>(random()) % (2 * most + 1) - most; };
  int found = 0;
  for (int round = 0; round < 2000; ++round) {
    // A row through the origin leaves all the room there is, however far the set reaches.
    const Inequality row{up_to(500), up_to(500), 0};
    const Polyhedron p{row, {up_to(9), up_to(9), up_to(500)}, {up_to(1), up_to(1), up_to(50)}};
    if (p.size() < 2 || std::ranges::count(p.inequalities(), row) == 0 ||
        std::max(row.a.bit_width(), row.b.bit_width()) <= 5)
      continue;
    const std::optional<Inequality> near = first_that_fits(p, row, 31);
    if (!near) continue;
    ++found;
    ASSERT_TRUE(includes(Polyhedron{*near}, round_outward(p, 5))) << p;
  }
  EXPECT_GT(found, 300);
}

TEST(Rounding, BluntsASharpCornerInEachDirectionAndNoRightAngle) {
  for (int tip = 1; tip < 13; ++tip) {
    Polyhedron needle(
        Generators{{{3, mpq_class(tip, 13)}, {-20, 0}, {-20, mpq_class(12, 11)}}, {}});
    for (const auto& [a, b] : {std::pair{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
      EXPECT_EQ(maximize(round_outward(needle, 6), a, b).value, 3) << needle;
      needle = image(needle, AffineMap({0, -1, 0}, {1, 0, 0}));
    }
  }
  EXPECT_EQ(round_outward(set("x + y <= 1.001, x - y <= 3.001"), 4),
            set("14x + 14y <= 15, 4x - 4y <= 13"));
}

TEST(Rounding, KeepsTenThousandRotationsWithinTheBitsAndAroundTheExactSet) {
  const mpq_class cosine(3, 5);
  const mpq_class sine(4, 5);
  const AffineMap rotation({cosine, -sine, 0}, {sine, cosine, 0});
  Polyhedron rounded = set("1 <= x <= 3, 0 <= y <= 1");
  // After k steps the exact corners are these, over 5^k.
  std::vector<std::array<mpz_class, 2>> corners{{1, 0}, {3, 0}, {3, 1}, {1, 1}};
  mpz_class scale = 1;
  for (int step = 0; step < 10'000; ++step) {
    rounded = round_outward(image(rounded, rotation), 32);
    scale *= 5;
    for (auto& [x, y] : corners) {
      std::tie(x, y) = std::pair<mpz_class, mpz_class>(3 * x - 4 * y, 4 * x + 3 * y);
      for (const auto& [a, b, c] : rounded.inequalities())
        ASSERT_TRUE(a.to_mpz() * x + b.to_mpz() * y <= c.to_mpz() * scale) << step;
    }
    ASSERT_LE(widest(rounded), 32U) << step;
  }
  EXPECT_LE(rounded.size(), 8U);
  EXPECT_TRUE(includes(set("-3.2 <= x <= 3.2, -3.2 <= y <= 3.2"), rounded));
}

TEST(ConvexUnion, GivesAPointInTheGap) {
  Point gap;
  EXPECT_TRUE(is_union_convex(set("0 <= x <= 1"), set("1 <= x <= 2"), &gap));
  EXPECT_FALSE(is_union_convex(set("x <= 0"), set("x >= 1"), &gap));
  EXPECT_TRUE(0 < gap.x && gap.x < 1) << gap;
}

TEST(ConvexUnion, SeesAllOfARayOnEitherSideOfABox) {
  const Polyhedron ray = set("y = 0, x >= 0");
  EXPECT_FALSE(is_union_convex(ray, set("0 <= x <= 1, 0 <= y <= 1")));
  EXPECT_FALSE(is_union_convex(ray, set("0 <= x <= 1, -1 <= y <= 0")));
}

TEST(Incidence, ListsTheVerticesAndRaysOnEachRow) {
  const Incidence found = incidence(set("x >= 0, y >= 0, x + y >= 1"));
  EXPECT_THAT(found.generators.points, ElementsAre(Point{0, 1}, Point{1, 0}));
  EXPECT_THAT(found.rows[1].points, ElementsAre(0, 1));
  EXPECT_THAT(found.rows[1].rays, IsEmpty());
  EXPECT_EQ(found.generators.rays.at(found.rows[0].rays.at(0)), (Ray{0, 1}));
}

TEST(Sum, ReducesAWideRowByTheSquareOfTheDenominatorOfACorner) {
  const mpz_class wide = mpz_class(1) << 100;
  const Polyhedron side{{mpz_class(3 * wide), mpz_class(3 * wide + 3), 2}};
  const Polyhedron moved{{wide, mpz_class(wide + 1), mpz_class((wide + 2) / 3)}};
  EXPECT_EQ(minkowski_sum(side, Polyhedron{{3, 0, 1}, {0, 1, 0}}), moved);
}

}  // namespace
}  // namespace hull2d::test
