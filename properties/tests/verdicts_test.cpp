// No false pass, and no invented counterexample.
#include "hullcheck.h"

namespace hullcheck {
namespace {

TEST_F(Hullcheck, ARunThatJudgesNothingGivesNoVerdict) {
  put("wide.json", R"({"operands": [{"inequalities": [[1000, 1, 1]]}]})");
  put("declines", R"(while read -r line; do echo '{"unsupported": "never"}'; done)");
  for (const std::string arguments :
       {"gate --cases 0 --no-corpus --corpus wide.json --max-bits 4 --candidate ./does-not-exist",
        "replay --property proof-cases -e true -e true -e true",
        "gate --cases 20 --candidate 'sh declines'",
        "gate --cases 20 --property ring --candidate 'hull2d batch'"}) {
    EXPECT_THAT(run("hullcheck " + arguments),
                testing::FieldsAre(2, testing::_, HasSubstr("nothing was judged")))
        << arguments;
  }
  EXPECT_EQ(report("hullcheck exhaust --bound 1 --max-rows 1 --property proof-cases", 0)["pairs"],
            25 * 25);
}

TEST_F(Hullcheck, AUsersOwnCasesAreRoundedOrElseCountedAndNamed) {
  put("mine.jsonl",
      R"({"name": "decimals", "operands": [{"points": [[0.1, 0.2], [3, "1/3"], [1, 3]]}]}
{"name": "with-a-ray", "operands": [{"points": [[0, 0]], "rays": [[1, 0]]}]})");
  const std::string options = " --points double --candidate 'tee sent | hull-hull2d double'";
  const json replayed = report("hullcheck replay mine.jsonl" + options, 2);
  EXPECT_EQ(get("sent"), "0.1 0.2 3 0.3333333333333333 1 3\n");
  EXPECT_EQ(replayed["not_sent"], 1);
  EXPECT_THAT(replayed["error"], HasSubstr("with-a-ray"));
  EXPECT_THAT(output("hullcheck gate --cases 5 --corpus mine.jsonl" + options),
              testing::AllOf(HasSubstr("promise: with-a-ray\n"), HasSubstr(" 1 not sent\n")));
  EXPECT_EQ(
      report("hullcheck replay mine.jsonl --operation sum,is-empty --max-bits 3", 2)["not_sent"],
      2);
}

TEST_F(Hullcheck, ALateAnswerIsJudgedAndOneThatNeverComesIsAFailure) {
  const auto once = [&](const std::string& mishap) {
    output("rm -rf once");
    return gate_on("if count == 9 and not os.path.exists('once'): os.mkdir('once'); " + mishap,
                   20) +
           " --jobs 1 --timeout 0.3";
  };
  const json late = report(once("time.sleep(1)"), 0);
  EXPECT_EQ(late["right"], 20);
  EXPECT_THAT(late["warnings"].at(0), HasSubstr("late"));
  report(once("time.sleep(1); rows = [[0, 0, 1]]"), 1);
  EXPECT_EQ(report(once("time.sleep(600)"), 1)["failures"][0]["also_broken"][0], "hang");
}

TEST_F(Hullcheck, OnlyTheOutputOfASetMayNameAnInput) {
  const std::string saved = R"({"operands": [{"points": [[0, 0]]}]})";
  put("b.txt", "x <= 1");
  put("cases/c.json", saved);
  output("ln -s b.txt link");
  for (const std::string command :
       {"hull2d hull b.txt --svg b.txt", "hull2d hull - --svg=./link <b.txt",
        "hull2d widen -e true -e true --thresholds b.txt --svg b.txt",
        "hullcheck verify -e true --result b.txt --svg b.txt",
        "hullcheck replay cases/c.json --report cases/c.json",
        "hullcheck replay cases --junit cases/c.json --no-such-option",
        "hullcheck gate --candidate 'sh b.txt' --html b.txt"}) {
    EXPECT_THAT(run(command), testing::FieldsAre(2, "", HasSubstr("is an input"))) << command;
    EXPECT_EQ(get("b.txt") + get("cases/c.json"), "x <= 1" + saved) << command;
  }
  output("hull2d hull b.txt -o b.txt");
}

TEST_F(Hullcheck, AFailureThatCannotBeSavedIsStillPrinted) {
  EXPECT_THAT(
      run(gate_on("os.system('rm -rf saved; touch saved'); rows = [[0, 0, 1]]") +
          " --jobs 1 --no-reduce --save saved"),
      testing::FieldsAre(1, testing::AllOf(HasSubstr("answered"), HasSubstr("was not saved")), ""));
}

TEST_F(Hullcheck, Status2ReplacesEarlierReports) {
  for (const std::string fault : {"--candidate ./missing", "--jobs 0", "--corpus missing"}) {
    const std::string gate =
        "hullcheck gate --cases 1 --report=r.json --junit j.xml --html p.html ";
    output(gate);
    EXPECT_THAT(get("j.xml"), HasSubstr(R"(errors="0")"));
    EXPECT_EQ(run(gate + fault).status, 2);
    EXPECT_EQ(json::parse(get("r.json"))["ok"], false);
    EXPECT_NE(json::parse(get("r.json"))["error"], "");
    EXPECT_THAT(output("xmllint j.xml"), HasSubstr(R"(errors="1")"));
    EXPECT_THAT(get("p.html"), HasSubstr("no verdict"));
  }
}

TEST_F(Hullcheck, ACandidateThatAnswersOnceFailsWithTwoRequests) {
  const json failure = expect_failure(
      "hullcheck gate --look-on 0 --save saved --candidate 'head -n1 | hull2d batch'", "crash");
  EXPECT_EQ(failure["before"].size(), 1U);
}

TEST_F(Hullcheck, AStaleCacheIsShownByTheShortestRunOfRequests) {
  const json failure = expect_failure(
      gate_on("rows = globals().setdefault('segment', rows) if kind == 'segment' else rows") +
          " --save saved --property containment",
      "containment");
  EXPECT_EQ(failure["before"].size(), 1U);
  EXPECT_EQ(run("hullcheck replay saved --candidate 'python3 candidate.py'").status, 1);
  EXPECT_EQ(run("hullcheck replay saved").status, 0);
  EXPECT_EQ(
      report(gate_on("assert count < 5") + " --save saved --no-reduce", 1)["failures"][0]["before"]
          .size(),
      5U);
}

TEST_F(Hullcheck, AWrongAnswerThatDoesNotComeAgainIsStillNoPass) {
  const json failed = report(
      gate_on(
          "if count == 9 and not os.path.exists('once'): os.mkdir('once'); rows = [[0, 0, 1]]") +
          " --jobs 1",
      1);
  EXPECT_EQ(failed["failures"][0]["property"], "flaky");
}

TEST_F(Hullcheck, HowACandidateEndsCounts) {
  const std::string gate = "hullcheck gate --cases 9 --no-corpus --candidate ";
  expect_failure(gate + "'hull2d batch; kill -SEGV $$'", "crash");
  EXPECT_THAT(
      expect_failure(
          gate + R"('hull2d batch; printf "==1==ERROR: LeakSanitizer: leaks\n  #0 here\n" >&2')",
          "crash")["cause"],
      HasSubstr("leaks\n      #0 here"));
  expect_failure(gate + "'echo a.c:1:2: runtime error: overflow >&2; hull2d batch'", "crash");
  EXPECT_THAT(
      report(gate + "'hull2d batch; echo panic: runtime error: EOF >&2; exit 1'", 0)["warnings"].at(
          0),
      HasSubstr("status 1"));
}

TEST_F(Hullcheck, ASlowStartHasItsOwnTimeAndASlowAnswerIsCalledSlow) {
  const std::string slow_start =
      "hullcheck gate --cases 3 --no-corpus --no-reduce --timeout 1 --candidate 'sleep 1.5; hull2d "
      "batch'";
  report(slow_start, 0);
  EXPECT_THAT(report(slow_start + " --start-timeout 0.2", 1)["failures"][0]["cause"],
              HasSubstr("0.2 s allowed, which --start-timeout"));
  const json failure =
      report(gate_on("if kind == 'line': time.sleep(600)") + " --timeout 0.5 --reduce-seconds 1",
             1)["failures"][0];
  EXPECT_EQ(run(failure["replay"]).status, 1);
  EXPECT_THAT(failure["cause"], HasSubstr("slow"));
}

TEST_F(Hullcheck, AHugeCaseIsAbridgedAndAReductionThatIsCutShortSaysSo) {
  std::string rows;
  for (int x = 1; x <= 300; ++x)
    rows += (x > 1 ? ", [" : "[") + std::to_string(2 * x) + ", -1, " + std::to_string(x * x) + ']';
  put("huge.json", R"({"operands": [{"inequalities": [)" + rows + "]}]}");
  const std::string gate =
      gate_on("if len(first) > 299: rows = []") + " --corpus huge.json --reduce-seconds 0.2";
  const Outcome outcome = run("TMPDIR=$PWD " + gate + " --report r.json");
  EXPECT_THAT(outcome.out,
              testing::AllOf(HasSubstr("abridged"), HasSubstr("may not be the smallest"),
                             HasSubstr("saved ")));
  EXPECT_LT(outcome.out.size(), 3000U);
  EXPECT_EQ(run(json::parse(get("r.json"))["failures"][0]["replay"]).status, 1);
}

}  // namespace
}  // namespace hullcheck
