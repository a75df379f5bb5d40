// Answers to single requests, at the very edge of their tolerance, and what is said of wrong ones.
#include <gmock/gmock.h>

#include "judge/properties.h"
#include "model/program.h"
#include "operations/truth.h"

namespace hullcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

const mpq_class shade(1, 1'000'000);
const Terms within_one{.absolute_tolerance = 1};

Generators corners(const mpq_class& left, const mpq_class& low, const mpq_class& right,
                   const mpq_class& high) {
  return {{{left, low}, {right, low}, {right, high}, {left, high}}, {}};
}

Request asking(std::string_view operation, Operands operands, Argument argument = {}) {
  Request request{std::move(operands)};
  set_step(request, {operation_named(operation).signature.name, {}, std::move(argument)});
  return request;
}

Flaw flaw_of(const Request& request, const Answer& answer, const Terms& terms = {},
             Numbers numbers = Numbers::exact) {
  const Truth truth(request);
  Observed observed;
  return judged(set_properties, Claim(truth.target(terms, {numbers}), answer), observed);
}

/// The property that is broken, or nothing.
std::string broken_by(const Request& request, const Answer& answer, const Terms& terms = {},
                      Numbers numbers = Numbers::exact) {
  return flaw_of(request, answer, terms, numbers).value_or(Breach{}).property;
}

bool is_right(const Request& request, const Ruling& ruling, const Terms& terms = within_one) {
  return !Truth(request).flaw_in(ruling, terms, {});
}

/// The numbers from `low` to `high` are right, and no others.
void expect_range(const Request& request, const mpq_class& low, const mpq_class& high,
                  const Terms& terms = within_one) {
  EXPECT_TRUE(is_right(request, Measure{low}, terms));
  EXPECT_TRUE(is_right(request, Measure{high}, terms));
  EXPECT_FALSE(is_right(request, Measure{low - shade}, terms));
  EXPECT_FALSE(is_right(request, Measure{high + shade}, terms));
}

TEST(Rulings, OnNumbersFollowFromMovingTheOperands) {
  expect_range(asking("area", {corners(0, 0, 10, 6)}), 8 * 4, 12 * 8);
  expect_range(asking("distance", {corners(0, 0, 1, 1), corners(7, 9, 20, 20)}), 10 - 3, 10 + 3);
  // They have from 8 by 18 to 12 by 22 in common, and each from 18 by 18 to 22 by 22.
  expect_range(asking("iou", {corners(0, 0, 20, 20), corners(10, 0, 30, 20)}),
               mpq_class(144) / (2 * 484 - 144), mpq_class(264) / (2 * 324 - 264));
  expect_range(asking("iou", {corners(0, 0, 20, 20), corners(30, 0, 50, 20)}), 0, 0);
  expect_range(asking("iou", {corners(0, 0, 3, 3), corners(0, 0, 3, 3)}), mpq_class(1, 49), 2);
}

TEST(Rulings, OnOverlapAreOpenOnlyNearATouch) {
  const auto may_be = [](bool truth, const mpq_class& gap) {
    return is_right(asking("overlaps", {corners(0, 0, 20, 20), corners(20 + gap, 0, 40, 20)}),
                    truth);
  };
  EXPECT_TRUE(may_be(true, 3) && may_be(false, -2 + shade));
  EXPECT_FALSE(may_be(true, 3 + shade) || may_be(false, -2));
}

TEST(Rulings, OnEnclosingShapesAllowTheSlackOfALength) {
  const Request circle = asking("enclosing-circle", {corners(-5, -6, 7, 10)});
  EXPECT_TRUE(is_right(circle, Circle{{1, 2}, 7}) && is_right(circle, Circle{{1, 2}, 13}));
  EXPECT_FALSE(is_right(circle, Circle{{1, 2}, 7 - shade}) ||
               is_right(circle, Circle{{1, 2}, 13 + shade}));
  const Request rectangle = asking("enclosing-rectangle", {corners(0, 0, 100, 50)});
  const auto is_right_up_to = [&](const mpq_class& right) {
    return is_right(rectangle, Rectangle{corners(0, 0, right, 50).points});
  };
  const mpq_class widest = 100 + mpq_class(4 * 3 * (100 + 50 + 2 * 3)) / 50;
  EXPECT_TRUE(is_right_up_to(97) && is_right_up_to(widest));
  EXPECT_FALSE(is_right_up_to(97 - shade) || is_right_up_to(widest + shade));
  EXPECT_FALSE(is_right(rectangle, Rectangle{{{0, 0}, {100, 50}, {100, 0}, {0, 50}}}));
  EXPECT_FALSE(is_right(rectangle, Rectangle{{{-8, 0}, {100, 0}, {108, 50}, {0, 50}}}));
}

