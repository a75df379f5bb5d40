// A crash or a hang in the library still tells its input.
#include <gtest/gtest.h>

#include <cstdlib>
#include <fstream>

#include "engine/gate.h"
#include "process/cores.h"
#include "report/findings.h"
#include "subjects/examinee.h"

namespace hullcheck {
namespace {

/// The library, except that `mishap` happens to each pair whose first operand is a segment.
Setup with_mishap(void (*mishap)()) {
  OwnLibrary own;
  own.library.hull = [mishap](const Polyhedron& p, const Polyhedron& q, Engine engine) {
    if (p.kind() == hull2d::Kind::segment) mishap();
    return hull2d::hull(p, q, engine);
  };
  return {.who = own, .properties = {"containment"}};
}

void expect_found(const Setup& setup, const std::string& property) {
  const Examinee subject(setup);
  const NumberedRequests inputs{"test", 500, subject.drawn(1)};
  std::uint64_t first = 0;
  while (oracle::Set::of(inputs.at(first).operands[0]).kind() != Kind::segment) ++first;
  for (const std::size_t jobs : {1U, 3U}) {
    hullcheck::Run run(subject, {.jobs = jobs, .triage = {.reduces = jobs == 1}});
    EXPECT_EQ(run.check(inputs).judged(), first + 1);
    const Finding small = run.finish().findings.at(0);
    EXPECT_EQ(small.failure.name(), property);
    EXPECT_EQ(oracle::Set::of(small.request.operands[0]).kind(), Kind::segment);
    EXPECT_TRUE(jobs > 1 || weight(small.request.operands) == 4) << describe(small);
  }
}

TEST(Jobs, ACrashIsReducedLikeAnyFailure) { expect_found(with_mishap(std::abort), "crash"); }

TEST(Jobs, LeavingWithStatus0IsNoPass) {
  expect_found(with_mishap([] { std::_Exit(0); }), "crash");
}

TEST(Jobs, AHangIsReducedLikeAnyFailure) {
  hullcheck::Setup subject = with_mishap([] {
    for (volatile bool forever = true; forever;) {
    }
  });
  subject.manner.timeout = Seconds(0.5);
  expect_found(subject, "hang");
}

TEST(Jobs, GoOnAfterCrashesIfAskedTo) {
  const Examinee subject(with_mishap(std::abort));
  hullcheck::Run run(subject, {.jobs = 2, .keeps_going = true, .triage = {.reduces = false}});
  EXPECT_EQ(check_gate(run, {}, 1, {200}).cases, 200U);
  EXPECT_EQ(run.finish().findings.at(0).tag, "operand=segment");
}

TEST(Jobs, GetTimeThatGrowsWithTheSquareOfTheSize) {
  const auto time_for = [](std::size_t rows) {
    return allowance(Seconds(5), {Rows(rows), Rows(rows)}).count();
  };
  EXPECT_EQ(time_for(8), 5);
  EXPECT_EQ(time_for(1200), 9 * time_for(400));
}

TEST(Jobs, AreNoMoreThanTheQuotaOfAnyControlGroup) {
  const std::filesystem::path root =
      std::filesystem::path(testing::TempDir()) / ("groups-" + std::to_string(getpid()));
  const auto put = [&](const std::string& file, const std::string& text) {
    std::filesystem::create_directories((root / file).parent_path());
    std::ofstream(root / file) << text;
  };
  put("proc/self/cgroup", "0::/outer/inner\n");
  put("sys/fs/cgroup/outer/inner/cpu.max", "max 100000\n");
  EXPECT_EQ(quota_of_groups(root), std::nullopt);
  put("sys/fs/cgroup/outer/cpu.max", "250000 100000\n");
  EXPECT_EQ(quota_of_groups(root), 3U);
  put("proc/self/cgroup", "4:cpu,cpuacct:/elsewhere\n");
  put("sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "50000\n");
  put("sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000\n");
  EXPECT_EQ(quota_of_groups(root), 1U);
  std::filesystem::remove_all(root);
}

}  // namespace
}  // namespace hullcheck
