#include <gmock/gmock.h>

#include "examples.h"

namespace hull2d::test {
namespace {

TEST(Relations, ComposingWithEqualityChangesNoKindOfSet) {
  for (const std::string& text : one_of_each_kind()) {
    const Polyhedron p = set(text);
    EXPECT_EQ(compose(p, set("x = y")), p) << text;
    EXPECT_EQ(compose(set("x = y"), p), p) << text;
    EXPECT_EQ(transpose(transpose(p)), p) << text;
    EXPECT_EQ(compose(p, Polyhedron::plane()), forget(p, Axis::y)) << text;
  }
}

TEST(Relations, BoundsAndALeastValue) {
  const Polyhedron p = set("x + y >= 3, 2x <= 5, y >= 0");
  EXPECT_THAT(bounds(p, Axis::x), testing::FieldsAre(std::nullopt, mpq_class(5, 2), false));
  EXPECT_THAT(bounds(p, Axis::y), testing::FieldsAre(mpq_class(1, 2), std::nullopt, false));
  EXPECT_TRUE(bounds(Polyhedron::empty(), Axis::x).is_empty);
  EXPECT_EQ(minimize(p, 2U, 3).value, mpq_class(13, 2));
  EXPECT_EQ(minimize(p, mpq_class(1, 2), 0).status, Minimum::Status::unbounded);
}

TEST(Relations, IntegerHullsOfFlatThinAndUnboundedSets) {
  for (const auto& [given, whole] :
       {std::pair{"2x + 4y = 1", "false"},
        {"1 <= 3x - 6y <= 4", "x - 2y = 1"},
        {"2x <= -1", "x <= -1"},
        {"3x = 2y, x >= 1/2", "3x = 2y, x >= 2"},
        {"2x + 3y <= 7, x >= 0, y >= 0", "point 0 0, point 3 0, point 2 1, point 0 2"},
        {"1000000000000000000000y >= x, x >= 1, y <= 1",
         "y = 1, 1 <= x <= 1000000000000000000000"}})
    EXPECT_EQ(integer_hull(set(given)), set(whole)) << given;
}

}  // namespace
}  // namespace hull2d::test
