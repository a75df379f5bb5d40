// What single operations say beside their truth: how a blur passes through, and how chains end.
#include <gmock/gmock.h>

#include "operations/truth.h"

namespace hullcheck {
namespace {

const SetRule& rule_of(std::string_view name) {
  return std::get<SetRule>(operation_named(name).rule);
}

oracle::Set square_of(const mpq_class& radius) {
  return oracle::Set(
      Generators{{{-radius, -radius}, {radius, -radius}, {radius, radius}, {-radius, radius}}, {}});
}

Bounds blurred(const oracle::Set& set, const mpq_class& blur) { return {set, set, blur}; }

TEST(Blurs, OfBothOperandsOfADifferenceAddToItsMove) {
  const oracle::Set origin = square_of(0);
  const auto after = [&](const oracle::Set& set) {
    return rule_of("difference").bounds({{}, blurred(set, 2), blurred(origin, 3), origin, {1}});
  };
  const Bounds thick = after(square_of(20));
  EXPECT_EQ(thick.least, square_of(14));
  EXPECT_EQ(thick.most, square_of(26));
  EXPECT_EQ(thick.blur, 0);
  EXPECT_EQ(after(origin).blur, 5);
}

TEST(Blurs, OfAPreimageAreDividedByTheStretchOfTheMap) {
  const auto after = [&](const Affine& map, const oracle::Set& set) {
    return rule_of("preimage").bounds({map, blurred(set, 2), blurred(set, 2), set, {1}});
  };
  const Affine by_four{.xx = 8, .yy = 8, .divisor = 2};
  const Bounds thick = after(by_four, square_of(19));
  EXPECT_EQ(thick.least, square_of(4));
  EXPECT_EQ(thick.most, square_of(5));
  EXPECT_EQ(thick.blur, 0);
  EXPECT_EQ(after(by_four, square_of(0)).blur, 3 * stretch_of(by_four) / 16);
  const Affine turn{.xx = 1, .xy = 2, .yx = -3, .yy = 4};
  EXPECT_EQ(after(turn, square_of(0)).blur, 3 * stretch_of(turn) / 10);
}

/// The requests that follow from `start`, for a widening that is the hull and so never stops.
struct Endless {
  Endless(const Promise& promise, const Rows& start) {
    end = rule_of("widen").follow_up(promise)({}, start, [&](const Request& request) {
      asked.push_back(Truth(request).result);
      return std::optional<Description>(asked.back().rows());
    });
  }

  std::vector<oracle::Set> asked;
  ChainEnd end;
};

TEST(Chains, FailAfter200RoundsUnlessTheCandidateKeepsItsOwnValue) {
  const Endless endless({.operations = {"widen"}}, {{1, 0, 0}});
  EXPECT_TRUE(std::holds_alternative<Failed>(endless.end));
  EXPECT_EQ(endless.asked.size(), 200U);
  EXPECT_THAT(Endless({.operations = {"widen", "widen-chain"}}, {{1, 0, 0}}).asked,
              testing::IsEmpty());
}

TEST(Chains, TakeFineStepsOnThePlainestSetsThatANarrowPromiseHas) {
  const auto expect_steps = [](std::vector<Kind> kinds, const Generators& start,
                               const Rows& others) {
    const Endless endless({.max_bits = 6, .kinds = std::move(kinds), .operations = {"widen"}},
                          oracle::Set(start).rows());
    ASSERT_TRUE(std::holds_alternative<Failed>(endless.end));
    ASSERT_GE(endless.asked.size(), 200U);
    mpq_class before = 0;
    for (const oracle::Set& set : std::span(endless.asked).last(200)) {
      const mpq_class bound = set.maximum(1, 0).value();
      Rows rows = others;
      rows.push_back({bound.get_den(), 0, bound.get_num()});
      ASSERT_EQ(set, oracle::Set(rows));
      ASSERT_GT(bound, std::exchange(before, bound));
    }
  };
  expect_steps({}, {{{63, 0}}, {{-1, 0}, {0, 1}, {0, -1}}}, {});
  expect_steps({Kind::polygon}, {{{63, 63}, {63, 62}, {62, 63}, {62, 62}}, {}},
               {{-1, 0, 0}, {0, -1, 0}, {0, 1, 1}});
  expect_steps({Kind::segment}, {{{-63, 63}, {63, 63}}, {}}, {{-1, 0, 0}, {0, -1, 0}, {0, 1, 0}});
}

TEST(Chains, OfTheCandidatesOwnFailOnlyIfTheyGrowInEachOfTheLastFiveStretches) {
  const auto fails = [](std::size_t length, std::size_t first_growth) {
    Request chain{Operands(length, Rows{})};
    set_step(chain, {"widen-chain"});
    const auto value = [&](const Request& request) {
      return std::optional<Description>(
          Rows{{1, 0, std::max(request.operands.size(), first_growth)}});
    };
    return std::holds_alternative<Failed>(
        rule_of("widen-chain").follow_up({})(chain, *value(chain), value));
  };
  EXPECT_TRUE(fails(120, 103));
  EXPECT_FALSE(fails(120, 104));
  EXPECT_FALSE(fails(119, 0));
}

}  // namespace
}  // namespace hullcheck