TEST(Rulings, OnEnclosingShapesAllowTheLastPlacesOfTheLargestCoordinate) {
  const mpq_class side(1, 8);
  const mpq_class last = side >> 50;
  const Request circle = asking("enclosing-circle", {Generators{{{-side, 0}, {side, 0}}, {}}});
  EXPECT_TRUE(is_right(circle, Circle{{0, 0}, side - last}, {}));
  EXPECT_FALSE(is_right(circle, Circle{{0, 0}, side - 2 * last}, {}));
  const Request rectangle = asking("enclosing-rectangle", {corners(0, 0, side, side)});
  EXPECT_TRUE(is_right(rectangle, Rectangle{corners(last, 0, side, side).points}, {}));
  EXPECT_FALSE(is_right(rectangle, Rectangle{corners(2 * last, 0, side, side).points}, {}));
}

TEST(Rulings, OnARectangleMeasureItsSkewAndItsAreaAsLengths) {
  const auto flaw = [](const Generators& set, const Points& ring) {
    return Truth(asking("enclosing-rectangle", {set})).flaw_in(Rectangle{ring}, {}, {}).value();
  };
  const auto error = [&](const Generators& set, const Points& ring) {
    return flaw(set, ring).distance.value().decimal();
  };
  const Generators origin{{{0, 0}}, {}};
  // A kite whose diagonals have middles that are 5 apart, and a rhombus with diagonals of 2 and 12.
  EXPECT_EQ(error(origin, {{-7, 4}, {0, -10}, {13, 4}, {0, 10}}), "5");
  EXPECT_EQ(error(origin, {{-1, 0}, {0, -6}, {1, 0}, {0, 6}}), "5");
  // An area counts beside the two sides of the right one, if it has any.
  const mpq_class quarter(1, 4);
  const Points too_large = corners(0, 0, 1, 1).points;
  EXPECT_NEAR(std::stod(error(corners(0, 0, quarter, quarter), too_large)), 15.0 / 8, 1e-4);
  EXPECT_EQ(error(origin, too_large), "1");
  EXPECT_THAT(flaw(origin, too_large).cause, HasSubstr("with an area of 1, but it is 0"));
}

TEST(Rulings, OnASmallGridOfPolygonsAreExact) {
  const Terms terms{.absolute_tolerance = 5, .are_of_polygons = true};
  const auto may_be_in = [&](const mpq_class& x) {
    return is_right(asking("contains", {corners(0, 0, 1022, 9)}, Point{x, 1}), true, terms);
  };
  EXPECT_FALSE(may_be_in(1023));
  EXPECT_TRUE(may_be_in(1024) && may_be_in(mpq_class(2045, 2)));
  const Request touching = asking("intersect", {corners(0, 0, 9, 9), corners(9, 0, 20, 9)});
  EXPECT_EQ(broken_by(touching, Ring{}, terms), "containment");
  EXPECT_EQ(broken_by(touching, Ring{}, within_one), "");
}

