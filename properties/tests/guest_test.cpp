// `gate()` in a program that has habits of its own. This one is linked with -ffast-math and OpenMP.
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <hull2d/extreme_points.h>
#include <hullcheck/gate.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>

namespace hullcheck {
namespace {

using Plain = PlainPoints<double>;
using Indices = std::vector<std::size_t>;

Indices right_hull(const Plain& points) { return hull2d::extreme_points(points); }

GateResult brief_gate(const Hull& hull, const Promise& promise = {}) {
  return gate(hull, {.promise = promise, .seed = 1, .cases = 50, .no_corpus = true});
}

TEST(Guest, FastMathHidesNoSubnormalAndIsWhatTheHullRunsUnder) {
  const Promise tiny{.range = Range{5e-324, 1e-310}};
  const GateResult right = brief_gate(right_hull, tiny);
  EXPECT_TRUE(right.ok) << right.text;
  const auto computing = [](const Plain& points) {
    const volatile double one = 1;
    Plain computed;
    for (const auto& [x, y] : points) computed.push_back({x * one, y});
    return right_hull(computed);
  };
  EXPECT_FALSE(brief_gate(computing, tiny).ok);
}

TEST(Guest, WhatIsNoStdExceptionIsACrashAndGoesNoFurther) {
  const GateResult result = brief_gate([](const Plain&) -> Indices { throw 1; });
  EXPECT_THAT(result.text, testing::HasSubstr("throws something that is no std::exception"));
}

TEST(Guest, AFileThatIsOpenStaysTheHullsOwn) {
  const std::array logs{std::tmpfile(), std::tmpfile(), std::tmpfile()};
  const GateResult result = brief_gate([&](const Plain& points) {
    for (std::FILE* const log : logs) dprintf(fileno(log), "call\n");
    return right_hull(points);
  });
  EXPECT_TRUE(result.ok) << result.text;
  for (std::FILE* const log : logs) {
    EXPECT_EQ(lseek(fileno(log), 0, SEEK_END), 50 * 5);
    EXPECT_EQ(std::fclose(log), 0);
  }
}

TEST(Guest, OpenMpWorksBeforeWithinAndAfter) {
  const auto threads = [] {
    int count = 0;
#pragma omp parallel num_threads(2) reduction(+ : count)
    ++count;
    return count;
  };
  EXPECT_EQ(threads(), 2);
  EXPECT_TRUE(brief_gate([&](const Plain& points) {
                return threads() == 2 ? right_hull(points) : Indices();
              }).ok);
  EXPECT_EQ(threads(), 2);
}

TEST(Guest, SignalsAreLeftAsTheyWere) {
  const auto before = std::signal(SIGCHLD, SIG_IGN);
  static_cast<void>(std::signal(SIGPIPE, SIG_DFL));
  EXPECT_TRUE(brief_gate(right_hull).ok);
  EXPECT_FALSE(brief_gate([](const Plain&) { return Indices(); }).ok);
  EXPECT_EQ(std::signal(SIGCHLD, before), SIG_IGN);
  EXPECT_EQ(std::signal(SIGPIPE, SIG_DFL), SIG_DFL);
}

}  // namespace
}  // namespace hullcheck
