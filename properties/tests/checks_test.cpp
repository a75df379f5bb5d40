// Single checks at the edges of their rules, and what they tell.
#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "laws/seeds.h"
#include "laws/steps.h"
#include "subjects/checker.h"

namespace hullcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;
using Set = const Polyhedron&;

/// For a triangle with these legs along the axes, whose third row is wide.
std::string flaw(const mpq_class& width, const mpq_class& height, Rows rows, std::size_t bits) {
  const oracle::Set set(Generators{{{0, 0}, {width, 0}, {0, height - mpq_class(1, 99991)}}, {}});
  rows.insert(rows.end(), {{-1, 0, 0}, {0, -1, 0}});
  return flaw_in_rounding(set, rows, bits).value_or("");
}

TEST(Checks, HoldARoundingToItsBoundOnWhatItAdds) {
  // The bound is 512 / 2^bits. The corners of these boxes are 2.12, 1.66 and 1.34 away.
  EXPECT_EQ(flaw(3, 3, {{1, 0, 3}, {0, 1, 3}}, 7), "");
  EXPECT_EQ(flaw(3, 3, {{1, 0, 3}, {0, 1, 3}}, 8), "adds too much");
  EXPECT_EQ(flaw(3, 2, {{1, 0, 3}, {0, 1, 2}}, 8), "");
  EXPECT_EQ(flaw(3, mpq_class(3, 2), {{1, 0, 3}, {0, 2, 3}}, 9), "adds too much");
  // Five bits promise a bound up to the extent 3.
  EXPECT_EQ(flaw(3, 1, {{1, 31, 31}}, 5), "adds too much");
  EXPECT_EQ(flaw(4, 1, {{1, 31, 31}}, 5), "");
}

TEST(Checks, WantARoundingBoundedAndTightWhereTheBitsAllow) {
  EXPECT_EQ(flaw(7, 1, {{0, 1, 1}}, 3), "is not bounded");
  EXPECT_EQ(flaw(8, 1, {{0, 1, 1}}, 3), "");
  EXPECT_EQ(flaw(3, 1, {{1, 0, 4}, {0, 1, 1}}, 3), "has a loose row");
  EXPECT_EQ(flaw(3, 1, {{1, 0, 2}, {0, 1, 1}}, 3), "loses a point");
  EXPECT_EQ(flaw(3, 1, {{1, 8, 8}}, 3), "has too wide a row");
  EXPECT_EQ(flaw(3, 1, {{0, 1, 1}, {1, 0, 3}}, 3), "is not canonical");
  EXPECT_EQ(flaw_in_rounding(oracle::Set(Rows{{1, 0, 7}}), {}, 3), "changes a set that fits");
}

std::string simplified(const Description& set, const Description& result, std::size_t most,
                       std::string_view operation = law::simplify_outward) {
  return flaw_in_simplification(oracle::Set::of(set), oracle::Set::of(result).rows(),
                                {operation, {}, MostRows{most}})
      .value_or("");
}

Rows box(const mpz_class& twice_the_width, const mpz_class& height) {
  return {{2, 0, twice_the_width}, {0, 1, height}, {-1, 0, 0}, {0, -1, 0}};
}

const Generators pentagon{{{0, 0}, {4, 0}, {4, 2}, {2, 4}, {0, 4}}, {}};

TEST(Checks, HoldASimplificationToItsBoundOnTheArea) {
  const std::string too_far = "is too far off in its area";
  // The area is 14, and 4 rows allow a factor of 4.
  EXPECT_EQ(simplified(pentagon, box(28, 4), 4), "");
  EXPECT_EQ(simplified(pentagon, box(29, 4), 4), too_far);
  EXPECT_EQ(simplified(pentagon, box(7, 1), 4, law::simplify_inward), "");
  EXPECT_EQ(simplified(pentagon, box(6, 1), 4, law::simplify_inward), too_far);
  EXPECT_EQ(simplified(pentagon, Rows{{1, 1, 14}, {-1, 0, 0}, {0, -1, 0}}, 3), too_far);
  EXPECT_EQ(simplified(pentagon, Rows{{-1, 0, 0}, {0, -1, 0}}, 2), "");
}

