// The gate and the sweep over ssh.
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
