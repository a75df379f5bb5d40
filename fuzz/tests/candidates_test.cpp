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
  static std::string with_room(int room) {
    return "--points double --max-points 40 --seconds 2 --candidate 'faulty_hulls fixed-room " +
           std::to_string(room) + "' ";
  }
};

TEST_F(CandidateCampaign, AFindingLooksLikeTheGatesAndStaysOpenUntilItIsKnownOrMended) {
  const json finding = campaign(with_room(4) + "--junit junit.xml", 1)["findings"].at(0);
  EXPECT_EQ(finding["property"], "containment");
  EXPECT_EQ(finding["operands"][0]["points"].size(), 5U);
  EXPECT_THAT(run(finding["replay"]).out, HasSubstr(finding["sent"].get<std::string>()));
  EXPECT_THAT(get("junit.xml"), HasSubstr("<failure"));

  const json again = campaign(with_room(4), 1);
  EXPECT_EQ(again["findings"].back()["folder"], finding["folder"]);
  EXPECT_GT(again["known"], 0);
  output("mkdir known; cp state/findings/*/*.json known");
  EXPECT_EQ(campaign(with_room(4) + "--known known", 0)["mended"], json::array());

  const json mended = campaign(with_room(99), 0);
  EXPECT_EQ(mended["mended"].size(), again["findings"].size());
  EXPECT_EQ(mended["totals"]["candidate"]["runs"], 4);
  EXPECT_GT(mended["targets"][0]["coverage"], 10);
}

TEST_F(CandidateCampaign, ABaselineExcusesWhatItGetsWrongToo) {
  EXPECT_GT(campaign(with_room(4) + "--baseline 'faulty_hulls fixed-room 4'", 0)["known"], 0);
  campaign(with_room(4) + "--baseline 'faulty_hulls fixed-room 5'", 1);
}

TEST_F(CandidateCampaign, ItServesOtherOperationsAndKeepsInputsThatAreOutsideTheirPromise) {
  campaign(with_room(99), 0);
  output("cp -r state/corpus/candidate before");
  const json report =
      campaign("--seconds 3 --candidate 'hull2d batch' --operation maximize,sum --depth 2", 0);
  EXPECT_GT(report["targets"][0]["judged"], 20);
  EXPECT_EQ(output("diff before state/corpus/candidate | grep -c 'Only in before' || true"), "0\n");
  output("hullcheck replay --points double --candidate 'faulty_hulls fixed-room 99' before/*");
}

TEST_F(CandidateCampaign, AFaultThatNeedsAnEarlierRequestComesWithIt) {
  put("stale.sh", R"(faulty_hulls fixed-room 99 | { read -r first; echo "$first"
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
  EXPECT_EQ(campaign(with_room(99), 1)["findings"].size(), 1U);
  campaign(with_room(99), 0);
}

TEST_F(CandidateCampaign, WithoutAWorkingCandidateThereIsNoVerdict) {
  for (const std::string options :
       {"", "--candidate ./missing", "--points double --candidate 'sed -u s/.*/unsupported/'"}) {
    EXPECT_EQ(run("hullcheck fuzz --state state --seconds 1 " + options).status, 2) << options;
    EXPECT_NE(run("ls state/report.json").status, 0);
  }
}

}  // namespace
}  // namespace hullfuzz
