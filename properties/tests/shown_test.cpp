// A failure shows what was sent and what was answered, and a pass says how much it means.
#include "hullcheck.h"

namespace hullcheck {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::Not;

TEST_F(Hullcheck, TheVeryLinesAreShownAndANegativeZeroStaysOne) {
  const std::string candidate =
      "tee -a sent | " + chain_with("negative-zero") + " | tee -a answered";
  const std::string gate = points_gate + "--look-on 0 --candidate '" + candidate + "' --save saved";
  const json failure = expect_failure(gate, "containment");
  EXPECT_THAT(failure["sent"], HasSubstr(R"("-0")"));
  EXPECT_THAT(get("sent"), HasSubstr(failure["sent"].get<std::string>() + '\n'));
  EXPECT_THAT(get("answered"), HasSubstr(failure["answered"].get<std::string>() + '\n'));
  EXPECT_THAT(run(failure["replay"]).out, ContainsRegex("points +[^\n]*\\[-0\\.0, "));
  const std::string replay =
      "hullcheck replay --send points --numbers double --candidate '" + candidate + "' ";
  EXPECT_EQ(report(replay + "saved", 1)["failures"][0]["sent"], failure["sent"]);
  report(replay + "-e '[[-0.0, 0.1], [1, 2]]'", 1);
  report(replay + "-e '[[0.0, 0.1], [1, 2]]'", 0);
}

TEST_F(Hullcheck, ABadRingIsShownAndDrawnWithNumberedPoints) {
  const Outcome outcome = run(gate_on_chain("crosses") + " --save saved --report r.json");
  EXPECT_THAT(outcome.out, AllOf(ContainsRegex(R"(answered +\{"ring")"),
                                 ContainsRegex(R"(expected +\{"ring")"), HasSubstr("  3: (")));
  const json failure = json::parse(get("r.json"))["failures"][0];
  EXPECT_NE(failure["got"], failure["expected"]);
  EXPECT_THAT(output("cat saved/*.svg"), AllOf(HasSubstr(">3</text>"), HasSubstr("ring")));
}

TEST_F(Hullcheck, DoublesAreShownAsDoublesAndRoundingIsSaid) {
  const std::string replay = "hullcheck replay --numbers double ";
  EXPECT_THAT(run(replay + "--send points -e '[[1e154, 0.1], [1, 2]]' --candidate '" +
                  chain_with("loses-one-of-2") + "'")
                  .out,
              AllOf(HasSubstr("[[1e+154, 0.1], [1, 2]]"), Not(ContainsRegex("[0-9]{20}")),
                    Not(HasSubstr("round"))));
  EXPECT_THAT(
      run(replay + "-e '3x = 1, y = 0' --candidate 'hull2d batch --generators'").out,
      AllOf(HasSubstr("the harness rounded the answer's '1/3'"), HasSubstr("shown rounded")));
}

TEST_F(Hullcheck, AWrongDirectionAndAnEmptyResultAreNamed) {
  gate_on("rows = [[0, 0, -1]] if kind == 'point' else rows[:1]");
  const std::string replay = "hullcheck replay --candidate 'python3 candidate.py' ";
  const json open = report(replay + "-e '0 <= x <= 1'", 1)["failures"][0];
  EXPECT_EQ(open["direction"][0], "-1");
  EXPECT_THAT(open["cause"],
              AllOf(HasSubstr("without end in the direction (-1, "), Not(HasSubstr("inf"))));
  EXPECT_THAT(report(replay + "-e 'point 1 1'", 1)["failures"][0]["cause"], HasSubstr("is empty"));
}

TEST_F(Hullcheck, JunitFailsEachBrokenPropertyAndSkipsOneThatWasNeverJudged) {
  const auto names_with = [&](const std::string& element) {
    return output("xmllint --xpath '//testcase[" + element + "]/@name' j.xml | tr -d '\\n'");
  };
  report(gate_on_chain("shifts", 20) + " --keep-going --no-reduce --junit j.xml", 1);
  EXPECT_THAT(names_with("failure"),
              AllOf(HasSubstr(R"("containment")"), HasSubstr(R"("minimality")")));
  report("hullcheck gate --send points --cases 20 --candidate 'hull2d batch' --junit j.xml", 0);
  EXPECT_EQ(names_with("skipped"), R"( name="ring")");
}

TEST_F(Hullcheck, TheLastLineHasTheFiveCounts) {
  const auto last_line = [&](const std::string& gate) { return run(gate + " | tail -n1").out; };
  EXPECT_EQ(last_line(gate_on_chain("")),
            "ok: 200 right, 0 failed, 0 known, 0 declined, 0 not sent\n");
  EXPECT_EQ(last_line(gate_on_chain("shifts")),
            "FAILED: 0 right, 200 failed, 0 known, 0 declined, 0 not sent\n");
  EXPECT_THAT(last_line(gate_on_chain("declines")),
              ContainsRegex("^no verdict: [0-9]+ right, 0 failed, 0 known, 1[0-9]{2} declined"));
  EXPECT_THAT(output(gate_on("rows = []") + " --skip minimality"),
              HasSubstr("minimality was not checked"));
  EXPECT_THAT(report(gate_on_chain("declines") + " --junit j.xml", 2)["error"],
              HasSubstr("--max-declined"));
  EXPECT_THAT(get("j.xml"), HasSubstr(R"(errors="1")"));
  EXPECT_THAT(
      output(gate_on_chain("declines") + " --max-declined 1"),
      HasSubstr("left out: numbers of over 20 bits; numbers other than doubles; kinds other "
                "than point, segment, polygon; the corpus\n"));
}

TEST_F(Hullcheck, LinesBetweenAnswersGiveOneVerdictWheneverTheyCome) {
  for (const std::string pause : {"", "time.sleep(0.02); "}) {
    const auto after_each_answer = [&](const std::string& line) {
      return gate_on(R"(print(json.dumps({"inequalities": rows}), flush=True); )" + pause +
                         "print(" + line + ", flush=True); continue",
                     20) +
             " --no-reduce";
    };
    report(after_each_answer("''"), 0);
    for (const std::string line : {"'done'", R"(json.dumps({"inequalities": rows}))"})
      EXPECT_EQ(report(after_each_answer(line), 1)["failures"][0]["property"], "protocol");
  }
}

}  // namespace
}  // namespace hullcheck
