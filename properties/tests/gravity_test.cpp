// The order in which a gate shows failures, the faults that it plants, and `--require collinear`.
#include "hullcheck.h"

namespace hullcheck {
namespace {

class Gravest : public Hullcheck {
 protected:
  /// A gate on the adapter in Python, where `change` runs on `points` and `ring` before it answers.
  std::string gate_with(const std::string& change, int cases = 400) {
    std::string text = output("hullcheck adapter python");
    text.insert(text.rfind("    print("),
                "    points = list(zip(numbers[::2], numbers[1::2]))\n    " + change + '\n');
    put("adapter.py", text);
    return "hullcheck gate --seed 1 --points double --candidate 'python3 adapter.py' --cases " +
           std::to_string(cases);
  }

  static json planted(const json& report, const std::string& name) {
    for (const json& one : report["planted"]) {
      if (one["name"] == name) return one;
    }
    return {};
  }
};

TEST_F(Gravest, ALostVertexComesBeforeFewPointsRoundingAndConventions) {
  const std::string gate = gate_with(
      "ring = {1: ring * 3, 2: [], 4: [(x * (1 + 2**-52), y) for x, y in ring], 6: ring[1:]}"
      ".get(len(ring) if len(ring) != 2 or len(set(points)) == 2 else 0, ring)");
  const json failures = report(gate, 1)["failures"];
  std::vector<std::string> ranks;
  for (const json& failure : failures) {
    if (ranks.empty() || failure["gravity"] != json(ranks.back()))
      ranks.push_back(failure["gravity"]);
  }
  EXPECT_THAT(ranks, testing::ElementsAre("wrong", "few-points", "rounding", "convention"));
  EXPECT_GT(failures[0]["relative_error"], 0.01);
  EXPECT_THAT(run(gate).out, testing::ContainsRegex("\nalso non-redundancy [^\n]*--allow repeats"));
  EXPECT_EQ(report(gate + " --look-on 0", 1)["failures"].size(), 1U);
}

TEST_F(Gravest, ReductionDoesNotTurnAGrossErrorIntoRounding) {
  const json failure = report(
      gate_with("ring = ring[1:] if len(ring) == 5 else [(x * (1 + 2**-52), y) for x, y in ring]"),
      1)["failures"][0];
  EXPECT_EQ(failure["gravity"], "wrong");
  EXPECT_EQ(failure["operands"][0]["points"].size(), 5U);
}

TEST_F(Gravest, APassTellsHowSmallAFaultItWouldHaveSeen) {
  const std::string gate = gate_with("pass");
  const json exact = report(gate, 0);
  for (const char* name : {"lost-vertex", "far-vertex", "empty-set", "plane", "small-shift"}) {
    EXPECT_GT(planted(exact, name)["tried"], 0) << name;
    EXPECT_EQ(planted(exact, name)["caught"], planted(exact, name)["tried"]) << name;
  }
  EXPECT_THAT(output(gate + " --relative-tolerance 5e-7"), HasSubstr("an error of 1e-6 of"));
}

TEST_F(Gravest, OptionsThatPassAGrossFaultGiveNoVerdictUnlessItsPropertyIsSkipped) {
  const std::string gate = gate_with("pass");
  EXPECT_THAT(report(gate + " --relative-tolerance 10", 2)["error"], HasSubstr("planted fault"));
  EXPECT_EQ(planted(report(gate + " --skip minimality", 0), "plane")["caught"], 0);
}

TEST_F(Gravest, ATriangulatorMustKeepThePointsOnItsEdges) {
  const std::string gate = gate_with("pass", 100) + " --require collinear";
  const json failure = expect_failure(gate, "collinear");
  put("right", failure["right_answer"].get<std::string>() + '\n');
  output(
      "hullcheck replay --points double --require collinear --candidate 'read -r line; cat right' "
      "--request '" +
      failure["sent"].get<std::string>() + "'");
}

}  // namespace
}  // namespace hullcheck
