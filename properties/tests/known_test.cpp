// What a known failure or a baseline excuses, and what it does not.
#include "hullcheck.h"

namespace hullcheck {
namespace {

using testing::IsEmpty;
using testing::SizeIs;

TEST_F(Hullcheck, AKnownCaseThatPassesIsMendedAndMasksNothing) {
  report(gate_on_chain("loses-one-of-3") + " --keep-going --save known", 1);
  EXPECT_THAT(report(gate_on_chain("loses-one-of-3") + " --known known", 0)["mended"], IsEmpty());
  const json other = report(gate_on_chain("loses-one-of-5") + " --known known", 1);
  EXPECT_THAT(other["mended"], SizeIs(1));
  EXPECT_EQ(other["known"], 0);
}

TEST_F(Hullcheck, AKnownCaseThatCannotBeReplayedIsCalledNotTried) {
  report(gate_on_chain("loses-one-of-3") + " --save known", 1);
  for (const auto& [fault, more] : {std::pair{"loses-one-of-3", " --max-rows 1"},
                                    {"loses-one-of-3", " --skip containment"},
                                    {"declines", ""}}) {
    const std::string gate = gate_on_chain(fault) + " --known known" + more;
    const json passed = report(gate, 0);
    EXPECT_THAT(passed["not_tried"], SizeIs(1)) << gate;
    EXPECT_THAT(passed["mended"], IsEmpty()) << gate;
  }
}

TEST_F(Hullcheck, TwoExceptionsAreTwoFailuresAndOneDoesNotMaskTheOther) {
  EXPECT_THAT(
      report(gate_on_chain("java-on-segments java-on-squares", 30) + " --keep-going --no-reduce",
             1)["failures"],
      SizeIs(2));
  report(gate_on_chain("java-on-segments") + " --no-reduce --save known", 1);
  EXPECT_THAT(
      report(gate_on_chain("java-on-segments java-on-squares") + " --no-reduce --known known",
             1)["failures"][0]["like"],
      HasSubstr("NullPointerException at Hull.scan"));
}

TEST_F(Hullcheck, WhatARunSavesIsEnoughForTheSameRunToPass) {
  // Its failures have many tags, and most of them reduce to one case.
  const std::string gate = gate_on("rows += [[0, 0, 1]]", 60);
  const json failures = report(gate + " --keep-going --save known", 1)["failures"];
  EXPECT_EQ(output("ls known/*.json | wc -l"), std::to_string(failures.size()) + '\n');
  report(gate + " --known known", 0);
}

TEST_F(Hullcheck, AFailureCountsOnlyWhereTheBaselineIsRight) {
  const std::string baseline = " --baseline '" + chain_with("loses-one-of-3") + "'";
  EXPECT_GT(report(gate_on_chain("loses-one-of-3") + baseline, 0)["known"], 10);
  const json failure =
      report(gate_on_chain("loses-one-of-3 loses-one-of-4") + baseline, 1)["failures"].at(0);
  EXPECT_THAT(json::parse(failure["right_answer"].get<std::string>())["ring"], SizeIs(4));
}

TEST_F(Hullcheck, ABaselineThatIsNeverRightGivesNoVerdict) {
  for (const std::string baseline : {"false", "./missing", "cat"}) {
    EXPECT_THAT(run(gate_on_chain("loses-one-of-3") + " --baseline " + baseline),
                testing::FieldsAre(2, testing::_, HasSubstr("baseline")));
  }
}

/// These folders were written by a release whose tags had only last words, and whose cases did not
/// say which zeros were negative.
TEST_F(Hullcheck, FoldersOfKnownFailuresFromAnEarlierReleaseStillPassTheirCandidates) {
  for (const std::string faults : {"java-on-segments java-on-squares", "negative-zero"}) {
    const std::string folder =
        "$SOURCE/properties/tests/stored/" + faults.substr(0, faults.find('-'));
    const json passed = report(gate_on_chain(faults, 40) + " --known " + folder, 0);
    EXPECT_THAT(passed["mended"], IsEmpty());
    EXPECT_GT(passed["known"], 2);
  }
}

}  // namespace
}  // namespace hullcheck
