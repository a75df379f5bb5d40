// The gate on whole domains: our own library, and that with one fault for each operation.
#include <gmock/gmock.h>
#include <hull2d/hull2d.h>
#include <hullcheck/gate.h>

#include "judge/templates.h"
#include "laws/convert.h"

namespace hullcheck {
namespace {

using hull2d::Polyhedron;
using Ours = Domain<Polyhedron>;

Rows rows_in(const Polyhedron& set) { return to_oracle(set.inequalities()); }
Polyhedron set_with(const Rows& rows) { return Polyhedron(to_library(rows)); }
bool has_nothing(const Polyhedron& set) { return set.kind() == hull2d::Kind::empty; }

hull2d::AffineMap affine(const Map& map) {
  return {{map[0][0], map[0][1], map[0][2]}, {map[1][0], map[1][1], map[1][2]}};
}

Polyhedron without_rays(const Polyhedron& set) {
  return Polyhedron(hull2d::Generators{set.generators().points, {}});
}

Maximum greatest(const Polyhedron& set, const Ray& objective) {
  const hull2d::Maximum best = maximize(set, objective.x, objective.y);
  if (best.status == hull2d::Maximum::Status::attained)
    return {Maximum::Status::attained, best.value, to_oracle(best.point)};
  return {has_nothing(set) ? Maximum::Status::empty : Maximum::Status::unbounded};
}

Ours ours() {
  using P = const Polyhedron&;
  return {.from_rows = set_with,
          .answer = rows_in,
          .hull = [](P p, P q) { return hull(p, q); },
          .intersect = [](P p, P q) { return intersect(p, q); },
          .sum = [](P p, P q) { return minkowski_sum(p, q); },
          .convert = [](P p) { return p; },
          .image = [](P p, const Map& map) { return image(p, affine(map)); },
          .preimage = [](P p, const Map& map) { return preimage(p, affine(map)); },
          .widen = [](P p, P q) { return widen(p, q); },
          .includes = [](P p, P q) { return includes(p, q); },
          .equal = [](P p, P q) { return p == q; },
          .is_empty = has_nothing,
          .contains =
              [](P p, const Point& at) {
                return contains(p, {at.x, at.y});
              },
          .maximize = greatest};
}

GateResult gate_on(const Ours& domain, Promise promise, std::uint64_t cases = 3000) {
  return gate(domain, {.promise = std::move(promise),
                       .seed = 1,
                       .cases = cases,
                       .no_corpus = true,
                       .jobs = 1,
                       .look_on = 0});
}

TEST(Domains, OursPassesEachOperationAtAnyDepth) {
  const GateResult result = gate_on(ours(), {.depth = 3}, 1200);
  EXPECT_TRUE(result.ok) << result.text;
}

struct Fault {
  const char* name;
  const char* operation;
  const char* property;
  std::size_t most_rows;  ///< In all operands of the reduced case.
  void (*plant)(Ours&);
};

// clang-format off
using P = const Polyhedron&;
const std::vector<Fault> domain_faults{
  {"TouchingIsEmpty", "intersect", "containment", 4, [](Ours& d) { d.intersect = [](P p, P q) { const Polyhedron r = intersect(p, q); return r.kind() == hull2d::Kind::point && p != r && q != r ? Polyhedron::empty() : r; }; }},
  {"ApartGivesTheFirst", "intersect", "minimality", 2, [](Ours& d) { d.intersect = [](P p, P q) { return has_nothing(intersect(p, q)) && !has_nothing(q) ? p : intersect(p, q); }; }},
  {"SumForgetsRaysOfTheSecond", "sum", "containment", 4, [](Ours& d) { d.sum = [](P p, P q) { return minkowski_sum(p, without_rays(q)); }; }},
  {"ConversionKeepsARowTwice", "convert", "non-redundancy", 4, [](Ours& d) { d.answer = [](P p) { Rows rows = rows_in(p); if (p.kind() == hull2d::Kind::segment) rows.push_back(rows[0]); return rows; }; }},
  {"SingularImageIsThePlane", "image", "minimality", 0, [](Ours& d) { d.image = [](P p, const Map& m) { return m[0][0] * m[1][1] == m[0][1] * m[1][0] ? set_with({}) : image(p, affine(m)); }; }},
  {"PreimageIgnoresTheOffset", "preimage", "", 1, [](Ours& d) { d.preimage = [](P p, Map m) { m[1][2] = 0; return preimage(p, affine(m)); }; }},
  {"WideningIsTheHull", "widen", "termination", 2, [](Ours& d) { d.widen = d.hull; }},
  {"WideningTakesNewSlopes", "widen", "termination", 7, [](Ours& d) { d.widen = [](P p, P q) {
     Rows rows = rows_in(widen(p, q));
     for (const Row& r : rows_in(q)) { if (std::ranges::none_of(rows_in(p), [&](const Row& s) { return has_normal(s, {r.a, r.b}); })) rows.push_back(r); }
     return set_with(rows); }; }},
  {"WideningKeepsTheFirst", "widen", "containment", 1, [](Ours& d) { d.widen = [](P p, P /*q*/) { return p; }; }},
  {"InclusionIgnoresRays", "includes", "inclusion", 1, [](Ours& d) { d.includes = [](P p, P q) { return includes(p, without_rays(q)); }; }},
  {"EqualityGoesOneWay", "equal", "equality", 1, [](Ours& d) { d.equal = d.includes; }},
  {"EmptinessSeesOnlyPairs", "is-empty", "emptiness", 3, [](Ours& d) { d.from_rows = [](const Rows& rows) {
     for (const Row& r : rows) { for (const Row& s : rows) { if (has_nothing(set_with({r, s}))) return Polyhedron::empty(); } }
     return has_nothing(set_with(rows)) ? set_with({}) : set_with(rows); }; }},
  {"VerticesAreOutside", "contains", "membership", 2, [](Ours& d) { d.contains = [](P p, const Point& at) { return contains(p, {at.x, at.y}) && std::ranges::count_if(rows_in(p), [&](const Row& r) { return r.a * at.x + r.b * at.y == r.c; }) < 2; }; }},
  {"MembershipIsInDoubles", "contains", "membership", 1, [](Ours& d) { d.contains = [](P p, const Point& at) { return contains(p, {mpq_class(at.x.get_d()), mpq_class(at.y.get_d())}); }; }},
  {"ALevelRayIsUnbounded", "maximize", "maximization", 1, [](Ours& d) { d.maximize = [](P p, const Ray& o) {
     for (const Ray& ray : to_oracle(p.generators()).rays) { if (o != Ray{} && ray.x * o.x + ray.y * o.y == 0) return Maximum{Maximum::Status::unbounded}; }
     return greatest(p, o); }; }},
  {"TheMaximiserIsTheOrigin", "maximize", "maximization", 1, [](Ours& d) { d.maximize = [](P p, const Ray& o) { Maximum best = greatest(p, o); best.point = Point{}; return best; }; }},
};
// clang-format on

class FaultyDomain : public testing::TestWithParam<std::size_t> {};

TEST_P(FaultyDomain, IsCaughtAndReduced) {
  const Fault& fault = domain_faults[GetParam()];
  Ours domain = ours();
  fault.plant(domain);
  const GateResult result = gate_on(domain, {.operations = {fault.operation}});
  ASSERT_EQ(result.failures.size(), 1U) << result.text;
  EXPECT_THAT(result.failures[0].violation.property, testing::StartsWith(fault.property));
  std::size_t rows = 0;
  for (const Description& operand : result.failures[0].input.operands)
    rows += written_size(operand);
  EXPECT_LE(rows, fault.most_rows) << result.text;
  EXPECT_THAT(result.report,
              testing::HasSubstr(R"("operation": ")" + std::string(fault.operation)));
}

INSTANTIATE_TEST_SUITE_P(Each, FaultyDomain, testing::Range<std::size_t>(0, domain_faults.size()),
                         [](const auto& one) { return domain_faults[one.param].name; });

TEST(Domains, AStaleCacheShowsOnlyInANestedRequestWhichIsReducedToTwoSteps) {
  struct Cached {
    Polyhedron set;
    bool is_empty;
  };
  const Domain<Cached> domain{
      .from_rows =
          [](const Rows& rows) {
            return Cached{set_with(rows), has_nothing(set_with(rows))};
          },
      .answer = [](const Cached& p) { return rows_in(p.set); },
      .intersect =
          [](const Cached& p, const Cached& q) {
            return Cached{intersect(p.set, q.set), p.is_empty || q.is_empty};
          },
      .is_empty = [](const Cached& p) { return p.is_empty; }};
  EXPECT_TRUE(gate(domain, {.seed = 1, .cases = 400}).ok);
  EXPECT_THAT(gate(domain, {.promise = {.depth = 3}, .seed = 1, .cases = 400}).text,
              testing::HasSubstr("asked      is-empty(intersect(operand 1, operand 2))\n"));
}

TEST(Domains, AWideningMayStopAtThresholds) {
  Ours domain = ours();
  domain.widen = [](P p, P q) {
    std::vector<hull2d::Inequality> thresholds;
    for (int bound = 1; bound < 1000; bound *= 2) thresholds.push_back({1, 0, bound});
    return widen(p, q, thresholds);
  };
  const GateResult result = gate_on(domain, {.operations = {"widen"}}, 300);
  EXPECT_TRUE(result.ok) << result.text;
}

TEST(Domains, EachAnswerOfAChainIsJudged) {
  Ours domain = ours();
  domain.widen = [](P p, P q) {
    const Rows rows = rows_in(q);
    return rows.size() == 1 && rows[0].c > 150 ? p : q;
  };
  const GateResult result =
      gate(domain, {.promise = {.kinds = {Kind::half_plane}, .operations = {"widen"}},
                    .seed = 1,
                    .no_corpus = true,
                    .look_on = 0});
  EXPECT_THAT(result.text,
              testing::AllOf(testing::HasSubstr("FAILED containment"),
                             testing::ContainsRegex("operand 2 [^\n]*<= 1[5-9][0-9]\n")));
}

TEST(Domains, TerminationIsCheckedWithinANarrowPromiseOrThereIsNoVerdict) {
  Ours endless = ours();
  endless.widen = endless.hull;
  for (const Promise& promise :
       {Promise{.max_bits = 6, .operations = {"widen"}},
        Promise{.max_bits = 6, .kinds = {Kind::polygon}, .operations = {"widen"}}}) {
    EXPECT_TRUE(gate_on(ours(), promise, 100).ok);
    EXPECT_THAT(gate_on(endless, promise, 100).text, testing::HasSubstr("FAILED termination"));
  }
  const Promise tiny{.max_bits = 3, .operations = {"widen"}};
  EXPECT_TRUE(gate_on(ours(), tiny, 100).ok);
  EXPECT_THAT([&] { gate_on(endless, tiny, 20); },
              testing::ThrowsMessage<std::invalid_argument>(
                  testing::HasSubstr("termination cannot be decided")));
}

TEST(Domains, AnOperationThatIsNotGivenLeavesNoVerdict) {
  Ours domain = ours();
  domain.sum = nullptr;
  EXPECT_THAT(
      [&] {
        gate_on(domain, {.operations = {"hull", "sum", "equal"}}, 90);
      },
      testing::ThrowsMessage<std::invalid_argument>(
          testing::HasSubstr("each request for sum is declined")));
}

}  // namespace
}  // namespace hullcheck
