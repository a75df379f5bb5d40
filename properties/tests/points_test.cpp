// `--points`, its options, the probe, and the adapters that are printed.
#include "hullcheck.h"

namespace hullcheck {
namespace {

using testing::Contains;

class Points : public Hullcheck {
 protected:
  /// The adapter in Python, where `change` runs on `points`, `ring` and `line` before it answers.
  std::string changed_adapter(const std::string& change) {
    std::string text = output("hullcheck adapter python");
    text.insert(text.rfind("    print("),
                "    points = list(zip(numbers[::2], numbers[1::2]))\n    " + change + '\n');
    put("adapter.py", text);
    return " --candidate 'python3 adapter.py'";
  }

  /// Runs `check` on each `line` that is sent, and its `points`. All `lines` are there for
  /// `at_last`.
  void expect_of_requests(const std::string& options, const std::string& check,
                          const std::string& at_last = "True") {
    output("hullcheck gate --seed 1 --cases 500 --jobs 1 " + options +
           " --candidate 'tee sent | hull-hull2d double'");
    put("check.py", R"(import itertools, math, struct
from fractions import Fraction
lines = open("sent").read().splitlines()
for line in lines:
    numbers = [float(word) for word in line.split()]
    points = [(Fraction(x), Fraction(y)) for x, y in zip(numbers[::2], numbers[1::2])]
    assert )" + check + ", line\nassert " +
                        at_last);
    output("python3 check.py");
  }

