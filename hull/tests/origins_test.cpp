// What the readers say of an operand beside its set: its order, its lines and its names.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "examples.h"

namespace hull2d::test {
namespace {

using testing::ElementsAre;

formats::OperandReader::Result result_of(const std::vector<std::string>& texts,
                                         const formats::ReadOptions& options = {}) {
  formats::OperandReader reader(options);
  for (const std::string& text : texts) reader.read(Source("input", text));
  return std::move(reader).finish();
}

formats::ReadOptions for_a_hull() {
  formats::ReadOptions options;
  options.is_for_a_hull = true;
  options.convention = formats::Convention::plain;
  return options;
}

TEST(Origins, OnlyAPolygonOrARingIsARing) {
  for (const std::string text :
       {"POLYGON ((0 0, 6 0, 0 4, 0 0))", R"({"ring": [[0, 0], [6, 0], [0, 4]]})",
        R"({"type": "Polygon", "coordinates": [[[0, 0], [6, 0], [0, 4], [0, 0]]]})"})
    EXPECT_TRUE(result_of({text}).last.is_ring) << text;
  for (const std::string text :
       {"[[0, 0], [6, 0], [0, 4]]", R"({"points": [[0, 0], [6, 0], [0, 4]]})",
        R"({"operands": [{"ring": [[0, 0], [6, 0], [0, 4]]}]})",
        "GEOMETRYCOLLECTION (POINT (9 9), POLYGON ((0 0, 6 0, 0 4, 0 0)))",
        R"({"type": "LineString", "coordinates": [[0, 0], [6, 0], [0, 4]]})"})
    EXPECT_FALSE(result_of({text}, for_a_hull()).last.is_ring) << text;
}

TEST(Origins, PointsInAnOrderMayBeARing) {
  for (const std::string text :
       {"[[0, 0], [6, 0], [0, 4]]", "0,0\n6,0\n0,4", "x = [0, 6, 3]\ny = [1, 2, 5]"})
    EXPECT_TRUE(result_of({text}).last.may_be_a_ring) << text;
  for (const std::string text : {"MULTIPOINT (0 0, 6 0, 0 4)", "a,b,c\n1,0,4"})
    EXPECT_FALSE(result_of({text}).last.may_be_a_ring) << text;
}

TEST(Origins, OnlyThreeColumnsWithoutAHeaderAreBare) {
  EXPECT_TRUE(result_of({"1 0 4"}, for_a_hull()).last.is_bare);
  EXPECT_FALSE(result_of({"a,b,c\n1,0,4"}).last.is_bare);
  EXPECT_FALSE(result_of({"1 0\n4 2"}).last.is_bare);
}

TEST(Origins, PointsOfJsonHaveLinesAndRaysHaveNone) {
  EXPECT_THAT(result_of({"{\"rays\": [[1, 0]],\n\"points\": [[0, 0],\n[1, 2]]}"}).last.lines,
              ElementsAre(2, 3));
}

TEST(Origins, ALoneVariableGetsItsNeighbourAndNumbersInNamesAreOrderedByValue) {
  for (const auto& [text, x, y] : {std::tuple{"x <= 1", "x", "y"},
                                   {"y <= 1", "x", "y"},
                                   {"a <= 1", "a", "b"},
                                   {"B <= 1", "A", "B"},
                                   {"t <= 1", "t", "y"},
                                   {"long_10 + v9 <= 1", "long_10", "v9"},
                                   {"x10 + x9 <= 1", "x9", "x10"},
                                   {"a9_1 + a08_2 <= 1", "a08_2", "a9_1"},
                                   {"v1_10 + v1_9 <= 1", "v1_9", "v1_10"}})
    EXPECT_THAT(result_of({text}).names, testing::FieldsAre(x, y)) << text;
}

TEST(Origins, StrictRowsOfAnyOperandCanEmptyAnIntersection) {
  formats::ReadOptions options;
  options.closure = true;
  options.is_for_an_intersection = true;
  EXPECT_THROW(result_of({"x < 0", "x >= 0"}, options), InputError);
  EXPECT_THROW(result_of({"x >= 0", "x < 0"}, options), InputError);
  EXPECT_EQ(result_of({"x >= 0", "x < 1"}, options).operands.size(), 2U);
}

TEST(Origins, AResultIsJudgedAsItIsWritten) {
  formats::ReadOptions options;
  options.closure = true;
  options.is_for_an_intersection = true;
  for (const std::string result : {"x < 0", "POLYGON ((0 0, 6 6, 6 0, 0 6, 0 0))"}) {
    formats::OperandReader reader(options);
    reader.read(Source("input", "x = 0"));
    reader.expect_a_result();
    reader.read(Source("result", result));
    EXPECT_NO_THROW(std::move(reader).finish()) << result;
  }
}

TEST(Origins, AConvexPolygonIsReadHoweverSmallItsSteps) {
  for (const std::string text :
       {"POLYGON ((0 0, 0.5 0, 1 0, 1 0.5, 1 1, 0.5 1, 0 1, 0 0.5, 0 0))",
        "POLYGON ((0 0, 2 0, 4 0, 4 1, 4 4, 0 4, 0 0))", "POLYGON ((0 0, 0.5 0, 3 0, 0 4, 0 0))",
        "POLYGON ((1 1, 1 1, 1 1))", "LINESTRING (0 0, 1 1)"})
    EXPECT_NO_THROW(result_of({text})) << text;
}

}  // namespace
}  // namespace hull2d::test
