#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "drawing/view.h"
#include "examples.h"

namespace hull2d::test {
namespace {

using namespace drawing;
using testing::HasSubstr;
using testing::Not;

std::vector<Panel> panel_of(const std::string& text) {
  return {{"title", {{"label", set(text), operand_style(0)}}, {}}};
}

std::size_t occurrences(const std::string& text, const std::string& piece) {
  std::size_t count = 0;
  for (auto at = text.find(piece); at != std::string::npos; at = text.find(piece, at + 1)) ++count;
  return count;
}

TEST(Pictures, ShowEndsAsDotsAndEndlessEdgesAsArrows) {
  const auto dots_and_arrows = [](const std::string& text) {
    const std::string svg = to_svg(panel_of(text));
    return std::pair(occurrences(svg, "<circle"), occurrences(svg, ") rotate("));
  };
  EXPECT_THAT(dots_and_arrows("point 1 2"), testing::Pair(1, 0));
  EXPECT_THAT(dots_and_arrows("point 1 2, point 3 3"), testing::Pair(2, 0));
  EXPECT_THAT(dots_and_arrows("ray 1 2"), testing::Pair(1, 1));
  EXPECT_THAT(dots_and_arrows("x = 2y"), testing::Pair(0, 2));
  EXPECT_THAT(dots_and_arrows("true"), testing::Pair(0, 4));
  EXPECT_THAT(dots_and_arrows("0 <= x <= 1, 0 <= y <= 1"), testing::Pair(0, 0));
}

TEST(Pictures, FillTheViewAtAnyScaleAndDistance) {
  for (const char* text : {"point 0 0, point 1e-900 1e-900", "point 0 0, point 1e900 1",
                           "point 1e30 5, point 1000000000000000000000000000001 6"}) {
    const View view = choose_view(panel_of(text));
    const std::vector<Point> ends = set(text).generators().points;
    EXPECT_GT(std::abs(view.x.fraction(ends[0].x) - view.x.fraction(ends[1].x)), 0.5) << text;
    EXPECT_GT(std::abs(view.y.fraction(ends[0].y) - view.y.fraction(ends[1].y)), 0.5) << text;
    const Ruler axis = choose_ticks(view.x, "x");
    EXPECT_GE(axis.ticks.size(), 3U);
    for (const Tick& tick : axis.ticks) EXPECT_LE(tick.label.size(), 11U) << tick.label;
  }
}

TEST(Pictures, LabelTicksExactly) {
  const auto labels = [](const mpq_class& low, const mpq_class& high) {
    const Ruler axis = choose_ticks({low, high}, "x");
    std::string text = axis.title + ':';
    for (const Tick& tick : axis.ticks) text += ' ' + tick.label;
    return text;
  };
  EXPECT_EQ(labels(mpq_class(-1, 10), mpq_class(1, 10)), "x: −0.1 −0.05 0 0.05 0.1");
  EXPECT_EQ(labels(1, 2'000'000'000), "x: 5e8 1e9 1.5e9 2e9");
  EXPECT_EQ(labels(1'000'000'001, 1'000'000'006), "x − 1e9: 1 2 3 4 5 6");
}

TEST(Pictures, KeepNamesAsText) {
  const std::string svg = to_svg(panel_of("x <= 1"), {"<script>", "a&\x01"});
  EXPECT_THAT(svg, Not(HasSubstr("<script")));
  EXPECT_THAT(svg, HasSubstr("a&#38;\uFFFD"));
}

}  // namespace
}  // namespace hull2d::test
