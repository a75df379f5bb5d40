// The harness as a library: the judge, the matcher and the gate.
#include <gmock/gmock.h>
#include <hull2d/hull2d.h>
#include <hullcheck/gate.h>
#include <hullcheck/gtest.h>
#include <hullcheck/serve.h>

namespace hullcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::vector<std::string> broken(const std::vector<Description>& operands, const Answer& answer,
                                const Terms& terms = {}) {
  std::vector<std::string> names;
  for (const Violation& violation : judge(operands, answer, terms))
    names.push_back(violation.property);
  return names;
}

const Description square = Generators{{{0, 0}, {4, 0}, {4, 4}, {0, 4}, {1, 1}}, {}};

TEST(Judge, GivesTheWorstWitnessAndItsDistance) {
  const Description far = Generators{{{7, 8}}, {}};
  const std::vector<Violation> lost =
      judge({Generators{{{5, 0}}, {}}, far, square}, Ring{{{0, 0}, {4, 0}, {4, 4}, {0, 4}}});
  ASSERT_THAT(lost, testing::SizeIs(1));
  EXPECT_EQ(lost[0].point, (Point{7, 8}));
  EXPECT_EQ(lost[0].distance, "5");
  const std::vector<Violation> gained =
      judge({square}, Rows{{1, 0, 4}, {0, 1, 4}, {-1, 0, 0}, {1, 0, 9}});
  ASSERT_THAT(gained, testing::SizeIs(2));
  EXPECT_EQ(gained[0].distance, "inf");
  EXPECT_EQ(gained[1].index, 3U);
}

TEST(Judge, TakesARingAsItIsWritten) {
  EXPECT_THAT(broken({square}, Ring{{{4, 4}, {4, 0}, {0, 0}, {0, 4}, {4, 4}}}), IsEmpty());
  EXPECT_THAT(broken({square}, Ring{{{0, 0}, {4, 4}, {4, 0}, {0, 4}}}), ElementsAre("ring"));
  EXPECT_THAT(broken({square}, Generators{{{0, 0}, {4, 4}, {4, 0}, {0, 4}}, {}}), IsEmpty());
  EXPECT_THAT(broken({square}, Ring{{{0, 0}, {2, 0}, {4, 0}, {4, 4}, {0, 4}}}),
              ElementsAre("non-redundancy"));
  EXPECT_THAT(broken({square}, Ring{{{0, 0}, {2, 1}, {4, 0}, {4, 4}, {0, 4}}}),
              ElementsAre("ring", "non-redundancy"));
  const Description point = Generators{{{1, 2}}, {}};
  EXPECT_THAT(broken({point}, Ring{{{1, 2}}}), IsEmpty());
  EXPECT_THAT(broken({point}, Ring{{{1, 2}, {mpq_class(2, 2), 2}}}), IsEmpty());
  EXPECT_THAT(judge({point}, Ring{{{1, 2}, {1, 2}, {1, 2}}}).at(0).cause,
              HasSubstr("point 1, (1, 2), is listed twice"));
  EXPECT_THAT(broken({point}, Ring{}), ElementsAre("containment"));
}

TEST(Judge, WantsNoSpareGeneratorOfASetThatHoldsALine) {
  const auto spare = [](const Points& points, const std::vector<Ray>& rays) {
    const Generators set{points, rays};
    const std::vector<Violation> found = judge({set}, set);
    return found.empty() ? "" : found[0].cause;
  };
  const std::vector<Ray> line{{1, 0}, {-2, 0}};
  EXPECT_EQ(spare({{5, 1}, {7, 2}}, line), "");
  EXPECT_EQ(spare({{5, 1}, {7, 3}, {0, 2}}, line), "point 2, (0, 2), is no vertex");
  EXPECT_THAT(spare({{5, 1}, {7, 1}}, line), HasSubstr("point 1"));
  EXPECT_THAT(spare({{0, 2}, {5, 1}}, {{1, 0}, {-1, 0}, {0, 1}}), HasSubstr("point 0"));
  EXPECT_EQ(spare({{5, 1}}, {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}), "");
  EXPECT_THAT(spare({{5, 1}, {0, 0}}, {{1, 0}, {0, 1}, {-1, -1}}), HasSubstr("point 1"));
  EXPECT_EQ(spare({{5, 1}}, {{1, 1}, {1, 0}, {0, 1}}), "ray 0 can be dropped");
  EXPECT_EQ(spare({{5, 1}}, {{1, 0}, {0, 1}, {0, 0}}), "ray 2 can be dropped");
  EXPECT_EQ(spare({{5, 1}}, {{0, 0}}), "ray 0 can be dropped");
}

