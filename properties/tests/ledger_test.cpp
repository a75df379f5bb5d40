// The counts of a run, and what an excuse can hide.
#include <gmock/gmock.h>
#include <hullcheck/gate.h>
#include <unistd.h>

#include <filesystem>

#include "families/random.h"
#include "judge/sets.h"
#include "subjects/examinee.h"

namespace hullcheck {
namespace {

/// Our hull, but on some lists. Which, and what it does there, follows from `salts`.
struct FaultyHull {
  std::vector<std::uint64_t> salts;

  Answer operator()(const Points& points) const {
    Ring ring{oracle::Set(Generators{points, {}}).vertices()};
    std::uint64_t sum = points.size();
    for (const Point& point : points) sum += mpz_get_ui(point.x.get_num_mpz_t());
    for (const std::uint64_t salt : salts) {
      Random random(sum ^ salt);
      if (!random.one_in(6) || ring.points.empty()) continue;
      const std::size_t fault = random.below(5);
      if (fault == 0) return Unsupported{"by chance"};
      if (fault == 1) ring.points.pop_back();
      if (fault == 2) ring.points.front().x += random.between(1, 1000);
      if (fault == 3) ring.points.insert(ring.points.begin(), ring.points.front());
      if (fault == 4) std::ranges::reverse(ring.points);
    }
    return ring;
  }
};

enum class Answered : std::uint8_t { rightly, wrongly, not_at_all };

Answered how(const FaultyHull& hull, const Request& request, const Terms& terms) {
  const Answer answer = hull(all_points(request.operands));
  if (std::holds_alternative<Unsupported>(answer)) return Answered::not_at_all;

  return judge(request.operands, answer, terms).empty() ? Answered::rightly : Answered::wrongly;
}

class RandomFaults : public testing::TestWithParam<std::uint64_t> {};

TEST_P(RandomFaults, HaveCountsThatAddUpAndNoExcuseWhereTheOldHullWasRight) {
  Random random(GetParam());
  const FaultyHull old_hull{{random.word()}};
  const FaultyHull new_hull{{random.word(), old_hull.salts[0]}};
  GateOptions options{
      .promise = Promise::of_points(Numbers::integer, {.max_points = 4 + random.below(6)}),
      .terms = {.absolute_tolerance = random.pick({0, 0, 10}),
                .allow = {.repeats = random.one_in(2)},
                .orientation =
                    random.pick<std::optional<Orientation>>({{}, Orientation::counter_clockwise})},
      .seed = random.word(),
      .cases = 100 + random.below(100),
      .no_corpus = true,
      .jobs = 1 + random.below(3),
      .keep_going = true,
      .max_declined = 1,
      .max_known = 1};

  Counts expected;
  std::uint64_t regressions = 0;
  const Drawing drawing = family_of(options.promise)->operands(*options.seed);
  for (std::uint64_t i = 0; i < options.cases; ++i) {
    const Request request = drawing(i).request;
    const Answered now = how(new_hull, request, options.terms);
    ++(now == Answered::rightly   ? expected.right
       : now == Answered::wrongly ? expected.failed
                                  : expected.declined);
    if (now == Answered::wrongly && how(old_hull, request, options.terms) != Answered::wrongly)
      ++regressions;
  }
  ASSERT_GT(regressions, 0U);

  const std::filesystem::path folder =
      std::filesystem::path(testing::TempDir()) / ("snapshot-" + std::to_string(getpid()));
  const bool has_a_baseline = GetParam() % 2 == 0;
  if (has_a_baseline) {
    options.baseline = old_hull;
  } else {
    GateOptions saving = options;
    saving.save = options.known = folder;
    gate(old_hull, saving);
    // The reduced cases would be counted beside the drawn ones.
    for (const auto& file : std::filesystem::directory_iterator(folder)) {
      if (file.path().extension() == ".json") std::filesystem::remove(file);
    }
  }
  const GateResult result = gate(new_hull, options);
  EXPECT_FALSE(result.ok);
  EXPECT_EQ(result.counts.right, expected.right);
  EXPECT_EQ(result.counts.declined, expected.declined);
  EXPECT_EQ(result.counts.sent(), options.cases);
  EXPECT_GE(result.counts.failed, regressions);
  EXPECT_GT(result.counts.known, 0U);

  testing::internal::CaptureStdout();
  EXPECT_TRUE(gate(old_hull, options).ok);
  EXPECT_THAT(testing::internal::GetCapturedStdout(),
              testing::ContainsRegex("0 failed, [1-9][0-9]* known"));
  std::filesystem::remove_all(folder);
}

INSTANTIATE_TEST_SUITE_P(EachSeed, RandomFaults, testing::Range<std::uint64_t>(0, 8));

}  // namespace
}  // namespace hullcheck
