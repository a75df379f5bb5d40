// How the terms of a run reach the operations: blurs, rounding, integers and soundness.
#include "operations/truth.h"

#include <gmock/gmock.h>

#include "operations/moves.h"
#include "operations/posing.h"
#include "operations/shrinking.h"

namespace hullcheck {
namespace {

Request asking(Operands operands, Steps steps) {
  return {.operands = std::move(operands), .steps = std::move(steps)};
}

Rows line_through_origin(int a, int b) { return {{a, b, 0}, {-a, -b, 0}}; }

TEST(Truths, AddTheBlursOfTwoCrossingsInTheirSum) {
  const Rows level = line_through_origin(0, 1);
  const Request request =
      asking({level, line_through_origin(1, 0), level, line_through_origin(1, 9)},
             {{"intersect", {0, 1}}, {"intersect", {2, 3}}, {"sum", {4, 5}}});
  const Truth truth(request);
  const std::vector<Bounds> bounds = bounds_of_values(truth, {}, {mpq_class(1, 1000)});
  ASSERT_GT(bounds.at(4).blur, 0);
  ASSERT_GT(bounds.at(5).blur, 0);
  EXPECT_EQ(bounds.at(6).blur, bounds[4].blur + bounds[5].blur);
  EXPECT_EQ(&truth.value(6), &truth.result);
}

TEST(Truths, LetAMaximumBeOffByTheBlurOfItsOperand) {
  const Request request = asking({line_through_origin(0, 1), line_through_origin(1, 9)},
                                 {{"intersect", {0, 1}}, {"maximize", {2}, Objective{1, 0}}});
  const Truth truth(request);
  const mpq_class move(1, 1000);
  const Terms terms{.absolute_tolerance = move};
  const mpq_class slack = move + bounds_of_values(truth, terms, {move}).at(2).blur;
  EXPECT_FALSE(truth.flaw_in(Maximum{Maximum::Status::attained, -slack}, terms, {}));
  EXPECT_TRUE(truth.flaw_in(Maximum{Maximum::Status::attained, -slack - move}, terms, {}));
}

TEST(Truths, TakeAnyUpperBoundAndAnyLargerInnerValueOfASoundDomain) {
  const Rows left{{1, 0, 0}};
  const Request request = asking({left}, {{"convert", {0}}, {"maximize", {1}, Objective{1, 0}}});
  const Truth truth(request);
  EXPECT_EQ(bounds_of_values(truth, {.sound = true}, {}).at(1).most, oracle::Set(Rows{}));
  const Request plain = asking({left}, {{"maximize", {0}, Objective{1, 0}}});
  const Maximum five{Maximum::Status::attained, 5};
  EXPECT_FALSE(Truth(plain).flaw_in(five, {.sound = true}, {}));
  EXPECT_TRUE(Truth(plain).flaw_in(five, {}, {}));
}

TEST(Truths, AnswerAQuestionOverTheIntegersForTheIntegerPoints) {
  const Request request = asking({Rows{{3, 0, 2}, {-3, 0, -1}}}, {{"is-empty", {0}}});
  EXPECT_TRUE(std::get<bool>(Truth(request).ruling(Over::integers)));
  EXPECT_FALSE(std::get<bool>(Truth(request).ruling(Over::rationals)));
}

TEST(Truths, KnowWhetherSmallBoxesMeetOnlyIfNoneIsTurned) {
  const auto knows = [](double angle) {
    Request request = asking({}, {{"intersect", {0, 1}}});
    set_boxes(request, {{0, 0, 2, 2, angle}, {1, 1, 2, 2, angle}});
    return Truth(request).target({.are_of_polygons = true}).knows_emptiness;
  };
  EXPECT_TRUE(knows(0));
  EXPECT_FALSE(knows(90));
}

TEST(Truths, AllowTheRoundingOfAShoelaceOnlyToPolygonsInFloatingPointWithATolerance) {
  const mpq_class width(1, 4);
  const mpq_class height = width >> 20;
  const Request request =
      asking({Generators{{{0, 0}, {width, 0}, {0, height}}, {}}}, {{"area", {0}}});
  // Two products for each of three vertices, in 53 bits.
  const mpq_class blur = (6 * width * width) >> 53;
  const auto passes = [&](const mpq_class& error, const Terms& terms, Numbers numbers) {
    return !Truth(request).flaw_in(Measure{width * height / 2 + error}, terms, {numbers});
  };
  const mpq_class tiny = width >> 200;
  const Terms usual{.absolute_tolerance = tiny, .are_of_polygons = true};
  EXPECT_TRUE(passes(blur, usual, Numbers::doubles));
  EXPECT_FALSE(passes(blur * 17 / 16, usual, Numbers::doubles));
  EXPECT_FALSE(passes(blur, usual, Numbers::exact));
  EXPECT_FALSE(passes(blur, {.absolute_tolerance = tiny}, Numbers::doubles));
  EXPECT_FALSE(passes(blur, {.are_of_polygons = true}, Numbers::doubles));
}

TEST(Posings, KeepTheNegativeZerosOfOperandsThatTheyKeep) {
  Request given{{Rows{{1, 0, 0}, {0, 1, 0}}, Rows{{1, 0, 1}, {0, 1, 0}}}};
  alternate_zeros(given);
  ASSERT_GT(count_negative_zeros(given), 0U);
  Random random(rc::Random(1));
  const Promise promise{.numbers = Numbers::doubles, .operations = {"sum"}};
  EXPECT_EQ(
      count_negative_zeros(posed_as_given(operation_named("sum"), given, promise, random).value()),
      count_negative_zeros(given));
}

TEST(Reductions, TryEachChangeBeforeTheyGiveUp) {
  for (const Request& request :
       {Request{{Rows{{5, 7, 9}}}}, Request{{Generators{{{5, 7}, {12, -9}}, {}}}},
        asking({Rows{{5, 7, 9}}}, {{"contains", {0}, Point{5, 7}}})}) {
    const auto possible =
        std::ranges::count_if(simplifications(request, Numbers::exact), [&](const auto& change) {
          return simplified(request, change, Numbers::exact).has_value();
        });
    std::ptrdiff_t tried = 0;
    shrunk(request, Numbers::exact, [&](Request&) { return ++tried == 0; });
    EXPECT_EQ(tried, possible);
  }
}

}  // namespace
}  // namespace hullcheck