TEST(Sets, HaveTheirErrorsMeasuredInTheUnitOfTheTolerance) {
  const auto error_under = [](const Terms& terms, const mpq_class& size = 10) {
    const Request request{{corners(0, 0, size, size)}};
    const Truth truth(request);
    Observed observed;
    judged(set_properties, Claim(truth.target(terms), corners(0, 0, size + 3, size)), observed);
    return observed.error.squared;
  };
  const mpq_class half(1, 2);
  EXPECT_EQ(error_under({}), mpq_class(9, 100));
  EXPECT_EQ(error_under({}, half), 9);
  EXPECT_EQ(error_under({.relative_tolerance = half}, half), 36);
  EXPECT_EQ(error_under({.relative_tolerance = half}, 0), 9);
  EXPECT_EQ(error_under({.absolute_tolerance = half}), 9);
  EXPECT_EQ(error_under({.tolerance = half, .absolute_tolerance = 3}), 0);
  EXPECT_EQ(error_under({.relative_tolerance = half, .absolute_tolerance = 3 - shade}),
            mpq_class(9, 100));
}

TEST(Sets, AreNamedByTheFirstPropertyUnlessALaterOneIsTenTimesAsFarOff) {
  const Request request{{corners(0, 0, 10, 10)}};
  EXPECT_EQ(broken_by(request, corners(1, 0, 20, 10)), "containment");
  const Breach later = flaw_of(request, corners(1, 0, 20 + shade, 10)).value();
  EXPECT_EQ(later.property, "minimality");
  EXPECT_THAT(later.also_broken, ElementsAre("containment"));
  EXPECT_EQ(error_in(later, "containment").squared, 1);
  EXPECT_EQ(error_in(later, "ring").squared, 0);
}

TEST(Sets, HaveADentMeasuredToAFewBits) {
  const auto error_of_a_dent = [](int depth, const mpq_class& unit = 1) {
    const mpq_class side = 100 * unit;
    const Ring dented{{{0, 0}, {side / 2, depth * unit}, {side, 0}, {side, side}, {0, side}}};
    return error_in(flaw_of({{corners(0, 0, side, side)}}, dented).value(), "ring")
        .divided_by(unit)
        .squared;
  };
  // From 200, the power is 25, and the bits are 1/4 to 1/32 of that.
  const mpq_class bit(25, 32);
  EXPECT_EQ(error_of_a_dent(21), 27 * bit * 27 * bit);
  EXPECT_EQ(error_of_a_dent(23), 30 * bit * 30 * bit);
  EXPECT_EQ(error_of_a_dent(13, shade), 17 * bit * 17 * bit);
}

TEST(Sets, MayListPointsAsNearToAnEdgeAsTheToleranceSays) {
  const Request request{{Generators{{{0, 0}, {80, 60}, {0, 100}}, {}}}};
  const auto with = [&](const Point& point) {
    const Truth truth(request);
    return forbidden_points(
        Claim(truth.target({.absolute_tolerance = 5}), Ring{{{0, 0}, point, {80, 60}, {0, 100}}}));
  };
  EXPECT_THAT(with({37, 34}), ElementsAre());
  EXPECT_THAT(with({37, 34 + shade}), ElementsAre(1));
  Generators listed = corners(0, 0, 4, 4);
  listed.points.push_back({2, 0});
  EXPECT_EQ(broken_by({{corners(0, 0, 4, 4)}}, listed, within_one), "non-redundancy");
  EXPECT_EQ(broken_by({{corners(0, 0, 4, 4)}}, listed, {.relative_tolerance = shade}),
            "non-redundancy");
  const Terms on_edges{.allow = {.collinear = true}};
  EXPECT_EQ(broken_by({{corners(0, 0, 4, 4)}}, listed, on_edges), "");
  listed.points.back().y = shade;
  EXPECT_EQ(broken_by({{corners(0, 0, 4, 4)}}, listed, on_edges), "non-redundancy");
}

TEST(Sets, OverTheIntegersHaveAWholeWitness) {
  const Request request{{Rows{{0, 1, 0}, {0, -1, 0}, {-1, 0, 0}}, Rows{{0, 0, -1}}}};
  const Breach breach =
      flaw_of(request, Rows{{2, 0, 7}, {0, 1, 0}, {0, -1, 0}}, {.over = Over::integers}).value();
  EXPECT_EQ(breach.property, "containment");
  EXPECT_EQ(breach.point.value().x.get_den(), 1);
  EXPECT_GT(breach.point.value().x, 3);
  const Request sliver{{corners(0, 0, mpq_class(3, 2), 1)}};
  const Rows loose = oracle::Set(corners(0, 0, mpq_class(3, 2), 1)).rows();
  EXPECT_EQ(broken_by(sliver, loose, {.over = Over::integers}), "");
  EXPECT_THAT(flaw_of(sliver, loose, {.over = Over::integers, .tight = true}).value().cause,
              HasSubstr("integer points"));
  EXPECT_EQ(broken_by(sliver, corners(0, 0, 1, 1), {.over = Over::integers, .tight = true}), "");
  const Truth truth(sliver);
  EXPECT_EQ(truth.target({.over = Over::integers}).right_set(), oracle::Set(corners(0, 0, 1, 1)));
}