  json hints_of(const std::string& options) {
    return report("hullcheck gate --look-on 0 --seed 1 --no-corpus " + options,
                  1)["failures"][0]["hints"];
  }
};

TEST_F(Points, TheLightAdaptersPass) {
  expect_adapter_to_pass("python", "a.py", "", "python3 a.py");
  expect_adapter_to_pass("javascript", "a.js", "", "node a.js");
  expect_adapter_to_pass("c", "a.c", "gcc -Wall -Wextra -Werror -O2 a.c -lm", "./a.out");
  expect_adapter_to_pass("cpp", "a.cpp", "g++ -Wall -Wextra -Werror -O1 a.cpp", "./a.out");
}

TEST_F(Points, EachTypeIsSentWithAllItsDigitsInItsUsualRange) {
  expect_of_requests(
      "--points double", "points and all(n == 0 or 1e-30 <= abs(n) <= 1e15 for n in numbers)",
      "{'0.1', '-0', '0.30000000000000004', '1000'} <= set(' '.join(lines).split())");
  expect_of_requests("--points float",
                     "all(n == 0 or 1e-12 <= abs(n) <= 1e6 and struct.unpack('f', struct.pack('f', "
                     "n))[0] == n for n in numbers)",
                     "'0.10000000149011612' in ' '.join(lines)");
  expect_of_requests("--points integer", "all(abs(int(word)) <= 10**9 for word in line.split())",
                     "'1000000000' in ' '.join(lines)");
}

TEST_F(Points, CasesAreBuiltWithinEachLimit) {
  expect_of_requests("--points double --range 100:200",
                     "all(n == 0 or 100 <= abs(n) <= 200 for n in numbers)",
                     "len(set(lines)) > 400");
  expect_of_requests("--points double --min-points 20 --max-points 22",
                     "20 <= len(set(points)) and len(points) <= 22");
  expect_of_requests(
      "--points double --max-points 9 --without negative-zero,repeats,collinear",
      "'-0' not in line.split() and len(set(points)) == len(points) and all((q[0] - p[0]) * (r[1] "
      "- p[1]) != "
      "(q[1] - p[1]) * (r[0] - p[0]) for p, q, r in itertools.combinations(points, 3))");
  expect_of_requests("--points double --max-points 3 --min-thickness 0.3",
                     "abs((points[1][0] - points[0][0]) * (points[2][1] - points[0][1]) - "
                     "(points[1][1] - points[0][1]) * "
                     "(points[2][0] - points[0][0])) >= 0.299 * max((p[0] - q[0]) ** 2 + (p[1] - "
                     "q[1]) ** 2 for p in points for q in points)");
}

TEST_F(Points, RowsComeInFloatsWithinARangeAndWithUnitNormals) {
  put("check.py", R"(import json, math, struct, sys
for line in sys.stdin:
    for a, b, c in (map(float, row) for one in json.loads(line)["operands"] for row in one["inequalities"]):
        assert abs(math.hypot(a, b) - 1) < 1e-6, line
        assert all(n == 0 or 1e-3 <= abs(n) <= 1e3 and struct.unpack("f", struct.pack("f", n))[0] == n for n in (a, b, c))
    print('{"inequalities": []}', flush=True))");
  report(
      "hullcheck gate --seed 1 --cases 400 --numbers float --unit-normals --range 1e-3:1e3 --skip "
      "minimality --candidate 'python3 check.py'",
      0);
}

TEST_F(Points, AnAnswerMayHaveIndicesOrDeclineAndRubbishIsNone) {
  const std::string gate = "hullcheck gate --seed 1 --cases 200 --look-on 0 --points double";
  const auto answering = [&](const std::string& words) {
    return gate + changed_adapter("print(" + words + ", file=answers, flush=True); continue");
  };
  report(answering("'indices', *map(points.index, ring)"), 0);
  EXPECT_THAT(expect_failure(answering("'indices', *map(points.index, ring[:3])"),
                             "containment")["right_answer"],
              testing::MatchesRegex("indices( [0-3]){4}"));
  EXPECT_EQ(expect_failure(answering("''"), "containment")["answered"], "");
  for (const std::string rubbish : {"'indices', len(points)", "'1 2 3'", "'nan 0'"})
    expect_failure(answering(rubbish), "protocol");
  EXPECT_GT(report(gate + changed_adapter("if len(ring) < 3: print('unsupported flat', "
                                          "file=answers, flush=True); continue"),
                   0)["unsupported"],
            5);
  const std::string blank_after_each = answering(R"(*(n for p in ring for n in p), "\n")");
  EXPECT_EQ(report(blank_after_each, 1)["failures"][0]["property"], "protocol");
}

TEST_F(Points, ReplayRoundsAListInAnyFormatAndSendsItAsItIs) {
  for (const std::string text :
       {"0.1 -0 3 1 1 3", "[[0.1, -0.0], [3, 1], [1, 3]]", "MULTIPOINT (0.1 -0, 3 1, 1 3)"}) {
    output("hullcheck replay --points float -e '" + text +
           "' --candidate 'tee sent | hull-hull2d double'");
    EXPECT_EQ(get("sent"), "0.10000000149011612 -0 3 1 1 3\n");
  }
}

TEST_F(Points, AFailureThatLooksLikeAForgottenOptionNamesIt) {
  const std::string doubles = "--points double";
  for (const auto& [change, option] :
       {std::pair{"ring += ring[-1:] * 2", "--allow repeats"},
        {"ring = sorted(set(points)) if len(ring) == 2 else ring", "--allow collinear"},
        {"ring = [(x * (1 + 2**-52), y) for x, y in ring]", "--relative-tolerance"},
        {"assert len(set(points)) > 2", "--min-points 3"},
        {"assert '-0' not in line.split()", "--without negative-zero"}})
    EXPECT_THAT(hints_of(doubles + changed_adapter(change)), Contains(HasSubstr(option)));
  EXPECT_THAT(hints_of(changed_adapter("pass")), Contains(HasSubstr("--points")));
  EXPECT_THAT(hints_of(doubles + " --candidate '" + chain_with("") + "'"),
              Contains(HasSubstr("--send points")));
  EXPECT_THAT(
      hints_of("--send points --numbers integer --max-bits 9 --candidate '" + chain_with("") + "'"),
      Contains(HasSubstr("--kinds")));
}

TEST_F(Points, AHintBlamesNeitherRoundingNorTheAdapterForAFault) {
  const auto hints = [&](const std::string& options) {
    return report("hullcheck replay " + options, 1)["failures"][0].value("hints", json::array());
  };
  EXPECT_THAT(
      hints("--points float -e '0 0 500 -1 1000 0 0 1000'" + changed_adapter("del ring[1]")),
      testing::IsEmpty());
  put("far", R"(while read -r _; do echo '{"points": [[0, 0], [0, 1], [1e16, -1000]]}'; done)");
  EXPECT_THAT(hints("--numbers double --candidate 'sh far' -e 'x >= 0, y >= 0, x + 1e16y <= 1e16'"),
              testing::Not(Contains(HasSubstr("tolerance"))));
  gate_on("assert kind != 'plane'");
  EXPECT_THAT(hints("--candidate 'python3 candidate.py' -e true"), testing::IsEmpty());
}

TEST_F(Points, TheProbeKeepsToItsTimeAndWithoutAGateHasNoVerdict) {
  EXPECT_THAT(
      run("timeout 30 hullcheck probe --points double --seconds 0.5 --candidate 'sleep 600'"),
      testing::FieldsAre(2, HasSubstr("no verdict: 0 right"), HasSubstr("--seconds")));
}

TEST_F(Points, AGateForSomeSecondsEndsAndSaysHowFarItCame) {
  const json passed =
      report("hullcheck gate --points double --seconds 0.5 --candidate 'hull-hull2d double'", 0);
  EXPECT_GT(passed["cases"], 0);
}

/// The probe runs many whole gates.
using FullSizePoints = Points;

TEST_F(FullSizePoints, TheProbeFindsEachLimitAndOptionsThatPass) {
  put("chain.cpp", R"(#include <algorithm>
#include <iostream>
#include <sstream>
#include <vector>
int main() {
  using P = std::pair<long, long>;
  for (std::string line; std::getline(std::cin, line); std::cout << std::endl) {
    std::vector<P> all, ring;
    std::istringstream in(line);
    for (P p; in >> p.first >> p.second;) all.push_back(p);
    std::sort(all.begin(), all.end());
    all.erase(std::unique(all.begin(), all.end()), all.end());
    for (int half = 0; half < 2; ++half, ring.pop_back(), std::reverse(all.begin(), all.end())) {
      const size_t start = ring.size();
      for (P r : all) {
        for (; ring.size() > start + 1; ring.pop_back()) {
          const P p = ring.end()[-2], q = ring.back();
          if (int((q.first - p.first) * (r.second - p.second) - (q.second - p.second) * (r.first - p.first)) < 0) break;
        }
        ring.push_back(r);
      }
    }
    for (P p : ring) std::cout << p.first << ' ' << p.second << ' ';
  }
})");
  output("g++ -O1 chain.cpp");
  const json found =
      report("hullcheck probe --points integer --min-points 2 --candidate ./a.out", 0);
  EXPECT_EQ(
      found["options"],
      json::parse(
          R"(["--points", "integer", "--orientation", "cw", "--range", "16383", "--min-points", "2"])"));
  EXPECT_EQ(found["limits"].size(), 2U);
  for (const json& limit : found["limits"])
    EXPECT_EQ(run(limit["failure"]["replay"]).status, 1) << limit;
}

TEST_F(FullSizePoints, TheProbeCallsALimitThatNobodyExpectsAFaultAndStillOffersIt) {
  const Outcome outcome = run("hullcheck probe --points double --seconds 3" +
                              changed_adapter("assert len(points) <= 16"));
  EXPECT_THAT(outcome, testing::FieldsAre(1, testing::StartsWith("FAULT: "), testing::_));
  EXPECT_THAT(outcome.out, testing::ContainsRegex("\nFAILED: [0-9]+ right, [1-9] failed"));
}

TEST_F(FullSizePoints, TheProbeCallsAFaultAFault) {
  const json found =
      report("hullcheck probe --points double" + changed_adapter("ring = ring[:4]"), 1);
  EXPECT_EQ(found["failures"][0]["property"], "containment");
}

}  // namespace
}  // namespace hullcheck
