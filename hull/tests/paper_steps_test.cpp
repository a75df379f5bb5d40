// Steps of the paper engine whose details show in a trace, and in no hull.
#include <gtest/gtest.h>

#include "examples.h"
#include "paper/auxiliary.h"
#include "paper/graham.h"
#include "paper/trace.h"

namespace hull2d::paper {
namespace {

TEST(PaperSteps, TheBoxIsOpen) {
  EXPECT_TRUE(in_box({2, 1}, {1, -1, 1}));
  EXPECT_FALSE(in_box({2, 1}, {-2, 1, 1}));
  EXPECT_FALSE(in_box({4, 2}, {1, 6, 3}));
}

TEST(PaperSteps, AnEdgeThroughACornerOfTheBoxMissesIt) {
  const Polyhedron quadrant = test::set("x >= 0, y >= 0");
  const Trace trace = traced_hull(quadrant.inequalities(), quadrant.inequalities());
  EXPECT_EQ(trace.s, 1);
  EXPECT_EQ(trace.edges.at(1).row, (Inequality{1, 1, 2}));
  EXPECT_EQ(trace.edges.at(1).fate, Edge::Fate::misses_box);
}

TEST(PaperSteps, CountOnlyTheComparisonsThatTheyMake) {
  EXPECT_EQ(traced_hull({}, {}).comparisons, 0U);
  std::size_t comparisons = 0;
  EXPECT_EQ(scan({{0, 0, 1}, {1, 0, 1}, {0, 1, 1}}, comparisons).size(), 3U);
  EXPECT_EQ(comparisons, 2U);
}

TEST(PaperSteps, OfTwoPointsAtOneAngleTheNearerComesFirst) {
  const std::vector<Fraction> lengths{{1, 7}, {1, 2}, {2, 3}, {1, 1}, {7, 5}, {2, 1}, {11, 1}};
  const Spot origin{0, 0, 1};
  for (const Spot& way :
       {Spot{1, 0, 1}, {0, 1, 1}, {0, -1, 1}, {3, 2, 1}, {-1, 4, 1}, {-5, -1, 1}, {1, -1, 1}}) {
    for (auto far = lengths.begin(); far != lengths.end(); ++far) {
      for (auto near = lengths.begin(); near != far; ++near) {
        const std::vector<Spot> in_order{{-99, 1, 1}, *near * way, *far * way};
        std::size_t comparisons = 0;
        ASSERT_EQ(sort_around(origin, in_order, comparisons), in_order);
        ASSERT_EQ(sort_around(origin, {in_order[0], in_order[2], in_order[1]}, comparisons),
                  in_order);
      }
    }
  }
}

}  // namespace
}  // namespace hull2d::paper
