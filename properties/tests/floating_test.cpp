// Hulls in floating point, as C++ callers check them.
#include <gmock/gmock.h>
#include <hull2d/hull2d.h>
#include <hullcheck/gate.h>
#include <hullcheck/generators.h>

#include <cmath>

namespace hullcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

template <class Number>
Number turn(const std::array<Number, 2>& p, const std::array<Number, 2>& q,
            const std::array<Number, 2>& r) {
  return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
}

template <class Number>
PlainPoints<Number> monotone_chain(PlainPoints<Number> points) {
  std::ranges::sort(points);
  points.erase(std::unique(points.begin(), points.end()), points.end());
  PlainPoints<Number> ring;
  for (int half = 0; half < 2; ++half, std::ranges::reverse(points)) {
    const std::size_t start = ring.size();
    for (const auto& next : points) {
      while (ring.size() > start + 1 && turn(ring.end()[-2], ring.back(), next) <= 0)
        ring.pop_back();
      ring.push_back(next);
    }
    ring.pop_back();
  }
  return ring.empty() ? points : ring;
}

/// As a physics engine has it: points that are close are welded, and of those in one direction the
/// furthest is taken.
Answer gift_wrapping(const PlainPoints<float>& given) {
  using Xy = std::array<float, 2>;
  const auto distance = [](const Xy& p, const Xy& q) {
    return std::hypot(p[0] - q[0], p[1] - q[1]);
  };
  PlainPoints<float> points;
  for (const Xy& p : given) {
    if (std::ranges::none_of(points, [&](const Xy& q) { return distance(p, q) < 0.0025F; }))
      points.push_back(p);
  }
  if (points.size() < 3 || points.size() > 8) return Unsupported{"it takes three to eight points"};
  const Xy start = std::ranges::max(points, {}, [](const Xy& p) { return Xy{p[0], -p[1]}; });
  Ring ring;
  for (Xy at = start; ring.points.empty() || at != start;) {
    if (ring.points.size() == points.size())
      throw std::runtime_error("the wrapping does not close");
    ring.points.push_back({at[0], at[1]});
    Xy next = points[at == points[0] ? 1 : 0];
    for (const Xy& p : points) {
      if (turn(at, next, p) < 0 || (turn(at, next, p) == 0 && distance(at, p) > distance(at, next)))
        next = p;
    }
    at = next;
  }
  return ring;
}

TEST(Floats, GiftWrappingDoesNotCloseOnATurnedGrid) {
  EXPECT_THROW(gift_wrapping({{0.5857864618301392F, 3},
                              {-0.12132034450769424F, 2.292893171310425F},
                              {4.1213202476501465F, 3.707106828689575F},
                              {2, 4.41421365737915F}}),
               std::runtime_error);
  // No answer is wrong by these terms, so only a crash is left to find, and on no thin set.
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    const GateResult result =
        gate(gift_wrapping, {.promise = {.min_thickness = 0.1, .without = {.negative_zero = true}},
                             .terms = {.tolerance = 10, .skip = {"ring", "non-redundancy"}},
                             .seed = seed,
                             .no_corpus = true,
                             .look_on = 0});
    ASSERT_FALSE(result.ok) << result.text;
    EXPECT_THAT(result.failures[0].violation.cause, HasSubstr("does not close"));
  }
}

TEST(Doubles, APlainChainFailsAndPassesWithinATolerance) {
  const Hull chain([](const PlainPoints<double>& points) { return monotone_chain(points); });
  const GateResult exact = gate(chain, {.seed = 1, .no_corpus = true, .look_on = 0});
  ASSERT_FALSE(exact.ok);
  EXPECT_LE(std::get<Generators>(exact.failures[0].input.operands[0]).points.size(), 4U);
  const GateResult close = gate(
      chain, {.terms = {.relative_tolerance = 1e-14, .orientation = Orientation::counter_clockwise},
              .seed = 1,
              .cases = 2000});
  EXPECT_TRUE(close.ok) << close.text;
  EXPECT_THAT(close.text, HasSubstr("of the largest coordinate, and the tolerance 1e-14"));
}

TEST(Doubles, OurHullPassesInEachTypeAndACallableGetsNegativeZeros) {
  for (const Hull& ours :
       {Hull([](const PlainPoints<double>& all) { return hull2d::extreme_points(all); }),
        Hull([](const PlainPoints<std::int64_t>& all) { return hull2d::extreme_points(all); })}) {
    const GateResult result = gate(ours, {.seed = 1, .cases = 1000});
    EXPECT_TRUE(result.ok) << result.text;
  }
  const auto minds_the_sign = [](const PlainPoints<double>& all) {
    return all[0][0] == 0 && std::signbit(all[0][0]) ? std::vector<std::size_t>()
                                                     : hull2d::extreme_points(all);
  };
  EXPECT_THAT(gate(minds_the_sign, {.seed = 1, .cases = 300}).text, HasSubstr("[[-0.0, "));
  EXPECT_TRUE(gate(minds_the_sign,
                   {.promise = {.without = {.negative_zero = true}}, .seed = 1, .cases = 1000})
                  .ok);
}

