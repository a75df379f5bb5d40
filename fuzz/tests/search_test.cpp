// The steering of a campaign on a candidate, without libFuzzer and without a clock.
#include <gtest/gtest.h>

#include "candidates/messages.h"
#include "candidates/summits.h"
#include "cases/promises.h"

namespace hullfuzz {
namespace {

using namespace hullcheck;

TEST(Mutation, StaysWithinEachPromiseAndItsInputsReadBack) {
  for (const Promise& promise :
       {Promise{}, Promise::of_points(Numbers::floats, {.min_thickness = 0.1}),
        Promise::of_points(Numbers::integer),
        Promise{.numbers = Numbers::doubles, .unit_normals = true},
        Promise{.send = Send::points, .operations = {"contains", "sum"}, .depth = 2},
        Promise{.operations = {"widen"}, .shape = Template::octagon}}) {
    const Subject subject{.candidate = shell_command("true"), .promise = promise};
    const Schedule schedule(1, promise);
    Random random(1);
    std::set<std::string> inputs;
    for (std::uint64_t i = 0; i < 200; ++i) {
      std::optional<Request> request =
          mutated({request_for(subject, schedule.at(i % 20))}, promise, random);
      if (!request) continue;
      const std::string input = *inputs.insert(input_of(*request, subject)).first;
      EXPECT_TRUE(fit_to(promise, *request)) << input;
      EXPECT_EQ(request_of(input, subject).value_or(Request{}).operands, request->operands)
          << input;
    }
    EXPECT_GT(inputs.size(), 60U);
  }
}

TEST(Summits, DriveAnErrorUpUntilItIsBeyondTheTolerance) {
  const Promise promise = Promise::of_points(Numbers::doubles);
  const Terms terms{.relative_tolerance = mpq_class(1, 1000)};
  // The hull forgets its last point, which at first is outside by only the last digit.
  const auto errors_of = [&](const Request& request) {
    Points points = std::get<Generators>(request.operands[0]).points;
    if (points.size() > 1) points.pop_back();
    const Truth truth(request);
    Signs signs(truth, terms);
    signs.observer().sees_claim({truth, Generators{points, {}}, terms});
    return signs.errors();
  };
  const Request start{{Generators{{{0, 0}, {1, 0}, {0, 1}, {0.5, std::nextafter(0.5, 1)}}, {}}}};
  Summits summits;
  summits.offer(start, errors_of(start));
  Random random(1);
  double highest = -HUGE_VAL;
  for (int step = 0; step < 1000; ++step) {
    const Request request = mutated(summits.choose(random), promise, random).value_or(start);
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