TEST(Sets, ThatLoseAWholePointHaveOneAsTheWitness) {
  const auto witness = [](const Description& set, const Row& cut) {
    const Request request{{set}};
    const Truth truth(request);
    return containment(Claim(truth.target({.over = Over::integers}), Rows{cut}))
        .value()
        .point.value();
  };
  EXPECT_EQ(witness(Generators{{{0, 0}, {9, 1}, {2, 7}}, {}}, {1, 0, 1}), (Point{9, 1}));
  for (const Ray& along : {Ray{1, 0}, {0, 1}, {1, 2}, {2, 1}, {3, -5}}) {
    for (const Row& cut : Rows{{2, 3, 4}, {3, -2, 1}, {-5, 1, 0}, {1, 1, 7}}) {
      const Point point = witness(Generators{{{1, 1}}, {along, {-along.x, -along.y}}}, cut);
      EXPECT_EQ(point.x.get_den() * point.y.get_den(), 1);
      EXPECT_GT(cut.a * point.x + cut.b * point.y, cut.c);
    }
  }
  const Rows some{{2, 3, 7}, {3, 2, 7}, {-2, 5, 1}, {5, -3, -1}, {-3, -7, 2}, {1, 1, 1},  {2, 1, 5},
                  {1, 2, 5}, {1, 0, 0}, {0, 1, 0},  {-1, 0, 0},  {0, -1, 0},  {-1, -1, 3}};
  for (const Row& side : some) {
    for (const Row& other : some) {
      const Row cut{other.a, other.b, other.c - 1};
      const Point point = witness(Rows{side}, cut);
      EXPECT_EQ(point.x.get_den() * point.y.get_den(), 1);
      EXPECT_LE(side.a * point.x + side.b * point.y, side.c);
      EXPECT_GT(cut.a * point.x + cut.b * point.y, cut.c);
    }
  }
}

TEST(Sets, ThatAreWrongSayHowFarTheWitnessIs) {
  const Generators right{{{0, 0}}, {{1, 0}}};
  const Generators origin{{{0, 0}}, {}};
  const auto cause = [](Operands operands, const Answer& answer) {
    return flaw_of({std::move(operands)}, answer).value().cause;
  };
  EXPECT_THAT(cause({origin}, Generators{}), HasSubstr("which is empty"));
  EXPECT_THAT(cause({origin}, Generators{{{3, 4}}, {}}), HasSubstr("the distance is 5"));
  EXPECT_THAT(cause({origin, right}, origin), HasSubstr("an operand goes on without end"));
  EXPECT_THAT(cause({origin, origin, right}, origin), Not(HasSubstr("an operand")));
  EXPECT_THAT(cause({origin, origin, corners(0, 0, 1, 1)}, origin), HasSubstr("in an operand"));
}

TEST(Sets, HaveTheLeewayOfTheirRowsOnlyIfTheyAreUnboundedAndMayTurn) {
  const mpq_class step(1, 10);
  const Terms turning{.relative_tolerance = shade, .absolute_tolerance = step};
  // Each answer is off by √2 steps.
  const Request side{{Rows{{1, 1, 0}}}};
  EXPECT_EQ(broken_by(side, Rows{{5, 5, 1}}, turning), "");
  EXPECT_EQ(broken_by(side, Generators{{{step, step}}, {{1, -1}, {-1, 1}, {-1, 0}}}, turning), "");
  EXPECT_EQ(broken_by(side, Rows{{5, 5, 1}}, {.absolute_tolerance = step}), "minimality");
  EXPECT_EQ(broken_by({{Rows{{1, 1, 1}, {-1, 0, 0}, {0, -1, 0}}}},
                      Rows{{5, 5, 6}, {1, 0, 1}, {0, 1, 1}, {-1, 0, 0}, {0, -1, 0}}, turning),
            "minimality");
}