TEST(Doubles, RowsWithUnitNormalsReachACallable) {
  const Promise promise{.numbers = Numbers::doubles, .unit_normals = true};
  int slanted = 0;
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    const Description operand = gen::inputs(promise)(rc::Random(seed), 20).value().operands[0];
    for (const Row& row : std::get<Rows>(operand)) {
      const auto [a, b, c] = to_doubles(row);
      ASSERT_NEAR(std::hypot(a, b), 1, 1e-15);
      slanted += a * b != 0 ? 1 : 0;
    }
  }
  EXPECT_GT(slanted, 50);
}

std::vector<std::string> broken_by(const Points& ring, const Terms& terms,
                                   const mpq_class& unit = 1) {
  Generators square{{{0, 0}, {4, 0}, {4, 4}, {0, 4}}, {}};
  Ring answer{ring};
  for (Points* points : {&square.points, &answer.points}) {
    for (Point& point : *points) point = {point.x * unit, point.y * unit};
  }
  std::vector<std::string> names;
  for (const Violation& violation : judge({square}, answer, terms))
    names.push_back(violation.property);
  return names;
}

TEST(Terms, AllowJustTheSparePointsThatTheyName) {
  const Points on_edge{{0, 0}, {1, 0}, {4, 0}, {4, 4}, {0, 4}};
  const Points twice{{0, 0}, {4, 0}, {4, 0}, {4, 4}, {0, 4}};
  EXPECT_THAT(broken_by(on_edge, {.allow = {.collinear = true}}), IsEmpty());
  EXPECT_THAT(broken_by(on_edge, {.allow = {.repeats = true}}), ElementsAre("non-redundancy"));
  EXPECT_THAT(broken_by(twice, {.allow = {.repeats = true}}), IsEmpty());
  EXPECT_THAT(broken_by(twice, {.allow = {.collinear = true}}), ElementsAre("non-redundancy"));
  const Points dented{{0, 0}, {2, 1}, {4, 0}, {4, 4}, {0, 4}};
  EXPECT_THAT(broken_by(dented, {.absolute_tolerance = 1}), IsEmpty());
  EXPECT_THAT(broken_by(dented, {.absolute_tolerance = 0.99}),
              ElementsAre("ring", "non-redundancy"));
}

TEST(Terms, HoldARingToItsOrientationUnlessItIsTooThinToTell) {
  const Points ring{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
  const Points back(ring.rbegin(), ring.rend());
  EXPECT_THAT(broken_by(ring, {.orientation = Orientation::counter_clockwise}), IsEmpty());
  EXPECT_THAT(broken_by(back, {.orientation = Orientation::clockwise}), IsEmpty());
  EXPECT_THAT(broken_by(back, {.orientation = Orientation::counter_clockwise}),
              ElementsAre("orientation"));
  EXPECT_THAT(broken_by(ring, {.orientation = Orientation::clockwise}), ElementsAre("orientation"));
  EXPECT_THAT(broken_by(ring, {.absolute_tolerance = 2, .orientation = Orientation::clockwise}),
              IsEmpty());
}

TEST(Terms, ARelativeToleranceShrinksWithTheOperandsAndTheLargerCounts) {
  const Points short_of_it{{0, 0}, {3, 0}, {3, 4}, {0, 4}};
  const mpq_class tiny(1, 1000);
  EXPECT_THAT(broken_by(short_of_it, {.relative_tolerance = 0.25}, tiny), IsEmpty());
  EXPECT_THAT(broken_by(short_of_it, {.relative_tolerance = 0.24}, tiny),
              ElementsAre("containment"));
  EXPECT_THAT(
      broken_by(short_of_it, {.relative_tolerance = 0.24, .absolute_tolerance = tiny}, tiny),
      IsEmpty());
  EXPECT_THAT(broken_by(short_of_it, {.tolerance = tiny}, tiny), IsEmpty());
  EXPECT_THAT(broken_by(short_of_it, {.absolute_tolerance = 0.99}), ElementsAre("containment"));
}

TEST(Doubles, ALibraryOfPolygonsIsCheckedForTheFunctionsThatItHas) {
  using Box = RotatedBox<double>;
  Polygons<double, Box> boxes{.area = [](const Box& box) { return box.width * box.height; }};
  EXPECT_TRUE(gate(boxes, {.seed = 1, .cases = 200}).ok);
  boxes.overlaps = [](const Box& p, const Box& q) {
    return 2 * std::fabs(p.x - q.x) <= p.width + q.width;
  };
  EXPECT_EQ(gate(boxes, {.seed = 1, .cases = 200}).failures.at(0).violation.property, "overlap");
}

}  // namespace

}  // namespace hullcheck
