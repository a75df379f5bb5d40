// What single operations say beside their truth: how a blur passes through, how chains end, where
// their leeway stops, and which situations they name.
#include <gmock/gmock.h>

#include "operations/truth.h"

namespace hullcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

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

TEST(Blurs, OfAFlatPreimageComeFromWhereTheMapCrossesTheSet) {
  const oracle::Set upright(Generators{{{0, -9}, {0, 9}}, {}});
  const oracle::Set x_axis(Rows{{0, 1, 0}, {0, -1, 0}});
  const Bounds thin = blurred(upright, 0);
  const Leeway move{1};
  const mpq_class at_the_crossing = intersection_of(thin, {x_axis, x_axis}, move).blur;
  ASSERT_GT(at_the_crossing, 0);
  const auto blur_after = [&](const Affine& map) {
    return rule_of("preimage").bounds({map, thin, thin, upright, move}).blur;
  };
  EXPECT_EQ(blur_after({.xx = 1, .yy = 0}), 4 * at_the_crossing);
  EXPECT_EQ(blur_after({.xx = 8, .yy = 0}), at_the_crossing / 2);
  EXPECT_EQ(blur_after({.xx = 0, .yy = 0}), 0);
}

bool is_right(std::string_view operation, const Ruling& ruling, const Question& asked) {
  return !std::get<QuestionRule>(operation_named(operation).rule).flaw_in(ruling, asked);
}

TEST(Maxima, MayBeUnboundedOrNotOnlyAlongARayThatIsLevelWithinTheAngle) {
  const Argument upwards = Objective{0, 1};
  const auto passes = [&](const Maximum& maximum, const Ray& ray, const mpq_class& angle) {
    const oracle::Set set(Generators{{{0, 0}}, {ray}});
    return is_right("maximize", maximum, {upwards, {set}, {set}, {0, angle}});
  };
  const mpq_class angle(1, 100);
  const Maximum unbounded{Maximum::Status::unbounded};
  EXPECT_TRUE(passes(unbounded, {1, 0}, angle));
  EXPECT_FALSE(passes(unbounded, {1, 0}, 0));
  EXPECT_TRUE(passes(unbounded, {100, -1}, angle));
  EXPECT_FALSE(passes(unbounded, {99, -1}, angle));
  const Maximum zero{Maximum::Status::attained, 0};
  EXPECT_TRUE(passes(zero, {99, 1}, angle));
  EXPECT_FALSE(passes(zero, {98, 1}, angle));
}

TEST(Shares, MayBeOffInTheirLastPlacesAndAreZeroForSetsFarApart) {
  const Argument none;
  const oracle::Set unit = square_of(mpq_class(1, 2));
  const auto passes = [&](const mpq_class& share, const oracle::Set& other, const mpq_class& move) {
    return is_right("iou", Measure{share}, {none, {unit}, {other}, {move}});
  };
  const mpq_class quarter(1, 4);
  const mpq_class last_places = quarter >> 50;
  EXPECT_TRUE(passes(quarter + last_places, square_of(1), 0));
  EXPECT_FALSE(passes(quarter + 2 * last_places, square_of(1), 0));
  EXPECT_FALSE(passes(1, square_of(1), 0));
  const oracle::Set far(Generators{{{8, 8}, {9, 8}, {8, 9}}, {}});
  EXPECT_TRUE(passes(0, far, quarter));
  EXPECT_FALSE(passes(last_places, far, quarter));
  EXPECT_FALSE(passes(-last_places, far, quarter));
  // A move of 1 leaves nothing of either for certain.
  EXPECT_FALSE(passes(quarter, far, 1));
}

/// Those of the operation's own that the request is in.
std::vector<std::string_view> situations(const Operands& operands, const Step& step) {
  Request request{operands};
  set_step(request, step);
  const Truth truth(request);
  std::vector<std::string_view> names;
  for (const auto& [name, is_in] : operation_named(step.operation).situations) {
    if (is_in({truth.last(), operands.front(), truth.result, operands.size()}))
      names.push_back(name);
  }
  return names;
}

