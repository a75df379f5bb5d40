// The `hullcheck` command, on the library and on candidates.
#include "hullcheck.h"

namespace hullcheck {
namespace {

TEST_F(Hullcheck, BadUsageGivesStatus2) {
  put("empty/readme.txt", "");
  put("bad.jsonl", "\n{\"operands\": [{}]}");
  EXPECT_THAT(run("hullcheck replay bad.jsonl").err, testing::StartsWith("bad.jsonl:2:15: "));
  for (const std::string arguments :
       {"verify -e true",
        "gate --corpus empty",
        "gate --cases -1",
        "gate --jobs 0",
        "gate --skip speed",
        "gate --no-corpus --cases 0",
        "gate --report no/report.json",
        "gate --candidate ''",
        "gate --candidate ./missing",
        "gate --candidate 'if'",
        "gate --candidate ./bad.jsonl",
        "gate --candidate cat --skip containment,minimality,non-redundancy",
        "replay",
        "gate --kinds square",
        "gate --kinds polygon --max-rows 2",
        "gate --tolerance 1",
        "gate --candidate cat --tolerance -1",
        "gate --known missing",
        "gate --send lines",
        "gate --points double --send rows",
        "gate --points double --range 5:1",
        "gate --points double --range 1e999",
        "gate --points double --min-points 5 --max-points 4",
        "gate --points integer --range 1 --min-points 10",
        "gate --points double --unit-normals",
        "gate --range 10",
        "gate --min-points 3",
        "gate --without zero",
        "gate --cases 5 --seconds 5",
        "gate --baseline cat",
        "probe --candidate cat",
        "adapter cobol",
        "exhaust --bound 2",
        "exhaust --bound 1 --shard 0/4",
        "exhaust --bound 1 --shard 5/4"}) {
    EXPECT_THAT(run("hullcheck " + arguments), testing::FieldsAre(2, testing::_, testing::Ne("")))
        << arguments;
  }
}

TEST_F(Hullcheck, ACaseMayHaveASeed) {
  put("good.json",
      R"({"operands": [{"points": [[0, 0]]}], "seed": "18446744073709551615", "name": null})");
  put("bad.json", R"({"operands": [{"points": [[0, 0]]}], "seed": "18446744073709551616"})");
  EXPECT_EQ(report("hullcheck replay good.json", 0)["cases"], 1);
  EXPECT_THAT(run("hullcheck replay bad.json").err, HasSubstr("a seed is"));
}

TEST_F(Hullcheck, AWrongExpectationInTheCorpusFails) {
  put("case.json", R"({"operands": [{"points": [[0, 0]]}], "expected": {"inequalities": []}})");
  EXPECT_EQ(report("hullcheck gate --cases 0 --corpus case.json", 1)["failures"][0]["property"],
            "expected");
}

TEST_F(Hullcheck, ACandidateMayAnswerWithAnyMinimalRows) {
  const json passed =
      report(gate_on("rows = [[int(n) * 3 for n in row] for row in reversed(rows)]"), 0);
  EXPECT_EQ(passed["cases"], 300);
  EXPECT_EQ(passed["seed"], 1);
}

TEST_F(Hullcheck, EachSortOfWrongAnswerIsReducedAndReplays) {
  expect_failure(gate_on("if kind == 'strip': rows[0][2] = int(rows[0][2]) - 1"), "containment");
  expect_failure(gate_on("if kind == 'ray': rows.pop()"), "minimality");
  EXPECT_EQ(expect_failure(gate_on("if kind == 'wedge': rows.append([0, 0, 1])"),
                           "non-redundancy")["row"],
            2);
}

TEST_F(Hullcheck, OneSeedGivesTheSameFailureAtAnyNumberOfJobs) {
  const std::string gate =
      gate_on("if kind == 'segment' and len(first) > 5: rows.pop()") + " --no-reduce";
  EXPECT_EQ(report(gate + " --jobs 1", 1), report(gate + " --jobs 4", 1));
}

TEST_F(Hullcheck, AFailureIsSavedAsACaseWithAPictureAndReportedAsJunit) {
  report(gate_on("if kind == 'line': print('<&]]>\\x01', flush=True)") +
             " --save saved --junit junit.xml",
         1);
  EXPECT_EQ(output("xmllint --noout saved/*.svg; xmllint --xpath "
                   "'string(//testcase[failure]/@name)' junit.xml"),
            "protocol\n");
  EXPECT_EQ(run("hullcheck replay saved --candidate 'python3 candidate.py'").status, 1);
  EXPECT_EQ(run("hullcheck gate --cases 0 --corpus saved").status, 0);
}

TEST_F(Hullcheck, ACandidateThatDiesOrPrintsRubbishIsReduced) {
  EXPECT_THAT(expect_failure(gate_on("assert kind != 'line', 'no lines'"), "crash")["cause"],
              HasSubstr("no lines"));
  for (const std::string candidate : {"yes", "cat", "echo {}; cat", "tr -d x </dev/zero"}) {
    expect_failure("hullcheck gate --look-on 0 --candidate '" + candidate + "'", "protocol");
  }
  expect_failure("hullcheck gate --look-on 0 --candidate true", "crash");
}

TEST_F(Hullcheck, ACandidateThatHangsIsReducedAndLeavesNoProcess) {
  put("stubborn", "trap '' TERM; setsid sleep 600 & echo $! $$ >>pids; sleep 600");
  expect_failure("hullcheck gate --timeout 1 --start-timeout 1 --candidate 'sh stubborn'", "hang");
  const std::string survivors = "for p in $(cat pids); do test ! -e /proc/$p; done";
  EXPECT_EQ(run("test -s pids; " + survivors).status, 0);
  EXPECT_EQ(run("rm pids; hullcheck gate --timeout 99 --candidate 'sh stubborn' &\n"
                "until test -s pids; do sleep 0.05; done; kill -KILL $!\n"
                "for p in $(cat pids); do timeout 60 tail -s 0.05 --pid=$p -f /dev/null; done")
                .status,
            0);
}

TEST_F(Hullcheck, NarrowerPromisesAreKeptAndReported) {
  const std::string gate = gate_on(
      "assert all(abs(int(n)) < 256 for row in first + second for n in row) and kind != 'empty'; "
      "rows += rows");
  const json passed = report(gate + " --max-bits 8 --clean-operands --skip non-redundancy", 0);
  EXPECT_EQ(passed["left_out"], json::parse(R"({"properties": ["non-redundancy"], "bits_over": 8,
      "operands": "unsatisfiable or redundant", "corpus": "all"})"));
  report(gate + " --no-reduce --clean-operands --skip non-redundancy", 1);
  report(gate + " --no-reduce --max-bits 8 --skip non-redundancy", 1);
}

TEST_F(Hullcheck, ShardsOfExhaustAddUpAndCatchACandidate) {
  int pairs = 0;
  for (const std::string shard : {"1/3", "2/3", "3/3"}) {
    pairs +=
        report("hullcheck exhaust --bound 1 --max-rows 1 --shard " + shard, 0)["pairs"].get<int>();
  }
  EXPECT_EQ(pairs, 26 * 26);
  gate_on("if kind == 'half-plane' and first != second: rows = first");
  expect_failure("hullcheck exhaust --bound 1 --max-rows 1 --candidate 'python3 candidate.py'",
                 "containment");
}

TEST_F(Hullcheck, PaperFailsIfACaseHasNoWitness) {
  output(R"(grep -v '"proof-lemma-3"' "$SOURCE/corpus/cases/proof.jsonl" >most.jsonl)");
  EXPECT_THAT(report("hullcheck paper --corpus most.jsonl", 1)["failures"][0]["cause"],
              HasSubstr("lemma-3"));
}

TEST_F(Hullcheck, EachVerbHasHelpWithAnExample) {
  for (const std::string verb :
       {"verify", "gate", "replay", "exhaust", "probe", "adapter", "paper"}) {
    EXPECT_THAT(output("hullcheck " + verb + " --help | grep -A1 Example"),
                HasSubstr("hullcheck " + verb));
  }
  EXPECT_THAT(output("hullcheck --version"), testing::StartsWith("hullcheck 0."));
}

/// These take most of the time, and the release build is enough for them.
using FullSize = Hullcheck;

TEST_F(FullSize, EachCaseOfTheProofIsReachedAndEachTheoremIsProved) {
  const json passed = report("hullcheck paper", 0);
  EXPECT_EQ(passed["cases"].size(), 40U);
  for (const json& entry : passed["cases"]) EXPECT_GT(entry["hits"], 0) << entry;
  for (const json& proof : passed["proofs"]) EXPECT_EQ(proof["outcome"], "proved");
}

TEST_F(FullSize, OneShardOfExhaustPasses) {
  const json passed = report("hullcheck exhaust --bound 1 --shard 7/61", 0);
  EXPECT_EQ(passed["polyhedra"], 1425);
  EXPECT_EQ(passed["pairs"], 33'289);
}

TEST_F(FullSize, PplAndExactCddlibPassAndCddlibInDoublesIsCaught) {
  for (const std::string peer : {"hull-ppl", "hull-cdd"}) {
    EXPECT_EQ(report("hullcheck gate --seed 1 --cases 600 --timeout 120 --candidate " + peer,
                     0)["triples"],
              143);
  }
  EXPECT_THAT(report("hullcheck gate --seed 1 --no-corpus --max-bits 53 --skip non-redundancy "
                     "--look-on 0 --candidate hull-cdd-float",
                     1)["failures"][0]["property"],
              testing::AnyOf("containment", "minimality"));
}

}  // namespace
}  // namespace hullcheck