TEST(Sets, WhereTwoSegmentsCrossAreRightWithinTheBlur) {
  const Request crossing = asking(
      "intersect", {Generators{{{-99, 0}, {99, 0}}, {}}, Generators{{{0, -99}, {0, 99}}, {}}});
  const Terms terms{.absolute_tolerance = 4};
  EXPECT_EQ(broken_by(crossing, Generators{{{4, 4}}, {}}, terms), "");
  EXPECT_EQ(broken_by(crossing, Generators{{{9, 0}}, {}}, terms), "containment");
  EXPECT_EQ(broken_by(asking("convert", {corners(0, 0, 1, 1)}), corners(shade, 0, 1, 1)),
            "containment");
}

TEST(Sets, ThatAreRoundedStandForTheTrueOnes) {
  constexpr long unit = 1L << 30;
  const Terms rounded{.relative_tolerance = shade};
  const auto is_right_only_if_rounded = [&](const Description& set, const Answer& answer) {
    return broken_by({{set}}, answer, rounded, Numbers::floats).empty() &&
           !broken_by({{set}}, answer, {}, Numbers::floats).empty();
  };
  EXPECT_TRUE(is_right_only_if_rounded(Rows{{2, 1, 0}, {2 * unit, unit + 1, 0}},
                                       Rows{{2, 1, 0}, {2, 1, 0}}));
  EXPECT_TRUE(is_right_only_if_rounded(Generators{{{0, 0}}, {{2, 1}, {-2 * unit, 1 - unit}}},
                                       Generators{{{0, 0}}, {{2, 1}, {-2, -1}}}));
  const Generators twins{{{0, 0}, {1, 1}, {1, mpq_class(unit + 1, unit)}}, {}};
  const Generators as_floats{{{0, 0}, {1, 1}, {1, 1}}, {}};
  EXPECT_TRUE(is_right_only_if_rounded(twins, as_floats));
  const Request request{{twins}};
  const Truth truth(request);
  EXPECT_THAT(forbidden_points(Claim(truth.target({}, {Numbers::floats}), as_floats)),
              ElementsAre(2));
}

TEST(Sets, NameTheRayThatIsSpareHoweverLateItComes) {
  const auto cause = [](const std::vector<Ray>& rays) {
    return flaw_of({{Rows{}}}, Generators{{{0, 0}}, rays}).value().cause;
  };
  EXPECT_EQ(cause({{1, 0}, {0, 1}, {-1, -1}, {-1, 0}}), "ray 3 can be dropped");
  EXPECT_EQ(cause({{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {0, 0}}), "ray 4 can be dropped");
}

TEST(Sets, BetweenTwoBoundsMayHaveSpareRows) {
  const Request narrowing = asking("narrow", {Rows{{1, 0, 5}}, Rows{{1, 0, 1}}});
  EXPECT_EQ(broken_by(narrowing, Rows{{1, 0, 3}, {1, 0, 4}}), "");
  EXPECT_EQ(broken_by(narrowing, Rows{{1, 0, 0}}), "containment");
}

TEST(Sets, NameEachRowThatIsSpare) {
  const Request request{{Rows{{1, 0, 1}}}};
  const Truth truth(request);
  const Rows twice{{1, 0, 2}, {1, 0, 1}};
  EXPECT_THAT(spare_rows(Claim(truth.target(), twice)), ElementsAre(0));
  EXPECT_THAT(spare_rows(Claim(truth.target({.relative_tolerance = shade}), twice)),
              ElementsAre(0));
  EXPECT_EQ(broken_by(request, twice, {.sound = true}), "");
  EXPECT_EQ(broken_by(request, Rows{{1, 0, 0}}, {.sound = true}), "containment");
}

}  // namespace
}  // namespace hullcheck
