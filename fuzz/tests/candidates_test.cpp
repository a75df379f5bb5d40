// Campaigns on a candidate, through the command that a user has.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "shell.h"

namespace hullfuzz {
namespace {

using nlohmann::json;
using testing::HasSubstr;

class CandidateCampaign : public hull2d::test::Shell {
 protected:
  json campaign(const std::string& options, int status) {
    const hull2d::test::Outcome outcome =
        run("hullcheck fuzz --state state --seed 1 --jobs 1 " + options);
    EXPECT_EQ(outcome.status, status) << outcome.out << outcome.err;
    EXPECT_EQ(outcome.out, get("state/summary.md"));
    return json::parse(get("state/report.json"));
  }

  /// A ring of more points than `room` is cut short.
  static std::string with_room(int room, const std::string& limits = "--max-points 40") {
    return "--points double " + limits + " --seconds 2 --candidate 'cramped_hull " +
           std::to_string(room) + "' ";
  }
};

TEST_F(CandidateCampaign, AFindingLooksLikeTheGatesAndStaysOpenUntilItIsJudgedRight) {
  const json finding = campaign(with_room(4) + "--junit junit.xml", 1)["findings"].at(0);
  EXPECT_EQ(finding["property"], "containment");
  EXPECT_EQ(finding["operands"][0]["points"].size(), 5U);
  EXPECT_THAT(run(finding["replay"]).out, HasSubstr(finding["sent"].get<std::string>()));
  EXPECT_THAT(get("junit.xml"), HasSubstr("<failure"));

  const json again = campaign(with_room(4), 1);
  EXPECT_EQ(again["findings"].back()["folder"], finding["folder"]);
  EXPECT_GT(again["failed"], 1);

  for (const std::string excuse : {"--skip containment", "--max-points 3"}) {
    const json open = campaign(with_room(99, excuse), 1);
    EXPECT_EQ(open["mended"], json::array()) << excuse;
    EXPECT_THAT(open["findings"].at(0)["cause"], HasSubstr("it stays open"));
  }

  const json mended = campaign(with_room(99), 0);
  EXPECT_EQ(mended["mended"].size(), again["findings"].size());
  EXPECT_EQ(mended["totals"]["candidate"]["runs"], 5);
  EXPECT_GT(mended["totals"]["candidate"]["coverage"], 10);
}

TEST_F(CandidateCampaign, ABaselineExcusesWhatItGetsWrongToo) {
  EXPECT_GT(campaign(with_room(4) + "--max-known 1 --baseline 'cramped_hull 4'", 0)["known"], 0);
  campaign(with_room(4) + "--baseline 'cramped_hull 5'", 1);
}

TEST_F(CandidateCampaign, ItServesOtherOperationsAndKeepsInputsThatAreOutsideTheirPromise) {
  campaign(with_room(99), 0);
  output("cp -r state/corpus/candidate before");
  const json report =
      campaign("--seconds 8 --candidate 'hull2d batch' --operation maximize,sum --depth 2", 0);
  EXPECT_GT(report["targets"][0]["judged"], 20);
  EXPECT_EQ(output("diff before state/corpus/candidate | grep -c 'Only in before' || true"), "0\n");
  output("hullcheck replay --points double --candidate 'cramped_hull 99' before/*");
}

TEST_F(CandidateCampaign, AFaultThatNeedsAnEarlierRequestComesWithIt) {
  put("stale.sh", R"(cramped_hull 99 | { read -r first; echo "$first"
      while read -r _; do echo "$first"; done; })");
  const json finding =
      campaign("--points double --seconds 9 --candidate 'sh stale.sh'", 1)["findings"].at(0);
  EXPECT_EQ(finding["before"].size(), 1U);
  EXPECT_EQ(run(finding["replay"]).status, 1);
}

TEST_F(CandidateCampaign, WhatAKilledRunHasFoundIsReportedByTheNext) {
  output("hullcheck fuzz --state state " + with_room(4) + R"sh(--hosts <(echo :) &
      until compgen -G 'state/work/*/out/*/*/artifacts/*' || compgen -G 'state/inbox/*/*' ||
            compgen -G 'state/findings/*/new'; do kill -0 $!; done
      kill -KILL $!; wait $! || true)sh");
  // That it does not fail now makes it flaky, and no right answer closes such a finding.
  for (int night = 0; night < 2; ++night)
    EXPECT_EQ(campaign(with_room(99), 1)["findings"].size(), 1U);
  output("rm -r state/findings/*");
  campaign(with_room(99), 0);
}

TEST_F(CandidateCampaign, ALateAnswerDoesNotEndItAndItsSecondsAreThoseOfTheSearch) {
  put("late.sh", R"(count=0; while read -r line; do
      [ $((count += 1)) = 20 ] && mkdir once 2>/dev/null && sleep 0.6; echo "$line"; done | cramped_hull 99)");
  const json passed = campaign(
      "--points double --max-points 40 --seconds 6 --timeout 0.3 --candidate 'sh late.sh'", 0);
  EXPECT_GT(passed["right"], 40);
  EXPECT_THAT(get("state/summary.md"), HasSubstr("an answer was late"));
  EXPECT_LT(campaign("--points double --seconds 3600 --candidate 'cramped_hull 4'", 1)["seconds"],
            600);
}

TEST_F(CandidateCampaign, AFindingThatCannotBeWrittenIsStillPrinted) {
  for (const std::string folder : {"state/findings", "state/work/*/out/*/*/artifacts"}) {
    put("spoils.sh", "for it in " + folder +
                         "; do rmdir $it && touch $it; done 2>/dev/null; exec cramped_hull 4");
    EXPECT_THAT(run("rm -rf state; hullcheck fuzz --state state --jobs 1 --seconds 60 --points "
                    "double --candidate 'sh spoils.sh' 2>&1"),
                testing::FieldsAre(1, HasSubstr("FAILED containment"), ""))
        << folder;
  }
}

TEST_F(CandidateCampaign, WithoutAWorkingCandidateThereIsNoVerdict) {
  for (const std::string options :
       {"", "--candidate ./missing", "--points double --candidate 'sed -u s/.*/unsupported/'"}) {
    EXPECT_EQ(run("hullcheck fuzz --state state --seconds 1 " + options).status, 2) << options;
    EXPECT_THAT(get("state/report.json"), testing::Not(HasSubstr(R"("ok": true)")));
  }
}

}  // namespace
}  // namespace hullfuzz
