// Candidates that take points, work in machine numbers, or have faults that are known.
#include <set>

#include "hullcheck.h"

namespace hullcheck {
namespace {

/// Writes the one block of that language in the manual to `file`.
std::string from_manual(const std::string& language, const std::string& file) {
  return "sed -n '/^```" + language +
         R"($/,/^```$/p' "$SOURCE/docs/candidates.md" | grep -v '```' >)" + file;
}

constexpr const char* bounded_points =
    "hullcheck gate --seed 1 --send points --kinds point,segment,polygon ";

TEST_F(Hullcheck, TheAdapterInTheManualRuns) {
  output(from_manual("python", "adapter.py"));
  put("my_library.py", "def convex_hull(points): return points");
  EXPECT_THAT(
      run("hullcheck gate --look-on 0 --points double --candidate 'python3 adapter.py'").out,
      testing::ContainsRegex("FAILED (non-redundancy|ring)"));
}

TEST_F(Hullcheck, DoublesAreSentAsShortestDecimalsUpToBothEndsOfTheirRange) {
  output(bounded_points +
         std::string(
             "--cases 1500 --jobs 1 --numbers double --candidate 'tee sent | hull-hull2d double'"));
  put("check.py", R"(import json
texts = {n for line in open("sent") for operand in json.loads(line)["operands"] for point in operand["points"] for n in point}
assert all(len(text) <= len(repr(float(text))) for text in texts)
print("-0" in texts, "5e-324" in texts, "1.7976931348623157e+308" in texts))");
  EXPECT_EQ(output("python3 check.py"), "True True True\n");
}

TEST_F(Hullcheck, OurHullsPassUnderEachPromise) {
  report(
      bounded_points + std::string("--cases 600 --numbers integer --candidate 'hull-hull2d int64'"),
      0);
  report(
      "hullcheck gate --seed 1 --cases 300 --send points --candidate 'hull2d batch --generators'",
      0);
  EXPECT_EQ(report("hullcheck exhaust --bound 1 --max-rows 1 --send points --kinds half-plane "
                   "--candidate 'hull2d batch'",
                   0)["pairs"],
            24 * 24);
}

TEST_F(Hullcheck, WhatIsUnsupportedIsCountedAndAddsNothing) {
  const json all = report(gate_on("pass"), 0);
  const json some = report(
      gate_on(R"(if kind != 'polygon': print('{"unsupported": "open"}', flush=True); continue)") +
          " --max-declined 1",
      0);
  EXPECT_GT(some["unsupported"], 200);
  EXPECT_EQ(some["cases"].get<int>() + some["unsupported"].get<int>(), 300);
  EXPECT_LE(some["triples"], 6);
  EXPECT_LT(some["situations"]["met"], all["situations"]["met"]);
}

TEST_F(Hullcheck, ThreeFaultsShowInOneRunAndOnceKnownOnlyAFourthFails) {
  const std::string two =
      "rows = [] if kind == 'strip' else rows; assert kind != 'line', '<b>no lines</b>'\n    ";
  const std::string three = two + "rows += [[0, 0, 1]] * (kind == 'wedge')";
  const json failures =
      report(gate_on(three) + " --keep-going --save known --html page.html", 1)["failures"];
  std::set<std::string> properties;
  for (const json& failure : failures) {
    properties.insert(failure["property"].get<std::string>());
    EXPECT_GT(failure["count"], 1);
    EXPECT_LE(failure["operands"].dump().size(), 160U);
  }
  EXPECT_EQ(failures.size(), 3U);
  EXPECT_THAT(properties, testing::ElementsAre("crash", "minimality", "non-redundancy"));
  EXPECT_THAT(get("page.html"), testing::AllOf(HasSubstr("<svg"), HasSubstr("&lt;b&gt;no lines"),
                                               testing::Not(HasSubstr("<b>"))));

  EXPECT_GT(report(gate_on(three) + " --known known", 0)["known"], 10);
  EXPECT_THAT(report(gate_on(two) + " --known known", 0)["mended"].at(0),
              HasSubstr("non-redundancy"));
  EXPECT_EQ(report(gate_on(three + "; rows = [] if kind == 'ray' else rows") + " --known known",
                   1)["failures"][0]["like"],
            "hull=ray");
}

TEST_F(Hullcheck, AFaultOfWidthOrOfOneKindOfOperandIsOneFailure) {
  const json wide =
      report(gate_on("rows += [[0, 0, 1]] * any(abs(int(row[2])) >> 40 for row in first)") +
                 " --keep-going",
             1)["failures"];
  EXPECT_EQ(wide.size(), 1U);
  EXPECT_EQ(wide[0]["like"], "wide");
  const json empty = report(gate_on("rows += [[0, 0, 1]] * any(row[:2] == ['0', '0'] and row[2][0] "
                                    "== '-' for row in first + second)") +
                                " --keep-going",
                            1)["failures"];
  EXPECT_EQ(empty[0]["like"], "operand=empty");
}

}  // namespace
}  // namespace hullcheck
