// What a known failure or a baseline excuses, and what it does not.
#include "hullcheck.h"

namespace hullcheck {
namespace {

using testing::Contains;
using testing::IsEmpty;
using testing::SizeIs;

TEST_F(Hullcheck, AKnownCaseThatPassesIsMended) {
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
                                    {"declines", " --max-declined 1"}}) {
    const std::string gate = gate_on_chain(fault) + " --known known" + more;
    const json passed = report(gate, 0);
    EXPECT_THAT(passed["not_tried"], SizeIs(1)) << gate;
    EXPECT_THAT(passed["mended"], IsEmpty()) << gate;
  }
}

TEST_F(Hullcheck, TwoExceptionsAreTwoFailures) {
  EXPECT_THAT(
      report(gate_on_chain("java-on-segments java-on-squares", 30) + " --keep-going --no-reduce",
             1)["failures"],
      SizeIs(2));
}

TEST_F(Hullcheck, ASnapshotHidesNoFurtherPropertyOfARequest) {
  const auto replay = [](const std::string& faults) {
    return "hullcheck replay --send points -e '[[0, 0], [4, 0], [0, 4]]' --max-known 1 --candidate "
           "'" +
           chain_with(faults) + "'";
  };
  report(replay("loses-one-of-3") + " --keep-going --save known", 1);
  report(replay("loses-one-of-3") + " --known known", 0);
  report(replay("shifts-triangles-further") + " --known known", 1);
}

TEST_F(Hullcheck, ASnapshotHidesNoFaultThatSharesItsTag) {
  report(gate_on_chain("loses-one-of-3") + " --keep-going --save known", 1);
  report(gate_on_chain("loses-one-of-3 loses-one-of-4") + " --known known", 1);
}

TEST_F(Hullcheck, AKnownFlakyFailureHidesNoOther) {
  const std::string once =
      "if count == 9 and not os.path.exists('once'): os.mkdir('once'); rows = [[0, 0, 1]]";
  report(gate_on(once, 40) + " --jobs 1 --keep-going --save known", 1);
  report(gate_on(once, 40) + " --known known", 0);
  report(gate_on("rows += [[0, 0, 1]] * (count == 20)", 40) + " --jobs 1 --no-reduce --known known",
         1);
}

TEST_F(Hullcheck, WhatARunSavesIsEnoughForTheSameRunToPassWithItsSeed) {
  // Its failures have many tags, and most of them reduce to one case.
  const std::string gate = gate_on("rows += [[0, 0, 1]]", 60);
  const json failures = report(gate + " --keep-going --save known", 1)["failures"];
  EXPECT_EQ(output("ls known/*.json | wc -l"), std::to_string(failures.size()) + '\n');
  const std::string again =
      "hullcheck gate --cases 60 --no-corpus --candidate 'python3 candidate.py' --known known";
  EXPECT_EQ(report(again + " --max-known 1", 0)["seed"], 1);
  EXPECT_THAT(report(again, 2)["error"], HasSubstr("--max-known"));
  EXPECT_THAT(report(again + " --seed 2 --no-reduce", 1)["warnings"],
              Contains(HasSubstr("--baseline")));
  output("echo rubbish >>known/known.snapshot");
  EXPECT_THAT(run(again).err, HasSubstr("no line of a snapshot"));
}

TEST_F(Hullcheck, ACrashAtTheEndIsKnownWhicheverCaseCameLast) {
  const std::string gate =
      "hullcheck gate --cases 9 --no-corpus --candidate 'hull2d batch; kill -SEGV $$'";
  EXPECT_EQ(report(gate + " --jobs 1 --keep-going --save known", 1)["failed"], 1);
  report(gate + " --jobs 2 --known known", 0);
}

TEST_F(Hullcheck, ABaselineExcusesOnlyTheSameFault) {
  const auto against = [&](const std::string& faults, const std::string& of_baseline) {
    return gate_on_chain(faults, 100) + " --no-reduce --baseline '" + chain_with(of_baseline) + "'";
  };
  EXPECT_GT(report(against("loses-one-of-3", "loses-one-of-3"), 0)["known"], 5);
  report(against("java-on-squares", "java-on-squares"), 0);
  report(against("shifts-triangles", "shifts-triangles-further"), 0);
  report(against("shifts-triangles-further", "shifts-triangles"), 1);
  report(against("loses-one-of-3 loses-one-of-4", "loses-one-of-3"), 1);
  report(against("loses-one-of-4", "java-on-squares"), 1);
  report(against("loses-one-of-4", "crosses"), 1);
  report(against("loses-one-of-3", "declines"), 1);
}

TEST_F(Hullcheck, ABaselineThatIsNeverRightGivesNoVerdict) {
  for (const std::string baseline : {"false", "./missing", "cat"}) {
    EXPECT_THAT(run(gate_on_chain("loses-one-of-3") + " --baseline " + baseline),
                testing::FieldsAre(2, testing::_, HasSubstr("baseline")));
  }
}

/// These folders have no snapshot, their tags have only last words, and their cases do not say
/// which zeros were negative.
TEST_F(Hullcheck, AFolderOfAnEarlierReleaseExcusesItsCasesAndSaysHowToSaveItAgain) {
  for (const std::string faults : {"java-on-segments", "negative-zero"}) {
    const std::string folder =
        "$SOURCE/properties/tests/stored/" + faults.substr(0, faults.find('-'));
    const json failed = report(gate_on_chain(faults, 40) + " --no-reduce --known " + folder, 1);
    EXPECT_THAT(failed["mended"], IsEmpty());
    EXPECT_GE(failed["known"], 1);
    EXPECT_THAT(failed["failures"][0]["hints"], Contains(HasSubstr("--keep-going --save")));
  }
}

}  // namespace
}  // namespace hullcheck