TEST(Checks, HoldASimplificationToItsBoundOnTheBits) {
  // 6 bits for the rows, 24 to spare, 8 for the thinness and 8 for the place.
  constexpr unsigned most_bits = 46;
  for (const int slope : {0, 1}) {
    Generators sliver{{{100, 0},
                       {164, 0},
                       {164, mpq_class(1, 4)},
                       {132, mpq_class(3, 8)},
                       {100, mpq_class(1, 4)}},
                      {}};
    for (auto& [x, y] : sliver.points) y += slope * x;
    const auto with_bits = [&](unsigned bits) {
      constexpr unsigned bits_of_100 = 7;
      const mpz_class scale = mpz_class(1) << (bits - bits_of_100);
      return simplified(
          sliver,
          Rows{{-scale, 0, 1 - 100 * scale}, {1, 0, 164}, {slope, -1, 0}, {-2 * slope, 2, 1}}, 4);
    };
    EXPECT_EQ(with_bits(most_bits), "");
    EXPECT_EQ(with_bits(most_bits + 1), "has too wide a row");
  }
  const mpz_class word = mpz_class(1) << 62;
  EXPECT_EQ(simplified(Rows{{1, 0, word - 1}}, Rows{{1, 0, word}}, 1), "changes a set that fits");
  EXPECT_EQ(simplified(Rows{{1, 0, word}}, Rows{{1, 0, word + 1}}, 1), "");
}

TEST(Checks, WantASimplificationToKeepItsRaysAndAPointWhereItsRowsAllow) {
  const Rows open{{-1, 0, 0}, {0, -1, 0}, {-1, -1, -1}};
  const Generators none;
  EXPECT_EQ(simplified(pentagon, none, 2, law::simplify_inward), "");
  EXPECT_EQ(simplified(pentagon, none, 3, law::simplify_inward), "is empty");
  EXPECT_EQ(simplified(open, none, 1, law::simplify_inward), "");
  EXPECT_EQ(simplified(open, none, 2, law::simplify_inward), "is empty");
  EXPECT_EQ(simplified(pentagon, open, 3), "loses a point");
  EXPECT_EQ(simplified(pentagon, Rows{{-1, 0, 0}}, 3), "has other rays");
  EXPECT_EQ(simplified(open, Rows{{-1, 0, 0}}, 1), "");
  EXPECT_EQ(simplified(open, Rows{{-1, 0, 0}}, 2), "has other rays");
  EXPECT_EQ(simplified(open, Rows{{-1, 0, -1}, {1, -1, 0}}, 2, law::simplify_inward),
            "has other rays");
}

Failure failure(const std::string& property, const Library& library, const Input& input) {
  Observed observed;
  Request request{input.operands};
  expand_seed(request, input.seed, {property});
  return library_check({property}, {Engine::fast}, library)(request, observed).value_or(Failure{});
}

const Input two_half_planes{{Rows{{1, 0, 0}}, Rows{{1, 0, 1}}}, 0};

TEST(Checks, SayWhichValueIsWrong) {
  Library library = Library::real();
  library.build = [](const auto&) { return Polyhedron{{1, 0, 0}}; };
  EXPECT_THAT(failure("canonical-form", library, two_half_planes).cause(),
              StartsWith("operand 2 "));
  library.build = [](const auto&) { return Polyhedron{{1, 0, 1}}; };
  EXPECT_THAT(failure("canonical-form", library, two_half_planes).cause(),
              StartsWith("operand 1 "));

  library = Library::real();
  library.hash = [](Set p) { return std::hash<const void*>()(&p); };
  EXPECT_THAT(failure("equality", library, {{Rows{}}, 0}).cause(), HasSubstr("hashes differ"));

  library = Library::real();
  std::string call;
  library.from_doubles = [&](double a, double b, double c) {
    call = fmt::format("from_doubles({}, {}, {})", a, b, c);
    return hull2d::Inequality{9, 9, 9};
  };
  const std::string cause = failure("exact-doubles", library, two_half_planes).cause();
  EXPECT_EQ(cause, call + " is wrong");

  library = Library::real();
  library.incidence = [](Set) { return hull2d::Incidence{}; };
  EXPECT_THAT(
      failure("chain", library, two_half_planes).cause(),
      testing::AllOf(StartsWith("in v92 = incidence(v80), "), HasSubstr("; v80 is {x <= 0}")));
}

