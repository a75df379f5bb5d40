// `--operation`, `--depth` and `--template` on the command line.
#include "hullcheck.h"

namespace hullcheck {
namespace {

using testing::HasSubstr;

constexpr const char* every_operation =
    "hull,intersect,sum,convert,image,preimage,widen,includes,equal,is-empty,contains,maximize";

class Operations : public Hullcheck {
 protected:
  int verify(const std::string& words) { return run("hullcheck verify " + words).status; }
};
using FullSizeOperations = Operations;

TEST_F(FullSizeOperations, ADefaultRunOnTheLibraryMeetsEachSituation) {
  const auto situations =
      report(std::string("hullcheck gate --seed 1 --depth 2 --operation ") + every_operation,
             0)["situations"];
  EXPECT_EQ(situations["met"], situations["possible"]);
  EXPECT_FALSE(situations.contains("unbuilt"));
}

TEST_F(Operations, EachPromiseHoldsForArgumentsToo) {
  for (const std::string promise :
       {"--send points", "--template zone", "--max-bits 8 --max-rows 5", "--clean-operands"})
    report("hullcheck gate --seed 1 --cases 360 --depth 2 " + promise + " --operation " +
               every_operation,
           0);
  output(std::string("hullcheck gate --seed 1 --cases 360 --jobs 1 --numbers integer --max-bits 20 "
                     "--candidate 'tee sent | hull2d batch' --operation ") +
         every_operation);
  EXPECT_EQ(run("grep -cE '/|[0-9]{8}' sent").out, "0\n");
  report("hullcheck exhaust --bound 1 --max-rows 1 --operation intersect,widen,contains", 0);
}

TEST_F(Operations, VerifyJudgesEachAndTakesAnyMaximiser) {
  const std::string square = "-e '0 <= x <= 2, 0 <= y <= 2' ";
  for (const auto& [question, right, wrong] : std::vector<std::array<std::string, 3>>{
           {"intersect " + square + "-e 'x >= 2'", "x = 2, 0 <= y <= 2", "false"},
           {"sum " + square + "-e 'point 1 0'", "1 <= x <= 3, 0 <= y <= 2", "1 <= x <= 3"},
           {"convert -e 'x <= 1, x <= 2'", "x <= 1", "x <= 1, x <= 2"},
           {"image --with 'x + y, 1' " + square, "0 <= x <= 4, y = 1", "y = 1"},
           {"preimage --with '2x, 0' " + square, "0 <= x <= 1", "0 <= x <= 4"},
           {"widen -e 'x <= 0' -e 'x <= 1'", "x <= 7, x <= 8", "x <= 0"},
           {"includes " + square + "-e 'point 2 2'", "true", "false"},
           {"equal " + square + "-e 'point 2 2'", R"({"truth": false})", "true"},
           {"is-empty -e 'x <= 0, y <= 0, x + y >= 1'", "true", "false"},
           {"contains --point 2,5/2 " + square, "false", "true"},
           {"maximize --objective 'x/2 + 1' " + square, "2 at x = 2, y = 1/3", "2 at x = 2, y = 3"},
           {"maximize --objective x -e 'x <= 1'", "1", "unbounded"},
           {"hull --template box -e 'point 0 0' -e 'point 2 2'", "0 <= x <= 2, 0 <= y <= 2, x <= 9",
            "0 <= x <= 3, 0 <= y <= 2"},
           {"image --template box --with 'x + y, y' " + square, "true", "x <= 3"},
           {"image --template box --with 'x + 1, y' " + square, "1 <= x <= 3, 0 <= y <= 2",
            "true"}}) {
    EXPECT_EQ(verify("--operation " + question + " -e '" + right + "'"), 0) << question;
    EXPECT_EQ(verify("--operation " + question + " -e '" + wrong + "'"), 1) << question;
  }
  EXPECT_THAT(run("hullcheck verify --operation image " + square + square).err,
              HasSubstr("image needs --with"));
}

TEST_F(Operations, AToleranceMovesTheOperandsAndNoMore) {
  const auto with = [&](const std::string& words) {
    return verify("--relative-tolerance 1e-9 --operation " + words);
  };
  // The edges y = 0 and y = x/1e12 cross at the origin, and are within 1e-9 of each other up to
  // 1000.
  const std::string wedge =
      "intersect -e '-1 <= x <= 1, 0 <= y <= 1' -e '-1 <= x <= 1, -1 <= y, 1e12y <= x' ";
  EXPECT_EQ(with(wedge + "-e 'point -1 0, point 1 0'"), 0);
  EXPECT_EQ(with(wedge + "-e 'point -1 0, point 1 0, point 0 1e-6'"), 1);
  EXPECT_EQ(with("intersect -e '0 <= x <= 1, 0 <= y <= 1' -e 'x >= 1/2' -e false"), 1);
  for (const auto& [x, truth, status] :
       std::vector<std::tuple<std::string, std::string, int>>{{"1.0000000001", "true", 0},
                                                              {"0.9999999999", "false", 0},
                                                              {"1.000001", "true", 1},
                                                              {"0.999999", "false", 1}}) {
    EXPECT_EQ(with("contains -e '0 <= x <= 1' --point " + x + ",0 -e " + truth), status) << x;
    EXPECT_EQ(with("includes -e 'x <= 1' -e 'point 0 0, point " + x + " 0' -e " + truth), status)
        << x;
  }
  EXPECT_EQ(with("is-empty -e '1.0000000001 <= x <= 1' -e false"), 0);
  EXPECT_EQ(with("is-empty -e '1.000001 <= x <= 1' -e false"), 1);
  EXPECT_EQ(with("maximize --objective x -e 'x <= 1' -e 1.0000000001"), 0);
  EXPECT_EQ(with("maximize --objective x -e 'x <= 1' -e 1.000001"), 1);
  EXPECT_EQ(with("maximize --objective x -e 'x <= 1' -e 0.999999"), 1);
}

TEST_F(Operations, ADirectionMayBeOffByTheToleranceButAFarCornerHidesNothing) {
  const auto hull = [&](const std::string& operand, const std::string& result) {
    return verify("--relative-tolerance 1e-9 -e '" + operand + "' -e false -e '" + result + "'");
  };
  EXPECT_EQ(hull("x + 3y <= 3", "0.3333333333333333x + y <= 1"), 0);
  EXPECT_EQ(hull("x + 3y <= 3", "0.33333x + y <= 1"), 1);
  EXPECT_EQ(hull("0 <= y <= 1", "0 <= y, y + 1e-17x <= 1"), 0);
  EXPECT_EQ(hull("0 <= y <= 1", "0 <= y, y + 1e-17x <= 5"), 1);
}

TEST_F(Operations, AHullDeclinesEachOtherOperationAndItsReasonIsShown) {
  EXPECT_THAT(run("hullcheck gate --cases 9 --candidate hull-hull2d --operation sum").err,
              HasSubstr("unsupported (sum: this is only a hull)"));
}

TEST_F(Operations, TheOctagonsOfTheManualPassAndAFailureIsSavedReplayedAndKnown) {
  const std::string gate =
      "hullcheck gate --seed 1 --cases 300 --template octagon --operation hull,intersect,includes "
      "--over integers --depth 3 --candidate ";
  report(gate + R"("python3 $SOURCE/properties/examples/octagons.py")", 0);
  output(R"(sed '/^    q = closed(q)/d' "$SOURCE/properties/examples/octagons.py" >faulty.py)");
  const auto failure =
      report(gate + "'python3 faulty.py' --keep-going --save known", 1)["failures"][0];
  EXPECT_EQ(failure["operation"], "includes");
  EXPECT_EQ(run(failure["replay"]).status, 1);
  report(
      "hullcheck replay known --over integers --template octagon --candidate 'python3 faulty.py'",
      1);
  report("hullcheck replay known", 0);
  report(gate + "'python3 faulty.py' --known known", 0);
}

TEST_F(Operations, BatchAnswersNestedRequestsAndRefusesBadOnes) {
  const auto batch = [&](const std::string& line) {
    put("line", line + '\n');
    return run("hull2d batch <line").out;
  };
  const std::string set = R"({"inequalities": [[1, 0, 3]]})";
  EXPECT_EQ(batch(R"({"objective": ["1/2", 0], "operands": [{"operation": "image", "operands": [)" +
                  set + R"(], "map": [[2, 0, 1], [0, 0, 5]]}], "operation": "maximize"})"),
            R"({"status": "attained", "value": "7/2", "point": ["7", "5"]})"
            "\n");
  for (const auto& [start, error] : std::vector<std::array<std::string, 2>>{
           {R"("operation": "meet")", "unknown operation"},
           {R"("operation": "sum")", "sum takes two operands"},
           {R"("operation": "contains")", "contains needs the key"},
           {R"("operation": "image", "map": [[1, 0, 0]])", "a map has two lines"}})
    EXPECT_THAT(batch('{' + start + R"(, "operands": [)" + set + "]}"), HasSubstr(error));
  EXPECT_THAT(batch(R"({"operands": [{"operation": "is-empty", "operands": [)" + set + "]}]}"),
              HasSubstr("an operand is a set"));
}

}  // namespace
}  // namespace hullcheck
