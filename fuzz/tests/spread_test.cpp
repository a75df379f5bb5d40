// The gate and `exhaust` over ssh.
#include "sshd.h"

namespace hullfuzz {
namespace {

using Spread = WithSshd;
using testing::HasSubstr;

TEST_F(Spread, ShardsRunHereAndThereAndAddUp) {
  output(
      "echo 1/: >>hosts\n"
      "hullfuzz spread --hosts hosts --state state --parts 5 exhaust -- --bound 1 --max-rows 1");
  EXPECT_EQ(report()["pairs"], 26 * 26);
  EXPECT_THAT(get("state/work/joblog"), testing::AllOf(HasSubstr("127.0.0.1"), HasSubstr("\t:\t")));
  EXPECT_EQ(output("find remote -name 'hull2d-*'"), "");
}

TEST_F(Spread, ACampaignOnACandidateRunsThereAndItsFindingComesBack) {
  const std::string campaign =
      R"(hullcheck fuzz --hosts hosts --state state --seconds 6 --points double \
      --max-points 40 --candidate "$BIN/cramped_hull )";
  output(campaign + "99\"");
  EXPECT_GT(report()["targets"][0]["corpus"], 10);
  EXPECT_EQ(run(campaign + "4\"").status, 1);
  EXPECT_EQ(report()["findings"].at(0)["property"], "containment");
  EXPECT_THAT(get("state/work/joblog"), HasSubstr("127.0.0.1"));
}

TEST_F(Spread, AFailureOnAnotherHostComesBack) {
  EXPECT_EQ(
      run("hullfuzz spread --hosts hosts --state state --seed 5 gate -- --candidate true").status,
      1);
  EXPECT_EQ(report()["parts"][1]["seed"], 6);
  EXPECT_EQ(report()["failures"][0]["property"], "crash");
  EXPECT_THAT(output("ls state/parts/*/crash-*.json"), HasSubstr("gate-"));
}

TEST_F(Spread, AWorkerThatIsKilledIsNoPass) {
  // The candidate's parents are its keeper, a worker, and the hullcheck that the job started.
  put("killer", R"(p=$PPID; while grep -q hullcheck /proc/$p/comm; do
                     last=$p; p=$(cut -d' ' -f4 /proc/$p/stat); done; kill -KILL $last)");
  EXPECT_EQ(
      run(R"(hullfuzz spread --hosts hosts --state state gate -- --candidate ". $PWD/killer")")
          .status,
      1);
  EXPECT_THAT(report()["lost"].at(0), HasSubstr("did not finish"));
}

TEST_F(Spread, TwentyFourJobsAtOnceAllLogIn) {
  output(
      "sed -i 's|^2/|24/|' hosts; hullfuzz spread --hosts hosts --state state gate -- --cases 1 "
      "--no-corpus");
  EXPECT_EQ(report()["cases"], 24);
  EXPECT_EQ(report()["left_out"]["corpus"], "all");
  EXPECT_THAT(get("sshd.log"), testing::Not(HasSubstr("MaxStartups")));
}

TEST_F(Spread, ACandidateAndACorpusMayHaveRelativePaths) {
  put("my/hull", "exec " HULL2D_BIN_DIR "/hull2d batch");
  put("my/case.json", R"({"operands": [{"points": [[0, 0]]}]})");
  output(
      "echo 1/: >>hosts; hullfuzz spread --hosts hosts --state state gate -- --cases 5 --no-corpus "
      "--corpus=my --candidate 'sh my/hull'");
  EXPECT_EQ(report()["cases"], 15);
  EXPECT_EQ(report()["parts"][0]["corpus_cases"], 1);
}

TEST_F(Spread, TouchesOnlyAFolderThatIsEmptyOrItsOwn) {
  put("theirs/report.json", "theirs");
  EXPECT_EQ(run("hullfuzz spread --state theirs gate -- --cases 1").status, 2);
  EXPECT_EQ(output("ls -A theirs; cat theirs/report.json"), "report.json\ntheirs");
  output(
      "mkdir state; for i in 1 2; do hullfuzz spread --state state gate -- --cases 1 --no-corpus; "
      "done");
}

TEST_F(Spread, AHostThatIsDownIsNoPassThoughOthersDoItsWork) {
  stop_sshd();
  EXPECT_EQ(run("echo : >>hosts; hullfuzz spread --hosts hosts --state state --parts 2 gate -- "
                "--cases 10")
                .status,
            1);
  EXPECT_EQ(report()["cases"], 20);
  EXPECT_THAT(report()["lost"].at(0), HasSubstr("127.0.0.1"));
}

}  // namespace
}  // namespace hullfuzz