TEST(Checks, PassTheLibraryOnArgumentsThatNoSeedDraws) {
  const Step onto_a_line{law::image, {0}, Affine{.xy = 1, .yx = 1}};
  for (const auto& [property, steps] : std::vector<std::pair<std::string, Steps>>{
           {"affine-maps", {onto_a_line, {law::hull, {0, 1}}}},
           {"exact-doubles", {{law::given, {}, PlainNumbers{mpq_class(1, 3), 1, 1}}}},
           {"chain", {{law::is_empty, {0}}}}}) {
    Request request{two_half_planes.operands};
    request.arguments[property] = steps;
    Observed observed;
    EXPECT_FALSE(library_check({property}, {Engine::fast})(request, observed)) << property;
  }
}

TEST(Checks, SeeEachPartOfWrongBounds) {
  for (const hull2d::Bounds& wrong : std::vector<hull2d::Bounds>{
           {.low = 1, .high = 2, .is_empty = true}, {.low = 0, .high = 2}, {.low = 1, .high = 3}}) {
    Library library = Library::real();
    library.bounds = [&](Set, hull2d::Axis) { return wrong; };
    EXPECT_EQ(failure("projections", library, {{Generators{{{1, 1}, {2, 2}}, {}}}, 0}).name(),
              "projections");
  }
}

TEST(Checks, KnowHowManySetsEachStepOfALawTakes) {
  for (const auto& [name, sets] : {std::pair{law::round, 1},
                                   {law::simplify_outward, 1},
                                   {law::simplify_inward, 1},
                                   {law::convex_union, 2},
                                   {law::incidence, 1},
                                   {law::given, 0},
                                   {law::compose, 2}})
    EXPECT_EQ(std::ranges::find(vocabulary().of_laws, name, &Signature::name)->sets, sets) << name;
}

TEST(Checks, AllowTheLibraryNoTolerance) {
  Library library = Library::real();
  library.hull = [](Set, Set, Engine) { return Polyhedron{{1000, 0, 999}}; };
  EXPECT_EQ(failure("containment", library, two_half_planes).name(), "containment");
}

TEST(Checks, SeeEveryPreimageThatIsCutShort) {
  for (const hull2d::Inequality& cut : {hull2d::Inequality{1, 0, 0}, {0, 1, 0}}) {
    Library library = Library::real();
    library.preimage = [&](Set, const hull2d::AffineMap&) { return Polyhedron{cut}; };
    for (std::uint64_t seed = 0; seed < 300; ++seed)
      ASSERT_EQ(failure("preimage", library, {{Rows{}}, seed}).name(), "preimage") << seed;
  }
}

TEST(Checks, TakeOnlyAPointInTheGapAsTheWitnessOfAUnion) {
  const Input apart{{Rows{{1, 0, 1}, {-1, 0, 0}}, Rows{{-1, 0, -3}}}, 0};
  for (int x = -1; x <= 3; ++x) {
    Library library = Library::real();
    library.is_union_convex = [&](Set, Set, hull2d::Point* witness) {
      if (witness != nullptr) *witness = {x, 0};
      return false;
    };
    EXPECT_EQ(failure("convex-union", library, apart).name(), x == 2 ? "" : "convex-union");
  }
}

TEST(Checks, CallThePointSpareThatIsNoVertex) {
  const Points points{{1, 0}, {0, 0}, {2, 0}};
  EXPECT_THAT(spare_points(points, oracle::Set(Generators{points, {}})), testing::ElementsAre(0));
}

TEST(Checks, TellWhichPropertiesApplied) {
  const auto judged_of = [](const std::string& property, const Operands& operands) {
    Observed observed;
    EXPECT_FALSE(library_check({property}, {Engine::fast})(Request{operands}, observed));
    return observed.judged;
  };
  EXPECT_THAT(judged_of("containment", two_half_planes.operands), ElementsAre("containment"));
  EXPECT_THAT(judged_of("idempotence", two_half_planes.operands), ElementsAre("idempotence"));
  EXPECT_THAT(judged_of("ring", two_half_planes.operands), ElementsAre());
  EXPECT_THAT(judged_of("proof-cases", {Rows{}, Rows{}, Rows{}}), ElementsAre());
  const Request one_point{{Generators{{{1, 2}}, {}}}};
  const Truth truth(one_point);
  Observed of_ring;
  EXPECT_FALSE(judged(set_properties[0], Claim(truth.target(), Ring{{{1, 2}}}), of_ring));
  EXPECT_THAT(of_ring.judged, ElementsAre("ring"));
}

}  // namespace
}  // namespace hullcheck
