// Whole campaigns, on the real targets and on targets with a planted fault.
#include <fmt/format.h>

#include "sshd.h"

namespace hullfuzz {
namespace {

using nlohmann::json;
using testing::HasSubstr;

constexpr int short_run = 10;
constexpr int longest_run = 160;

class Campaign : public WithSshd {
 protected:
  /// A short search from nothing may never write a text that is read, and would judge nothing.
  Campaign() { put("few/regressions/readers/seed", "x <= 1, y <= 2"); }

  /// The command, without its seconds, for a campaign on targets with a fault of planted.cpp. Only
  /// the chains target has it, so the other three must run on.
  [[nodiscard]] std::string planted(const std::string& fault) const {
    output(fmt::format(R"(mkdir planted; cp "$BIN"/fuzz_{{pairs,engines,readers*}} planted
        printf '#!/bin/bash\nPLANTED_FAULT=%s exec "%s" "$@"\n' {} "$BIN/fuzz_planted" >planted/fuzz_chains
        chmod +x planted/fuzz_chains)",
                       fault));
    return "hullfuzz fuzz --state state --programs planted --seeds few";
  }

  /// Whether a short search meets a fault is chance, and on a busy machine a poor one. So a
  /// campaign that finds nothing is followed by one that is twice as long.
  void expect_failure(const std::string& command, int seconds = short_run) const {
    hull2d::test::Outcome outcome{};
    for (; outcome.status != 1 && seconds <= longest_run; seconds *= 2)
      outcome = run(fmt::format("{} --seconds {}", command, seconds));
    EXPECT_EQ(outcome.status, 1) << outcome.out << outcome.err;
  }

