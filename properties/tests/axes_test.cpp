// The classifier sees what is there, and the generators can be made to meet every situation.
#include <gmock/gmock.h>
#include <hullcheck/generators.h>

#include "formats/read.h"
#include "laws/convert.h"
#include "model/floating.h"
#include "rows/aiming.h"
#include "rows/rapid.h"
#include "rows/schedule.h"

namespace hullcheck {
namespace {

using testing::IsSupersetOf;

/// The traits of the first operand and of the pair.
std::vector<std::string> traits_of(const std::string& p, const std::string& q = "true") {
  hull2d::formats::OperandReader reader;
  for (const std::string& text : {p, q}) reader.read({"operand", text});
  const Profile profile = classify(from_written(std::move(reader).finish().operands), {});
  std::vector<std::string> names;
  for (std::size_t i = 0; i < trait_count; ++i) {
    if (profile.operands[0][i] || profile.pair[i]) names.push_back(Trait::at(i).name());
  }
  return names;
}

std::string lines(int count, const std::function<std::string(const std::string&)>& line) {
  std::string text;
  for (int k = 1; k <= count; ++k) text += line(std::to_string(k)) + '\n';
  return text;
}

TEST(Classifier, SeesNothingButWhatAPlainTriangleHas) {
  EXPECT_THAT(
      traits_of("x + y <= 1, x >= 0, y >= 0", "false"),
      testing::ElementsAre("kind=polygon", "outline=fixed", "size=minimal", "written=minimal",
                           "normals=narrow", "constants=narrow", "order=sorted"));
}

TEST(Classifier, SeesEachTraitOfAnOperand) {
  EXPECT_THAT(
      traits_of(lines(17, [](const auto& k) { return "2*" + k + "x - y <= " + k + '*' + k; })),
      IsSupersetOf({"kind=unbounded", "outline=parabola", "size=over-16", "written=over-16",
                    "order=sorted"}));
  EXPECT_THAT(traits_of(lines(40, [](const auto& k) { return "x + " + k + "y <= 0"; })),
              IsSupersetOf({"size=minimal", "written=over-32", "multiplicity=one-vertex"}));
  EXPECT_THAT(traits_of(lines(9, [](const auto& k) { return "x <= -" + k; }) + "x >= 0"),
              IsSupersetOf({"multiplicity=parallel", "multiplicity=late", "spelling=slanted"}));
  EXPECT_THAT(traits_of(lines(9, [](const auto& k) { return k + "x <= " + k; }) + "0 <= 1"),
              IsSupersetOf({"multiplicity=collinear", "spelling=scaled", "spelling=repeated",
                            "spelling=trivial"}));
  EXPECT_THAT(traits_of("x >= 1e400"),
              IsSupersetOf({"constants=beyond-double", "scale=far", "scale=uneven"}));
  EXPECT_THAT(traits_of("2147483647x <= 1"), IsSupersetOf({"normals=near-31", "scale=tiny"}));
  EXPECT_THAT(traits_of(lines(9, [](const auto& k) { return "point 0 -" + k; }) + "point -1 0"),
              IsSupersetOf({"multiplicity=parallel", "multiplicity=collinear", "multiplicity=late",
                            "order=reversed"}));
}

TEST(Classifier, SeesEachTraitOfAPairAndNotInOneThatJustMissesIt) {
  struct Example {
    const char* trait;
    const char* has_it;
    const char* misses_it;
  };
  const std::string square = "0 <= x <= 4, 0 <= y <= 4";
  const char* const box = "1 <= x <= 6, 2 <= y <= 7";
  for (const auto& [trait, has_it, misses_it] : std::vector<Example>{
           {"position=equal", "0 <= x <= 4, 0 <= y <= 4", "0 <= x <= 4, 0 <= y <= 5"},
           {"position=nested", "point 1 1", "point 1 5"},
           {"position=touching", "x + y >= 8", "x + y >= 7"},
           {"position=shared-vertex", "point 0 0, point -1 -5", "point 1 0, point -1 -5"},
           {"position=shared-edge", "x >= 4", "x >= 4, y >= 4"},
           {"position=shared-line", "x <= 4, y >= 1", "x <= 4, y >= 9"},
           {"position=collinear", "x <= 4, y >= 9", "x <= 4, y >= 1"},
           {"position=parallel", "x <= 3", box},
           {"position=parallel", "x = 3, 0 <= y <= 9", "x <= 4"},
           {"position=facing", "x >= 3", box},
           {"position=facing", "x >= 5", "x >= 4"},
           {"position=apart", "x + y >= 9", "x + y >= 8"},
           {"position=crossing", "point 2 -1, point 5 2, point 2 5, point -1 2",
            "point 2 -1, point 5 2, point 2 4, point 0 2"},
           {"position=tiny-beside", "point 9 9, point 9 9.00001", "point 9 9, point 9 9.0001"},
           {"products=unit", "268435457x + 268435456y <= 0, 268435456x + 268435455y <= 0",
            "257x + 256y <= 0, 256x + 255y <= 0"},
           {"products=vanishing", "x <= 0, x + 4294967296y <= 0",
            "x <= 0, x + 2147483648y <= 0"}}) {
    EXPECT_THAT(traits_of(square, has_it), testing::Contains(trait)) << has_it;
    EXPECT_THAT(traits_of(square, misses_it), testing::Not(testing::Contains(trait))) << misses_it;
  }
  EXPECT_THAT(traits_of("ray 1 1", "ray -1 -1"), testing::Contains("position=opposite"));
  EXPECT_THAT(traits_of("ray 1 1", "ray -1 -2"),
              testing::Not(testing::Contains("position=opposite")));
}

TEST(Situations, NoneIsMetThatTheRulesCallInfeasible) {
  const TraitPairs feasible = feasible_pairs({});
  EXPECT_EQ(feasible.count(), 3981U);
  const Schedule schedule(3);
  TraitPairs met;
  for (std::uint64_t index = 0; index < 1500; ++index)
    met |= pairs_of(classify(schedule.at(index).request.operands, {}));
  for (const TraitPair& one : listed(met & ~feasible))
    EXPECT_EQ(one.first.axis, one.second.axis) << one.name();
  EXPECT_GT((feasible & ~met).count(), 0U);
}

TEST(Situations, AimedCasesMeetThoseThatAreWantedWithinThePromise) {
  for (const Promise& promise : {Promise{.max_rows = 20}, Promise{.send = Send::points,
                                                          .numbers = Numbers::integer,
                                                          .kinds = {Kind::segment, Kind::polygon},
                                                          .max_rows = 40}}) {
    const TraitPairs wanted = feasible_pairs(promise);
    const AimedCases aimed = aim_at(wanted, 1, promise);
    TraitPairs met;
    for (const Input& input : aimed.inputs) {
      ASSERT_TRUE(promise.admits(input));
      met |= pairs_of(classify(input.operands, promise));
    }
    EXPECT_EQ(wanted & ~met, aimed.unbuilt);
    EXPECT_LT(aimed.unbuilt.count() * 100, wanted.count());
  }
}

TEST(Axes, AnAimedCaseCanBeSentInBothOrders) {
  const TraitPair goal{Trait::of(Axis::size, Size::over_64), Trait::of(Axis::kind, Kind::point),
                       true};
  AimedCases aimed = aim_at(TraitPairs().set(goal.index()), 1, {});
  aimed.add_exchanged();
  ASSERT_EQ(aimed.inputs.size(), 2U);
  const auto has_point_first = [&](const Input& input) -> bool {
    return classify(input.operands, {}).operands[0][goal.second.index()];
  };
  EXPECT_NE(has_point_first(aimed.inputs[0]), has_point_first(aimed.inputs[1]));
}

TEST(Axes, HonourTheSizeAndAPlanIsBuiltAsItSays) {
  const Plan plan{{.kind = Kind::half_strip,
                   .outline = Outline::parabola,
                   .size = Size::over_256,
                   .normals = Width::near_53},
                  {.kind = Kind::point}};
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    EXPECT_LE(weight(gen::inputs(gen::plan())(rc::Random(seed), 0).value().operands), 12U);
    const Profile profile =
        classify(gen::inputs(rc::gen::just(plan))(rc::Random(seed), 100).value().operands, {});
    EXPECT_TRUE(profile.operands[1][Trait::of(Axis::kind, Kind::point).index()]);
    for (const Trait trait :
         {Trait::of(Axis::size, Size::over_256), Trait::of(Axis::outline, Outline::parabola)})
      EXPECT_TRUE(profile.operands[0][trait.index()]) << trait.name();
  }
}

TEST(Axes, APlanThatThePromiseHasNoRoomForKeepsItsKinds) {
  const Plan plan{{.kind = Kind::half_strip, .outline = Outline::circle, .size = Size::over_256},
                  {.kind = Kind::ray}};
  const Promise promise{.max_bits = 2};
  for (std::uint64_t seed = 0; seed < 5; ++seed) {
    const Input input = gen::inputs(rc::gen::just(plan), promise)(rc::Random(seed), 3).value();
    EXPECT_TRUE(promise.admits(input));
    EXPECT_EQ(oracle::Set::of(input.operands[0]).kind(), Kind::half_strip);
    EXPECT_EQ(oracle::Set::of(input.operands[1]).kind(), Kind::ray);
  }
}

TEST(Axes, OneSetCanBeDrawnAndShrunk) {
  const rc::Shrinkable<Description> wedge =
      gen::operand(rc::gen::just(OperandPlan{.kind = Kind::wedge, .normals = Width::near_63}))(
          rc::Random(1), 100);
  EXPECT_EQ(oracle::Set::of(wedge.value()).kind(), Kind::wedge);
  EXPECT_GT(bit_width(wedge.value()), 60U);
  const auto is_wedge = [](const Description& set) {
    return oracle::Set::of(set).kind() == Kind::wedge;
  };
  EXPECT_LE(bit_width(rc::shrinkable::findLocalMin(wedge, is_wedge).first), 1U);
}

TEST(Axes, PointsShrinkWithinTheirPromise) {
  const Promise promise{
      .send = Send::points, .numbers = Numbers::doubles, .kinds = {Kind::polygon}};
  const Input small =
      rc::shrinkable::findLocalMin(gen::inputs(promise)(rc::Random(5), 10), [](const Input&) {
        return true;
      }).first;
  EXPECT_TRUE(promise.admits(small));
  EXPECT_EQ(weight(small.operands), 6U) << small;
}

TEST(Doubles, TheNearestIsTheEvenOneOfTwo) {
  const mpz_class limit = mpz_class(1) << 53;
  EXPECT_EQ(nearest(Numbers::doubles, limit + 1), 0x1p53);
  EXPECT_EQ(nearest(Numbers::doubles, -limit - 3), -0x1p53 - 4);
  EXPECT_EQ(nearest(Numbers::doubles, mpq_class(1, 10)), 0.1);
  EXPECT_EQ(nearest(Numbers::doubles, mpq_class(3) >> 1076), 0x1p-1074);
  EXPECT_EQ(nearest(Numbers::doubles, mpq_class(1) >> 1075), 0);
  EXPECT_EQ(nearest(Numbers::doubles, mpq_class(1) << 1024), HUGE_VAL);
  EXPECT_EQ(nearest(Numbers::floats, mpq_class(1, 10)), double{0.1F});
  EXPECT_EQ(nearest(Numbers::floats, (1 << 24) + 1), 0x1p24);
  EXPECT_EQ(nearest(Numbers::floats, (1 << 24) + 3), 0x1p24 + 4);
  EXPECT_EQ(nearest(Numbers::floats, mpq_class(3) >> 151), 0x1p-149);
  EXPECT_EQ(nearest(Numbers::floats, -mpq_class(1) << 128), -HUGE_VAL);
}

}  // namespace
}  // namespace hullcheck
