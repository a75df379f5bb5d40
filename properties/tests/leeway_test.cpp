// The parts of the judge, each at the very edge of what it allows.
#include <gmock/gmock.h>
#include <oracle/lattice.h>

#include "judge/edges.h"
#include "judge/expressible.h"
#include "judge/numbers.h"
#include "judge/rounded_rows.h"
#include "judge/templates.h"

namespace hullcheck {
namespace {

using oracle::Set;
using testing::ElementsAre;

const mpq_class hair(1, 1'000'000);
const mpq_class tenth(1, 10);

Set around(Points points, std::vector<Ray> rays = {}) {
  return Set(Generators{std::move(points), std::move(rays)});
}
Set box(const mpq_class& left, const mpq_class& low, const mpq_class& right,
        const mpq_class& high) {
  return around({{left, low}, {right, low}, {right, high}, {left, high}});
}
Bounds exactly(const Set& set) { return {set, set}; }

TEST(Leeway, IsTheLargestOfTheTolerances) {
  const auto of = [](const mpq_class& largest) { return [=] { return largest; }; };
  EXPECT_EQ(distance_for({.tolerance = tenth}, of(tenth)), tenth);
  EXPECT_EQ(distance_for({.tolerance = tenth}, of(30)), 3);
  EXPECT_EQ(distance_for({.relative_tolerance = 1}, of(tenth)), tenth);
  EXPECT_EQ(angle_for({.tolerance = tenth}, Numbers::exact), 0);
  EXPECT_EQ(angle_for({.tolerance = tenth}, Numbers::floats), tenth);
  for (const auto field :
       {&Terms::tolerance, &Terms::relative_tolerance, &Terms::absolute_tolerance}) {
    Terms terms;
    EXPECT_FALSE(has_tolerance(terms));
    terms.*field = hair;
    EXPECT_TRUE(has_tolerance(terms));
    EXPECT_NO_THROW(expect_sense(terms));
    terms.over = Over::integers;
    EXPECT_THROW(expect_sense(terms), std::invalid_argument);
    terms.*field = -hair;
    EXPECT_THROW(expect_sense(terms), std::invalid_argument);
  }
  EXPECT_NO_THROW(expect_sense({.over = Over::integers, .tight = true}));
  EXPECT_THROW(expect_sense({.tight = true}), std::invalid_argument);
  EXPECT_THROW(expect_sense({.over = Over::integers, .tight = true, .sound = true}),
               std::invalid_argument);
  EXPECT_TRUE(Leeway{}.is_none());
  EXPECT_FALSE(Leeway{.distance = 1}.is_none() || Leeway{.angle = 1}.is_none());
}

TEST(Leeway, MovesEachRowByTheSumOfItsCoefficients) {
  EXPECT_EQ(loosened({{2, 3, 7}}, {tenth}), Set(Rows{{4, 6, 15}}));
  EXPECT_EQ(stretch_of(Affine::of({{{2, -3, 100}, {mpq_class(5, 2), 7, 100}}})), mpq_class(29, 2));
}

TEST(Leeway, LeavesOfAThinSetWhatHalfOfTheLastMoveDoes) {
  const Remainder thick = remainder_of(box(0, 0, 4, 4), {1});
  EXPECT_EQ(thick.set, box(1, 1, 3, 3));
  EXPECT_TRUE(thick.is_thick);
  for (std::size_t halvings = 0; halvings < 12; ++halvings) {
    const Remainder thin = remainder_of(box(0, 0, 8, 8), {mpq_class(4) << halvings});
    EXPECT_EQ(thin.set, box(1, 1, 7, 7)) << halvings;
    EXPECT_FALSE(thin.is_thick);
  }
  EXPECT_EQ(remainder_of(around({{0, 0}, {1, 2}}), {5}).set, around({{0, 0}, {1, 2}}));
}

TEST(Leeway, TurnsTheRowsOfAnUnboundedSetBothWays) {
  EXPECT_EQ(remainder_of(Set(Rows{{2, 3, 5}}), {0, mpq_class(3, 10)}).set,
            Set(Rows{{11, 36, 50}, {29, 24, 50}}));
  EXPECT_EQ(remainder_of(Set(Rows{{2, 3, 5}}), {0, 1}).set, Set(Rows{{-1, 5, 5}, {5, 1, 5}}));
  EXPECT_EQ(remainder_of(Set(Rows{{2, 3, 5}}), {1, 0}).set, Set(Rows{{2, 3, 0}}));
  EXPECT_EQ(remainder_of(box(0, 0, 4, 4), {1, tenth}).set, box(1, 1, 3, 3));
}

TEST(Leeway, OpensACornerThatIsNoWiderThanTheAngle) {
  // The tangent of the angle at the origin is 1/7.
  const Set thorn = around({{0, 0}, {20, 10}, {30, 10}});
  EXPECT_EQ(opened(thorn, mpq_class(1, 7) - hair), thorn);
  EXPECT_THAT(opened(thorn, mpq_class(1, 7)).rays(), ElementsAre(Ray{-2, -1}));
  for (const auto& [x, y] : {Ray{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
    const Set turned = around({{0, 0}, {20 * x - y, 20 * y + x}, {20 * x + y, 20 * y - x}});
    EXPECT_EQ(opened(turned, 2 * tenth).rays().size(), 1U);
  }
  for (const Set& same :
       {Set(Rows{{1, 2, 0}, {-1, -2, 1}}), around({{0, 0}, {5, 1}}), box(0, 0, 1, 1)})
    EXPECT_EQ(opened(same, 1), same);
}

TEST(Leeway, OfAPointGrowsWithItsDistanceAndThatOfARayIsTheAngle) {
  const Set side(Rows{{2, 3, 5}});
  const auto is_near = [&](const Set& inner, const Leeway& leeway) {
    return lies_nearly_in(inner, side, leeway, 1);
  };
  EXPECT_TRUE(is_near(only({3, 3}), {2, 0}));
  EXPECT_FALSE(is_near(only({3, 3}), {2 - hair, 0}));
  EXPECT_TRUE(is_near(only({30, -10}), {0, mpq_class(1, 6)}));
  EXPECT_FALSE(is_near(only({30, -10}), {0, mpq_class(1, 6) - hair}));
  EXPECT_TRUE(is_near(around({{-9, -9}}, {{4, -2}}), {0, tenth}));
  EXPECT_FALSE(is_near(around({{-9, -9}}, {{4, -2}}), {0, tenth - hair}));
  EXPECT_TRUE(lies_nearly_in(empty_set(), empty_set(), {}, 1));
  EXPECT_FALSE(lies_nearly_in(side, empty_set(), {1, 1}, 1));
  // Both ends are near enough for their distance, and the middle is not. It counts within the box
  // of twice the extent and 2.
  for (const Ray& out : {Ray{0, 1}, {0, -1}, {1, 0}, {-1, 0}}) {
    const Set far = around(
        {{out.x - 100 * out.y, out.y + 100 * out.x}, {out.x + 100 * out.y, out.y - 100 * out.x}});
    const Set below(Rows{{out.x, out.y, 0}});
    EXPECT_TRUE(lies_nearly_in(far, below, {0, tenth}, 4));
    EXPECT_FALSE(lies_nearly_in(far, below, {0, tenth - hair}, 4));
    const Set slope =
        around({{out.x, out.y}, {10 * out.x + 100 * out.y, 10 * out.y - 100 * out.x}});
    EXPECT_FALSE(lies_nearly_in(slope, below, {1, tenth}, 4));
  }
}

TEST(Leeway, OfAnIntersectionAddsTheBlursOfItsOperands) {
  const Bounds met = intersection_of({box(0, 0, 20, 20), box(0, 0, 20, 20), 1},
                                     {box(5, 5, 30, 30), box(5, 5, 30, 30), 2}, {1});
  EXPECT_EQ(met.least, box(9, 9, 16, 16));
  EXPECT_EQ(met.most, box(1, 1, 24, 24));
  EXPECT_EQ(met.blur, 2);
  const Set line(Rows{{0, 1, 2}, {0, -1, -2}});
  EXPECT_EQ(intersection_of(exactly(line), exactly(box(0, 0, 4, 4)), {1}).least,
            around({{1, 2}, {3, 2}}));
  EXPECT_TRUE(
      is_empty(intersection_of(exactly(box(4, 0, 9, 4)), exactly(box(0, 0, 4, 4)), {hair}).least));
}

TEST(Leeway, LetsTwoSegmentsMissEachOtherOnlyNearAnEnd) {
  const auto crossing = [](const Leeway& move, const mpq_class& unit = 1) {
    return intersection_of(exactly(around({{-30 * unit, 7 * unit}, {30 * unit, 7 * unit}})),
                           exactly(around({{5 * unit, 5 * unit}, {5 * unit, 30 * unit}})), move);
  };
  EXPECT_EQ(crossing({1}).least, only({5, 7}));
  EXPECT_EQ(crossing({1}).blur, 2);
  EXPECT_TRUE(is_empty(crossing({1 + hair}).least));
  const Bounds far_right = intersection_of(exactly(around({{10, 7}, {30, 7}})),
                                           exactly(around({{20, 0}, {20, 30}})), {1});
  EXPECT_EQ(far_right.least, only({20, 7}));
  // An angle moves them by what it does at four times their extent, or at 1 if they have none.
  const mpq_class angle(1, 4 * 30);
  for (const mpq_class& unit : {mpq_class(1), mpq_class(1, 60)}) {
    EXPECT_FALSE(is_empty(crossing({0, angle}, unit).least));
    EXPECT_TRUE(is_empty(crossing({0, angle + hair}, unit).least));
  }
  const auto axes = [](const mpq_class& turn) {
    return intersection_of(exactly(around({{0, 0}}, {{1, 0}, {-1, 0}})),
                           exactly(around({{0, 0}}, {{0, 1}, {0, -1}})), {0, turn});
  };
  EXPECT_EQ(axes(mpq_class(1, 2)).least, only({0, 0}));
  EXPECT_TRUE(is_empty(axes(mpq_class(1, 2) + hair).least));
}

TEST(Leeway, NeverPartsTwoLinesUnlessItCanTurnThemParallel) {
  const auto may_miss = [](const mpz_class& run, const Leeway& move) {
    const Set level(Rows{{0, 1, 0}, {0, -1, 0}});
    const Set sloping(Rows{{1, run, 0}, {-1, -run, 0}});
    return is_empty(intersection_of(exactly(level), exactly(sloping), move).least);
  };
  const mpq_class small(1, 1000);
  for (const unsigned bits : {0U, 3U, 20U, 200U}) {
    EXPECT_FALSE(may_miss((mpz_class(2) << bits) - 1, {small}));
    EXPECT_EQ(may_miss(mpz_class(1) << bits, {small, small}), bits >= 20);
    EXPECT_EQ(may_miss(mpz_class(1) << bits, {1, small}), bits >= 20);
  }
}

TEST(Leeway, LetsASetVanishOnlyIfThatIsAllowedAndItIsFlat) {
  const Terms allowing{.allow = {.flat_as_empty = true}};
  EXPECT_TRUE(may_vanish(box(0, 0, 2, 9), allowing, 1));
  EXPECT_FALSE(may_vanish(box(0, 0, 2, 9), allowing, 1 - hair));
  EXPECT_FALSE(may_vanish(only({0, 0}), {}, 1));
}

TEST(Measures, AreOfLengthsAreasAndDigits) {
  const Argument none;
  const Set set = box(1, 2, 11, 8);
  const Question asked{.argument = none, .p = {set}, .q = {set}, .leeway = {1}, .blur_of_areas = 2};
  EXPECT_EQ(root_of(mpq_class(9, 49)), mpq_class(3, 7));
  EXPECT_LT(abs(root_of(2) * root_of(2) - 2), mpq_class(1) >> 70);
  EXPECT_EQ(slack_of_lengths(asked), 3);
  EXPECT_EQ(size_of(set), 10);
  EXPECT_EQ(size_of(Set(Rows{})), 0);
  EXPECT_EQ(shrunken(set, asked), box(2, 3, 10, 7));
  EXPECT_EQ(grown(set, asked), box(0, 1, 12, 9));
  EXPECT_THAT(areas_of(box(0, 0, 3, 3), set, asked), testing::FieldsAre(7, 62));
  EXPECT_EQ(areas_of(only({0, 0}), set, asked).low, 0);
  EXPECT_FALSE(unless_within({1, 3}, 1, 2, 5, asked) || unless_within({1, 3}, 3, 2, 5, asked));
  EXPECT_EQ(unless_within({1, 3}, 5, 2, 5, asked).value().distance.value().squared, 225);
  EXPECT_TRUE(unless_within({1, 3}, 0, 2, 5, asked));
  EXPECT_FALSE(unless_enclosed(oracle::Excess{{}, {9}}, 3, asked));
  EXPECT_TRUE(unless_enclosed(oracle::Excess{{}, {9 + hair}}, 3, asked));
  EXPECT_EQ(error_of(Measure{7}, Measure{2}).squared, 25);
  EXPECT_EQ(error_of(Circle{{}, 7}, Circle{{}, 4}).squared, 9);
  EXPECT_EQ(error_of(Maximum{Maximum::Status::attained, 7}, Measure{3}).squared, 16);
  EXPECT_FALSE(error_of(Maximum{Maximum::Status::empty}, Measure{3}).squared);
  EXPECT_FALSE(error_of(Measure{3}, true).squared);
}

TEST(Measures, OfThicknessAreTheWidthOverTheDiameter) {
  EXPECT_DOUBLE_EQ(thickness(around({{1, 2}, {13, 11}, {10, 15}, {-2, 6}})), 5 / std::hypot(15, 5));
  EXPECT_EQ(thickness(around({{1, 2}, {13, 11}})), 0);
  const mpq_class far = mpq_class(1) << 100;
  for (const auto& [x, y] : {Ray{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
    const auto turned = [&, x = x, y = y](int u, int v) {
      return Point{far + u * x - v * y, far + u * y + v * x};
    };
    EXPECT_DOUBLE_EQ(thickness(around({turned(0, 0), turned(8, 6), turned(1, 2)})), 0.1);
    EXPECT_DOUBLE_EQ(thickness(around({turned(0, 0), turned(2, -3), turned(2, 5)})), 0.25);
  }
}

TEST(Questions, TakeEitherAnswerOnlyWithinTheLeeway) {
  const Argument none;
  const Set outer = box(0, 0, 10, 10);
  const auto may = [&](bool truth, const Set& within, const Set& inner, const Leeway& leeway) {
    return Question{.argument = none, .p = {within}, .q = {inner}, .leeway = leeway}.may_include(
        truth, {within}, {inner});
  };
  EXPECT_TRUE(may(true, outer, only({11, 5}), {1}));
  EXPECT_FALSE(may(true, outer, only({11 + hair, 5}), {1}));
  EXPECT_TRUE(may(false, outer, only({9 + hair, 5}), {1}));
  EXPECT_FALSE(may(false, outer, only({9, 5}), {1}));
  // This ray runs inwards by a tenth of the lengths of the normal and of itself.
  const Set side(Rows{{2, 3, 5}});
  const Set ray = around({{-9, -9}}, {{1, -1}});
  EXPECT_FALSE(may(false, side, ray, {0, tenth}));
  EXPECT_TRUE(may(false, side, ray, {0, tenth + hair}));
  EXPECT_FALSE(may(false, side, around({{-9, -9}}, {{3, -2}}), {1, 0}));
  // Only where the operands are is a segment asked to stay near.
  const Set below(Rows{{0, 1, 0}});
  EXPECT_FALSE(
      may(true, below, around({{-100, mpq_class(3, 10)}, {100, mpq_class(3, 10)}}), {0, tenth}));
}

TEST(Questions, HaveAWholeWitnessWhereThereIsOne) {
  const Set inner = around({{mpq_class(1, 2), 0},
                            {mpq_class(7, 2), mpq_class(1, 3)},
                            {mpq_class(7, 2), mpq_class(-1, 3)}});
  EXPECT_EQ(Question::witness_outside({Set(Rows{{1, 1, 2}})}, {inner}), (Point{3, 0}));
  EXPECT_EQ(Question::witness_outside({Set(Rows{{1, 0, 3}})}, {inner}).x, mpq_class(7, 2));
  const Set wide = around({{0, 0}, {mpq_class(7, 2), mpq_class(mpz_class(1) << 300, 3)}, {3, 0}});
  EXPECT_EQ(Question::witness_outside({Set(Rows{{0, 1, 3}})}, {wide}).x, mpq_class(7, 2));
  // Each corner of this outer set is cut off, or not, by triangles with corners on halves.
  const Set outer = around({{-3, -2}, {4, -1}, {1, 4}});
  constexpr int reach = 13;
  for (int x = -reach; x <= reach; ++x) {
    for (int y = -reach; y <= reach; ++y) {
      const Set triangle = around({{0, 0}, {mpq_class(x) / 2, mpq_class(y) / 2}, {1, 1}});
      const std::optional<Point> any = triangle.point_outside(outer.rows());
      if (!any) continue;
      const Row& row = *std::ranges::find_if(
          outer.rows(), [&](const Row& one) { return one.a * any->x + one.b * any->y > one.c; });
      const std::optional<Point> whole =
          integer_point(meet(triangle, Set(Rows{{-row.a, -row.b, -row.c - 1}})));
      EXPECT_EQ(Question::witness_outside({outer}, {triangle}),
                x % 2 == 0 && y % 2 == 0 ? any : whole.value_or(*any));
    }
  }
}

TEST(RoundedRows, StandForTrueOnesWithinEightRoundings) {
  constexpr long unit = 1 << 21;
  const Rows truth{{2 * unit, unit, 4 * unit}, {-1, 0, 0}};
  const auto meant = [&](const Row& row, const mpq_class& tolerance = 1) {
    return unrounded({row, truth[1]}, truth, Numbers::floats, tolerance).are_just_the_true_ones;
  };
  EXPECT_TRUE(meant({2 * unit, unit + 2, 4 * unit - 4}));
  EXPECT_TRUE(meant({2 * unit, unit - 2, 4 * unit + 4}));
  EXPECT_FALSE(meant({2 * unit, unit + 3, 4 * unit}));
  EXPECT_FALSE(meant({2 * unit, unit, 4 * unit + 5}));
  EXPECT_FALSE(meant({2 * unit, unit + 2, 4 * unit}, mpq_class(1, 2 * unit)));
  EXPECT_EQ(unrounded({{unit + 2, 2 * unit, 0}}, {{1, 2, 0}}, Numbers::floats, 1).rows,
            (Rows{{1, 2, 0}}));
  EXPECT_EQ(unrounded({{unit + 3, 2 * unit, 0}}, {{1, 2, 0}}, Numbers::floats, 1).rows.at(0).a,
            unit + 3);
  EXPECT_FALSE(
      unrounded({truth[0], truth[0], truth[1]}, truth, Numbers::floats, 1).are_just_the_true_ones);
  EXPECT_TRUE(meant({2, 1, 4}, mpq_class(1) >> 200));
  EXPECT_FALSE(meant({0, 0, 1}));
  EXPECT_FALSE(unrounded({truth[0]}, truth, Numbers::floats, 1).are_just_the_true_ones);
  EXPECT_THAT(unrounded(std::vector<Ray>{{2 * unit, unit + 1}}, {{2, 1}}, Numbers::floats, 1),
              ElementsAre(Ray{2, 1}));
  EXPECT_TRUE(are_rounded_vertices({{1, 1}, {0.1, 0}}, {{tenth, 0}, {1, 1}}, Numbers::doubles));
  EXPECT_FALSE(are_rounded_vertices({{1, 1}, {0.1, 0}}, {{tenth, 0}, {1, 1}}, Numbers::floats));
}

TEST(Templates, HaveTheirNormalsAndAreTheBestAroundASet) {
  const Set set = around({{0, 0}, {mpq_class(7, 2), 1}, {1, 3}});
  const Rows of_a_box{{2, 0, 7}, {0, 1, 3}, {-1, 0, 0}, {0, -1, 0}};
  EXPECT_EQ(best_around(set, Template::box), of_a_box);
  EXPECT_EQ(best_around(set, Template::zone),
            (Rows{{2, 0, 7}, {0, 1, 3}, {-1, 1, 2}, {-1, 0, 0}, {0, -1, 0}, {2, -2, 5}}));
  EXPECT_EQ(best_around(set, Template::octagon), (Rows{{2, 0, 7},
                                                       {2, 2, 9},
                                                       {0, 1, 3},
                                                       {-1, 1, 2},
                                                       {-1, 0, 0},
                                                       {-1, -1, 0},
                                                       {0, -1, 0},
                                                       {2, -2, 5}}));
  EXPECT_TRUE(is_empty(Set(best_around(empty_set(), Template::box))));
  EXPECT_TRUE(has_shape({{0, 0, 1}, {3, -3, 1}}, Template::zone));
  EXPECT_FALSE(has_shape({{3, 3, 1}}, Template::zone));
  EXPECT_TRUE(has_normal({0, 1, 0}, {0, 1}));
  EXPECT_FALSE(has_normal({2, 4, 0}, {-1, -2}) || has_normal({0, 0, 0}, {1, 0}));
  EXPECT_EQ(with_unit_coefficients({{2, -2, 5}, {0, 0, -3}, {0, 1, 4}}),
            (Rows{{1, -1, 3}, {0, 0, -3}, {0, 1, 4}}));
  EXPECT_THAT((std::array{name(Template::box), name(Template::zone), name(Template::octagon)}),
              ElementsAre("box", "zone", "octagon"));
}

TEST(Templates, ExpressPlainCopiesOfOneVariable) {
  const auto shapes_for = [](const Argument& argument) {
    std::string names;
    for (const Template shape : {Template::box, Template::zone, Template::octagon}) {
      if (is_expressible(argument, shape)) names += name(shape).front();
    }
    return names;
  };
  for (const auto& [own, other, shapes] : {std::tuple{0, 0, "bzo"},
                                           {1, 0, "bzo"},
                                           {-1, 0, "bo"},
                                           {0, 1, "zo"},
                                           {0, -1, "o"},
                                           {2, 0, ""},
                                           {0, 2, ""},
                                           {1, -1, ""},
                                           {2, -1, ""}}) {
    EXPECT_EQ(shapes_for(Assignment{Variable::x, own, other, 5, 5}), shapes);
    EXPECT_EQ(shapes_for(Assignment{Variable::y, other, own, 5, 5}), shapes);
    EXPECT_EQ(shapes_for(Affine::of({{{own, other, 5}, {0, 1, 7}}})), shapes);
    EXPECT_EQ(shapes_for(Affine::of({{{1, 0, 5}, {other, own, 7}}})), shapes);
  }
  EXPECT_EQ(shapes_for(Condition{{1, 1, 0}}), "o");
  EXPECT_EQ(shapes_for(Objective{2, -2}), "zo");
  EXPECT_EQ(shapes_for(Variable::x), "bzo");
  EXPECT_TRUE(is_expressible_always(Variable::x));
  EXPECT_FALSE(is_expressible_always(Affine{}) || is_expressible_always(Assignment{}) ||
               is_expressible_always(Condition{}));
  EXPECT_TRUE(is_a_translation(Affine::of({{{1, 0, tenth}, {0, 1, 7}}})));
  for (std::size_t place = 0; place < 4; ++place) {
    std::array<std::array<mpq_class, 3>, 2> lines{{{1, 0, 0}, {0, 1, 0}}};
    ++lines.at(place / 2).at(place % 2);
    EXPECT_FALSE(is_a_translation(Affine::of(lines)));
  }
}

TEST(Lists, HaveTheirPointsOnLinesAndOnEdges) {
  EXPECT_THAT(collinear_points({{1, 2}, {3, 5}, {1, 2}, {5, 8}, {1, 7}, {1, 9}, {4, 1}}),
              ElementsAre(3, 5));
  EXPECT_THAT(collinear_points({{0, 0}, {1, 1}, {2, 2}}), ElementsAre(2));
  const Points points{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {1, 2}, {2, 1}, {1, 1}, {0, 3}};
  EXPECT_EQ(with_points_on_edges({{0, 0}, {3, 0}, {0, 3}}, points),
            (Points{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {2, 1}, {1, 2}, {0, 3}}));
  EXPECT_EQ(with_points_on_edges({{3, 0}, {0, 0}}, points),
            (Points{{3, 0}, {2, 0}, {1, 0}, {0, 0}}));
  EXPECT_EQ(with_points_on_edges({{1, 0}}, points), (Points{{1, 0}}));
}

TEST(Lists, OfRowsAreOrderedByAngleAndThenByTightness) {
  const Rows sorted{{0, 0, 1}, {4, 6, 9}, {2, 3, 5}, {20, 30, 51}, {-1, 0, -9}};
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    for (std::size_t k = 0; k < sorted.size(); ++k)
      EXPECT_EQ(row_less(sorted[i], sorted[k]), i < k) << i << k;
  }
  EXPECT_EQ(fewest_generators(Set(Rows{{2, 4, 2}, {-1, -2, 6}})).points,
            (Points{{0, mpq_class(1, 2)}, {0, -3}}));
  EXPECT_EQ(fewest_generators(Set(Rows{{2, 0, 3}, {-2, 0, -3}})).points,
            (Points{{mpq_class(3, 2), 0}}));
  EXPECT_EQ(generators_of(Rows{}).points, Points(1));
  EXPECT_EQ(generators_of(Generators{Points(2), {}}).points, Points(2));
}

}  // namespace
}  // namespace hullcheck