TEST(Judge, HoldsAnErrorAgainstTheToleranceTimesTheExtent) {
  const Terms quarter{mpq_class(1, 4), {}};
  const Terms less{mpq_class(249, 1000), {}};
  for (const int side : {3, 5}) {
    const Rows box{{1, 0, side}, {0, 1, 4}, {-1, 0, 0}, {0, -1, 0}};
    EXPECT_THAT(broken({square}, box, quarter), IsEmpty());
    EXPECT_THAT(broken({square}, box, less), ElementsAre(side == 3 ? "containment" : "minimality"));
  }
  const Ring dented{{{0, 0}, {2, 1}, {4, 0}, {4, 4}, {0, 4}}};
  EXPECT_THAT(broken({square}, dented, {quarter.tolerance, {"non-redundancy"}}), IsEmpty());
  EXPECT_THAT(broken({square}, dented, {less.tolerance, {"non-redundancy"}}), ElementsAre("ring"));
  EXPECT_THAT(broken({Rows{{0, 1, 0}}}, Rows{{1, 1'000'000, 0}}, {1000, {}}),
              ElementsAre("containment", "minimality"));
}

TEST(Judge, RefusesWhatItCannotJudge) {
  EXPECT_THROW(judge({square}, Unsupported{"no"}), std::invalid_argument);
  EXPECT_THROW(judge({square}, Rows{}, {0, {"speed"}}), std::invalid_argument);
  EXPECT_THROW(judge({square}, Rows{}, {0, {"containment", "minimality", "non-redundancy"}}),
               std::invalid_argument);
  EXPECT_THROW(judge({square}, Rows{}, {-1, {}}), std::invalid_argument);
}

TEST(Matcher, ExplainsWhatIsWrong) {
  const Rows lower{{0, 1, 0}};
  EXPECT_THAT(lower, IsHullOf({lower, Rows{{0, 1, -1}}}));
  testing::StringMatchResultListener listener;
  EXPECT_FALSE(testing::ExplainMatchResult(IsHullOf({lower, Rows{{0, 1, 1}}}), lower, &listener));
  EXPECT_THAT(listener.str(), HasSubstr("containment"));
}

TEST(Matcher, PrintsSetsAndDoublesAsSuch) {
  using testing::PrintToString;
  EXPECT_EQ(PrintToString(Rows{{1, -2, 3}}), "{ 1x - 2y <= 3 }");
  EXPECT_EQ(PrintToString(Ring{{{0.1, 1e154}, {2, 0.5}}}), "ring {{0.1, 1e+154}, {2, 0.5}}");
  EXPECT_EQ(PrintToString(Generators{{{mpq_class(1, 3), 2}}, {{0, 1}}}),
            "points {{1/3, 2}}, rays {{0, 1}}");
  EXPECT_THAT(PrintToString(Answer(Unsupported{"flat"})), HasSubstr("unsupported: flat"));
  EXPECT_THAT(judge({Generators{{{0.1, 0}}, {}}}, Ring{}).at(0).cause, HasSubstr("(0.1, 0)"));
}

TEST(Numbers, CrossOnlyIfTheyFit) {
  EXPECT_EQ(to_int64(from_int64(INT64_MIN)), INT64_MIN);
  EXPECT_EQ(to_double(from_double(0.1)), 0.1);
  EXPECT_THROW(to_int64(mpz_class(1) << 63), std::range_error);
  EXPECT_THROW(to_int64(mpq_class(1, 2)), std::range_error);
  EXPECT_THROW(to_double(mpq_class(1, 10)), std::range_error);
  EXPECT_THROW(to_double(mpz_class(1) << 1024), std::range_error);
  EXPECT_THROW(from_double(NAN), std::range_error);
}

Ring our_ring(const Points& points) {
  std::vector<std::array<double, 2>> plain;
  plain.reserve(points.size());
  for (const auto& [x, y] : points) plain.push_back({to_double(x), to_double(y)});
  Ring ring;
  for (const std::size_t index : hull2d::extreme_points(plain))
    ring.points.push_back(points[index]);
  return ring;
}

TEST(Gate, PassesOurHullOfDoublesAndReducesACrashOfACallable) {
  const GateOptions options{.promise = {.numbers = Numbers::doubles}, .seed = 1, .cases = 300};
  const GateResult passed = gate(our_ring, options);
  EXPECT_TRUE(passed.ok) << passed.text;
  const GateResult failed = gate(
      [](const Points& points) {
        return points.size() > 4 ? throw std::runtime_error("too many") : our_ring(points);
      },
      options);
  ASSERT_THAT(failed.failures, testing::SizeIs(1));
  EXPECT_THAT(failed.failures[0].violation.cause, HasSubstr("too many"));
  const std::vector<Description>& operands = failed.failures[0].input.operands;
  EXPECT_EQ(std::get<Generators>(operands[0]).points.size() +
                std::get<Generators>(operands[1]).points.size(),
            5U);
}

}  // namespace
}  // namespace hullcheck
