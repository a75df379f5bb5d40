// The steering of a campaign on a candidate, without libFuzzer and without a clock.
#include <gtest/gtest.h>

#include "candidates/messages.h"
#include "candidates/summits.h"
#include "families/promises.h"
#include "operations/posing.h"
#include "real_data/float_moves.h"
#include "real_data/misleading.h"

namespace hullfuzz {
namespace {

using namespace hullcheck;

TEST(Mutation, StaysWithinEachPromiseAndItsInputsReadBack) {
  for (const Promise& promise :
       {Promise{}, Promise::of_points(Numbers::floats, {.min_thickness = 0.1}),
        Promise::of_points(Numbers::integer),
        Promise::of_polygons(Numbers::doubles, {.operations = {"iou"}}),
        Promise{.numbers = Numbers::doubles, .unit_normals = true},
        Promise{.send = Send::points, .operations = {"contains", "sum"}, .depth = 2},
        Promise{.operations = {"widen"}, .shape = Template::octagon}}) {
    const Examinee subject({.who = Candidate{shell_command("true")}, .promise = promise});
    const NumberedRequest drawn = subject.drawn(1);
    Random random(1);
    std::set<std::string> inputs;
    for (std::uint64_t i = 0; i < 200; ++i) {
      const Aim aim = i % 10 != 0   ? Aim::any
                      : i % 30 == 0 ? Aim::errors_that_add_up
                                    : Aim::misjudged_turns;
      std::optional<Request> request = subject.mutated({drawn(i % 19)}, aim, random);
      if (!request) continue;
      const std::string input = *inputs.insert(input_of(*request, subject)).first;
      // Fitting may choose new scales, and must find nothing to change.
      Request fitted = *request;
      EXPECT_TRUE(fit_to(promise, fitted)) << input;
      EXPECT_EQ(subject.line_of(fitted), subject.line_of(*request));
      EXPECT_EQ(request_of(input, subject).value_or(Request{}).operands, request->operands)
          << input;
    }
    EXPECT_GT(inputs.size(), 60U);
  }
}

template <class Number>
int turn(const Corner& corner) {
  const auto& [p, q, r] = corner;
  const auto minus = [](double a, double b) -> Number { return Number(a) - Number(b); };
  const Number left = minus(q[0], p[0]) * minus(r[1], p[1]);
  const Number right = minus(q[1], p[1]) * minus(r[0], p[0]);
  return int{left > right} - int{left < right};
}

/// The worst misjudgement at the start of 300 lines, in units of the last digit of 1.
template <class Number>
double worst_of_many_lines(Numbers numbers) {
  Random random(1);
  Corner worst{};
  for (int i = 0; i < 300; ++i) {
    const Cloud line = misleading_line(numbers, random);
    const Corner first{line[0], line[1], line[2]};
    if (misjudgement(first, numbers) > misjudgement(worst, numbers)) worst = first;
  }
  EXPECT_NE(turn<Number>(worst), 0);
  EXPECT_NE(turn<mpq_class>(worst), turn<Number>(worst));
  return misjudgement(worst, numbers) / std::numeric_limits<Number>::epsilon();
}

TEST(MisleadingLines, DefeatAFilterWithTwoThirdsOfTheSafeBound) {
  constexpr double safe_bound = 1.5;
  for (const double worst : {worst_of_many_lines<double>(Numbers::doubles),
                             worst_of_many_lines<float>(Numbers::floats)}) {
    EXPECT_GT(worst, safe_bound * 2 / 3);
    EXPECT_LT(worst, safe_bound);
  }
  EXPECT_EQ(misjudgement({{{0, 0}, {1, 0}, {0, 1}}}, Numbers::doubles), 0);
}

TEST(ErrorsThatAddUp, AreSoughtWithShortStepsOnACurveJustDeeperThanTheTolerance) {
  constexpr double tolerance = 1e-9;
  Random random(1);
  for (int i = 0; i < 20; ++i) {
    Cloud cloud{{0, 0}, {3, 0}};
    move_points(cloud, Aim::errors_that_add_up, Focus{{0, 0}, tolerance}, Numbers::doubles, {},
                random);
    double depth = 0;
    for (std::size_t j = 1; j < cloud.size(); ++j) {
      EXPECT_LT(std::fabs(cloud[j][1] - cloud[j - 1][1]), tolerance);
      depth = std::max(depth, cloud[j][1]);
    }
    EXPECT_GT(depth, tolerance);
    EXPECT_LT(depth, 10 * tolerance);
  }
}

TEST(Summits, DriveAnErrorUpUntilItIsBeyondTheTolerance) {
  const Examinee subject(
      {.who = Candidate{shell_command("true")}, .promise = Promise::of_points(Numbers::doubles)});
  const Terms terms{.relative_tolerance = mpq_class(1, 1000)};
  // The hull forgets its last point, which at first is outside by only the last digit.
  const auto errors_of = [&](const Request& request) {
    Points points = std::get<Generators>(request.operands[0]).points;
    if (points.size() > 1) points.pop_back();
    const Truth truth(request);
    Signs signs(request, terms);
    signs.observer().sees_claim(truth, {truth.target(terms), Generators{points, {}}});
    return signs.errors();
  };
  const Request start{{Generators{{{0, 0}, {1, 0}, {0, 1}, {0.5, std::nextafter(0.5, 1)}}, {}}}};
  Summits summits;
  summits.offer(start, errors_of(start));
  Random random(1);
  double highest = -HUGE_VAL;
  for (int step = 0; step < 1000; ++step) {
    const Request request =
        subject.mutated(summits.choose(random), Aim::any, random).value_or(start);
    Errors errors = errors_of(request);
    errors.at(static_cast<std::size_t>(Error::dent)).reset();
    summits.offer(request, errors);
    const double level = errors[0].value_or(Miss{-HUGE_VAL, {}}).level;
    if (level <= 0) highest = std::max(highest, level);
  }
  EXPECT_LT(errors_of(start)[0].value_or(Miss{}).level, -40);
  EXPECT_GT(highest, -1);
}

}  // namespace
}  // namespace hullfuzz