TEST(OwnSituations, CountTheRowsThatContradictAmongAtMostEight) {
  const auto among = [](Rows rows, std::size_t count) {
    rows.resize(count, {0, 0, 0});
    return situations({rows}, {"is-empty"});
  };
  EXPECT_THAT(among({{0, 0, -1}}, 8), ElementsAre("one-row-contradicts"));
  EXPECT_THAT(among({{0, 0, -1}}, 9), ElementsAre());
  EXPECT_THAT(situations({Generators{}}, {"is-empty"}), ElementsAre());
  EXPECT_THAT(among({{1, 0, 0}, {-1, 0, -1}}, 3), ElementsAre("two-rows-contradict"));
  EXPECT_THAT(among({{1, 0, 0}, {0, 1, 0}, {-1, -1, -1}}, 4), ElementsAre("three-rows-contradict"));
}

TEST(OwnSituations, AFlatMapGrazesASetOnlyAtItsBorder) {
  const auto of = [](const Points& corners) {
    return situations({Generators{corners, {}}}, {"preimage", {}, Affine{.xx = 1, .yy = 0}});
  };
  EXPECT_THAT(of({{0, 0}, {1, 1}, {0, 1}}), ElementsAre("singular-map-grazes"));
  EXPECT_THAT(of({{0, 0}, {1, 0}, {0, 1}}), ElementsAre());
  EXPECT_THAT(of({{0, 0}, {0, 1}}), ElementsAre());
  EXPECT_THAT(of({{0, 1}, {1, 1}, {0, 2}}), ElementsAre("singular-map-misses"));
}

TEST(Widenings, GetARemarkOnlyForAStableBoundThatTheyDrop) {
  const Argument none;
  const oracle::Set before(Rows{{1, 0, 0}, {0, 1, 0}});
  const oracle::Set after(Rows{{1, 0, 1}, {0, 1, 0}});
  const oracle::Set plane(Rows{});
  const auto remark = rule_of("widen").remark;
  EXPECT_THAT(remark({none, before, after}, plane).value_or(""), HasSubstr("such as y <= 0 from"));
  EXPECT_FALSE(remark({none, before, after}, oracle::Set(Rows{{0, 1, 0}})));
  // A flat set can be written with many rows, so none of them counts as its bound.
  const oracle::Set line(Rows{{0, 1, 0}, {0, -1, 0}});
  EXPECT_FALSE(remark({none, line, line}, plane));
}

TEST(Signatures, SayHowManySetsAnOperationTakes) {
  EXPECT_EQ(operation_named("integer-hull").signature.sets, 1U);
  EXPECT_EQ(operation_named("widen-chain").signature.sets, 2U);
  EXPECT_EQ(operation_named("widen-up-to").signature.sets, 2U);
}

TEST(Depths, GoFromOneToEight) {
  for (std::size_t depth = 0; depth < 10; ++depth) {
    const Promise promise{.operations = {"sum"}, .depth = depth};
    if (depth >= 1 && depth <= 8) {
      EXPECT_NO_THROW(expect_sense(promise));
    } else {
      EXPECT_THROW(expect_sense(promise), std::invalid_argument);
    }
  }
}

TEST(Lists, OfOperationsOnPolygonsHaveTheCustomOneOnlyByName) {
  const std::vector<const Operation*> all = operations_of(Promise::of_polygons(Numbers::doubles));
  EXPECT_THAT(all, testing::Contains(&operation_named("iou")));
  EXPECT_THAT(all, testing::Not(testing::Contains(&operation_named("custom"))));
}

TEST(Lists, SayWhichOperandsAnOperationNeeds) {
  for (const auto& [name, needed] : {std::pair{"widen", "needs rows, or --send points"},
                                     {"sum", "needs --polygons, rows, or --send points"},
                                     {"iou", "needs --polygons"}}) {
    const Promise promise = Promise::of_points(Numbers::doubles, {.operations = {name}});
    EXPECT_THAT([&] { expect_sense(promise); },
                testing::ThrowsMessage<std::invalid_argument>(testing::EndsWith(needed)));
  }
}

}  // namespace
}  // namespace hullcheck