  json expect_finding(const std::string& command, const std::string& sort,
                      int seconds = short_run) {
    expect_failure(command, seconds);
    const json all = report();
    EXPECT_EQ(all["ok"], false);
    EXPECT_EQ(all["lost"], json::array());
    EXPECT_GT(all["targets"][3]["executions"], 100);
    json finding = all["findings"].at(0);
    EXPECT_EQ(finding["sort"], sort);
    EXPECT_NE(run(finding["replay"]).status, 0);
    EXPECT_THAT(get("state/summary.md"), HasSubstr(sort));
    EXPECT_THAT(output("cat state/findings/*/*.json"), HasSubstr("operands"));
    return finding;
  }
};

TEST_F(Campaign, AWrongAnswerOnAnotherHostIsReportedUntilItIsMended) {
  const std::string command = planted("wrong-answer");
  json finding = expect_finding(command + " --hosts hosts", "wrong-answer");
  EXPECT_EQ(finding["property"], "chain");
  EXPECT_NE(output("ls state/corpus/readers"), "");

  // On a busy machine the time runs out during the reduction, and the next campaign goes on with
  // it.
  const auto is_small = [&] { return finding["operands"].dump().size() < 200; };
  for (const int seconds : {20, 40, 80}) {
    if (!is_small()) finding = expect_finding(command, "wrong-answer", seconds);
  }
  EXPECT_TRUE(is_small()) << finding;

  output("hullfuzz fuzz --seconds 4 --state state --seeds few");
  EXPECT_EQ(report()["mended"].size(), 1U);
}

TEST_F(Campaign, AMemoryErrorIsReported) {
  const std::string command = planted("read-freed-memory");
  EXPECT_THAT(expect_finding(command, "crash")["detail"], HasSubstr("heap-use-after-free"));
}

TEST_F(Campaign, ReadingTheLimbsOfANumberThatIsGoneIsReported) {
  const std::string command = planted("read-freed-limbs");
  EXPECT_THAT(expect_finding(command, "crash")["detail"], HasSubstr("heap-use-after-free"));
}

TEST_F(Campaign, ANumberThatIsNeverClearedIsALeak) {
  expect_finding(planted("leak-limbs"), "leak");
}

TEST_F(Campaign, ASeedThatFailsIsAFinding) {
  const std::string command = planted("wrong-answer");
  // Eight bytes for the steps, then the wedge x <= 0, y <= 0 and the half-plane -x <= 0.
  put("few/regressions/chains/seed", std::string("\0\0\0\0\0\0\0\0\1\1\0\0\1\0\1\0\0\2\0\0", 20));
  expect_finding(command, "wrong-answer");
  EXPECT_LT(report()["targets"][2]["executions"], 5);
}

TEST_F(Campaign, AHangIsReported) { expect_finding(planted("hang") + " --timeout 3", "timeout"); }

TEST_F(Campaign, ALeakIsReported) { expect_finding(planted("leak-memory"), "leak"); }

TEST_F(Campaign, RunningOutOfMemoryIsReported) {
  expect_finding(planted("exhaust-memory"), "out-of-memory");
}

TEST_F(Campaign, AKillLosesNothingAndASecondCampaignIsTurnedAway) {
  const std::string command = planted("wrong-answer");
  // With a job for each target they all start at once. The kill comes long before the time is up.
  EXPECT_THAT(output(command + R"sh( --jobs 4 --seconds 300 &
      until compgen -G 'state/work/*/out/chains/*/artifacts/*'; do kill -0 $!; sleep 0.02; done
      kill -STOP $!; hullfuzz fuzz --seconds 5 --state state 2>&1 || echo "status $?"
      kill -KILL $!; wait $! || true)sh"),
              HasSubstr("in use by another run\nstatus 2"));
  // The real targets do not fail on that input, and the finding must be reported all the same.
  EXPECT_EQ(run("hullfuzz fuzz --seconds 4 --state state --seeds few").status, 1);
  EXPECT_EQ(report()["findings"].at(0)["sort"], "not-reproduced");
}

TEST_F(Campaign, AFolderOfFormat1OpensWholeAndGetsAHistory) {
  output(R"(cp -r "$SOURCE/fuzz/tests/format1" state)");
  for (int run = 0; run < 2; ++run) output("hullfuzz fuzz --seconds 4 --state state --seeds few");
  EXPECT_EQ(report()["mended"].at(0)["inputs"], 1);
  EXPECT_EQ(report()["dropped"], 0);
  const json total = report()["totals"]["pairs"];
  EXPECT_EQ(total["runs"], 2);
  EXPECT_GT(total["judged"], report()["targets"][0]["judged"]);
  EXPECT_GT(total["coverage"], 100);
  EXPECT_EQ(output("xmllint --noout state/history.svg; wc -l <state/history.jsonl"), "2\n");
}

/// The command for a campaign on targets that run some shell code before and after the real ones.
/// They fuzz only briefly, which leaves ample time for merging.
std::string with_wrapped_targets(const std::string& before, const std::string& after) {
  return fmt::format(R"(mkdir -p wrapped; cp "$BIN/fuzz_readers.dict" wrapped
      for name in pairs engines chains readers; do
        printf '#!/bin/bash\n%s\n[[ $* == *max_total_time* ]] && set -- "$@" -runs=300\n%s "$@"; status=$?\n%s\nexit $status\n' '{}' "$BIN/fuzz_$name" '{}' >wrapped/fuzz_$name
      done; chmod +x wrapped/*; hullfuzz fuzz --seconds 120 --state state --seeds few --programs wrapped)",
                     before, after);
}

TEST_F(Campaign, FilesThatAFullDiskLeavesEmptyReplaceNothing) {
  output(with_wrapped_targets("", "") + "; cp -r state/corpus before");
  output(with_wrapped_targets(
      "", "find kept out/*/*/corpus -type f -exec truncate -s0 {} + 2>/dev/null"));
  EXPECT_GT(report()["dropped"], 0);
  EXPECT_EQ(output("diff -r before state/corpus"), "");
}

TEST_F(Campaign, PruningRetiresAnInputThatAddsNothing) {
  output(R"(mkdir -p state/corpus/readers; echo 1 >state/format
            for i in {1..40}; do echo "x <= 1 #$i" >state/corpus/readers/spare$i; done)");
  output(with_wrapped_targets("", ""));
  EXPECT_EQ(output("find state/corpus -name 'spare*'"), "");
}

TEST_F(Campaign, AFindingThatWasNotWrittenFailsTheRun) {
  const std::string empty_finding = "for job in out/pairs/*; do touch $job/artifacts/crash-" +
                                    std::string(40, 'a') + "; done 2>/dev/null";
  EXPECT_EQ(run(with_wrapped_targets("", empty_finding)).status, 1);
  EXPECT_THAT(report()["lost"].at(0), HasSubstr("not written whole"));
}

TEST_F(Campaign, ASanitizerThatFailsToStartIsNoFinding) {
  output(R"(cp -r "$SOURCE/fuzz/tests/format1" state)");
  output(with_wrapped_targets("[[ ${*: -2:1} == */input ]] && mkdir $FOLDER/once && kill -SEGV $$",
                              ""));
  EXPECT_EQ(output("ls -d once"), "once\n");
  EXPECT_EQ(report()["mended"].size(), 1U);
}

TEST_F(Campaign, TheExampleBuildsThroughFetchContentAndLibFuzzerFindsItsFault) {
  output(
      R"(cmake -S "$SOURCE/properties/examples" -B b -GNinja -DCMAKE_CXX_COMPILER=)" HULL2D_COMPILER
      R"( -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 \
              -DFETCH_HULL2D=ON -DFETCHCONTENT_SOURCE_DIR_HULL2D="$SOURCE"; ninja -C b -j2 fuzz_my_hull)");
  expect_failure("hullfuzz fuzz --state state --program b/fuzz_my_hull");
  const json finding = report()["findings"].at(0);
  EXPECT_EQ(finding["sort"], "wrong-answer");
  EXPECT_TRUE(finding["operands"][0].contains("points"));
  EXPECT_NE(run(finding["replay"]).status, 0);
}

TEST_F(Campaign, TwoAbortsOfAUsersTargetAreTwoFindingsAndOneNeedsALargeOperand) {
  const std::string command =
      R"(hullfuzz fuzz --state state --seeds few --program "$BIN/fuzz_two_aborts")";
  expect_failure(command);
  EXPECT_THAT(report()["findings"].at(0)["detail"], HasSubstr("check_count"));
  // The row x <= 1234567.
  put("state/inbox/own/unlucky", std::string("\0\1\0\360\3\x12\xD6\x87", 8));
  expect_failure(command);
  EXPECT_EQ(report()["findings"].size(), 2U);
  EXPECT_THAT(get("state/summary.md"), HasSubstr("check_constants"));
}

TEST_F(Campaign, ALostHostIsNoPass) {
  stop_sshd();
  EXPECT_EQ(run("hullfuzz fuzz --seconds 4 --state state --hosts hosts").status, 1);
  EXPECT_THAT(report()["lost"].at(0), HasSubstr("127.0.0.1"));
}

TEST_F(Campaign, SeedsChangeOnlyWhenPromotedAndAStrangeFolderIsLeftAlone) {
  EXPECT_EQ(output("hullfuzz fuzz --seconds 4 --state state --seeds few >&2; ls few"),
            "regressions\n");
  EXPECT_NE(
      output("hullfuzz fuzz --seconds 4 --state state --seeds few --promote >&2; ls few/pairs"),
      "");
  EXPECT_EQ(run("mkdir -p other/corpus; hullfuzz fuzz --seconds 4 --state other").status, 2);
  EXPECT_EQ(output("ls -A other"), "corpus\n");
}

}  // namespace
}  // namespace hullfuzz
