// `hullcheck verify`.
#include "hullcheck.h"

namespace hullcheck {
namespace {

TEST_F(Hullcheck, VerifyJudgesEachPropertyApartAndGivesItsWitness) {
  const auto violations = [&](const std::string& result) {
    const Outcome outcome = run(
        "hullcheck verify -e 'point 0 0' -e 'point 2 0' --json --svg p.svg -e '" + result + "'");
    json found = json::parse(outcome.out)["violations"];
    EXPECT_EQ(outcome.status, found.empty() ? 0 : 1);
    EXPECT_EQ(get("p.svg").find("witness") == std::string::npos, found.empty());
    for (json& violation : found) violation.erase("cause");
    return found.dump();
  };
  EXPECT_EQ(violations("y = 0, 0 <= x + y <= 2"), "[]");
  EXPECT_EQ(violations("point 0 0, point 1 0, point 2 0"), "[]");
  EXPECT_EQ(violations("y = 0, 0 <= x <= 1"),
            R"([{"distance":"1","point":["2","0"],"property":"containment"}])");
  EXPECT_EQ(violations("y = 0, 0 <= x <= 5/2"),
            R"([{"distance":"0.5","point":["5/2","0"],"property":"minimality"}])");
  EXPECT_EQ(violations("y = 0, x <= 3, 0 <= x <= 2"),
            R"([{"line":1,"property":"non-redundancy","row":2}])");
  EXPECT_EQ(json::parse(violations("x <= 1, x <= 1")).size(), 3U);
}

TEST_F(Hullcheck, VerifyTakesARequestAsACandidateGetsIt) {
  const std::string forgotten = R"(hullcheck verify --request '{"operation": "forget", "operands": [
      {"operation": "assume", "operands": [{"inequalities": [[0, -1, 0]]}], "row": [0, 2, 3], "relation": "<="}], "variable": "x"}' )";
  EXPECT_EQ(run(forgotten + "-e '0 <= y <= 3/2'").status, 0);
  EXPECT_THAT(run(forgotten + "-e '0 <= y <= 1'").out, HasSubstr("containment: VIOLATED"));
  EXPECT_EQ(run(forgotten + "-e '0 <= y <= 1' --over integers").status, 0);
  EXPECT_THAT(run(forgotten).err, HasSubstr("takes one result"));
}

TEST_F(Hullcheck, VerifyTakesRingsAndBoxesAsPlainNumbers) {
  const std::string verify = "hullcheck verify --polygons double ";
  const std::string rings = verify + "--operation intersect -e '0 0 4 0 0 4' -e '1 1 5 1 1 5' ";
  EXPECT_EQ(run(rings + "-e '1 1 3 1 1 3'").status, 0);
  EXPECT_EQ(run(rings + "-e '1 1 3 1 1 2'").status, 1);
  EXPECT_EQ(run(rings + "-e ''").status, 1);
  const std::string boxes = verify + "--shape box --operation iou -e '0 0 4 2 90' -e '0 0 2 2 0' ";
  EXPECT_EQ(run(boxes + "-e 0.5").status, 0);
  EXPECT_EQ(run(boxes + "-e 0.33").status, 1);
  EXPECT_EQ(run(verify + "--shape box --request 'area 0 0 4 2 30' -e 8").status, 0);
}

TEST_F(Hullcheck, VerifyTakesOurOwnFilesForThePlaneAndTheEmptySet) {
  for (const std::string file : {"r.txt", "r.json", "r.ine", "r.ext", "r.csv"}) {
    for (const std::string set : {"true", "false"}) {
      const std::string operands = " -e " + set + " -e " + set + ' ';
      EXPECT_EQ(
          run("hull2d hull" + operands + "-o " + file + "; hullcheck verify" + operands + file)
              .status,
          0)
          << file;
    }
  }
}

TEST_F(Hullcheck, VerifySaysWhoseHullItJudged) {
  put("points", "0,0\n6,0\n0,4\n1,1");
  put("wrong", "x >= 0");
  EXPECT_THAT(run("hullcheck verify points wrong"),
              testing::FieldsAre(0, testing::_, HasSubstr("--result")));
  EXPECT_THAT(run("hullcheck verify points --result wrong"),
              testing::FieldsAre(1, HasSubstr("goes on without end in the direction"), ""));
  EXPECT_EQ(run("hullcheck verify points points -e 'x >= 0' points --result wrong").status, 0);
}

TEST_F(Hullcheck, VerifyNamesEachRedundantRowInTheUsersWords) {
  put("result", "# mine\nspeed <= 1\nspeed <= 2\n\nage >= 0, 2age >= 0\n");
  const json found = json::parse(
      run("hullcheck verify -e 'speed <= 1, age >= 0' --result result --json").out)["violations"];
  ASSERT_EQ(found.size(), 2U);
  EXPECT_EQ(found[0]["cause"], "row 1 (speed <= 2), on line 3 of result, can be dropped");
  EXPECT_EQ(found[1]["line"], 5);
}

TEST_F(Hullcheck, VerifyTellsRoundingFromAFault) {
  put("rounded", "0,0\n0.333333,0\n0,1");
  const std::string verify = "hullcheck verify -e 'x >= 0, y >= 0, 3x + y <= 1' --result rounded";
  EXPECT_THAT(
      run(verify),
      testing::FieldsAre(
          1,
          HasSubstr("(1/3, 0) is in an operand, and not in the result; the distance is 3.33334e-7"),
          ""));
  EXPECT_THAT(run(verify + " --tolerance 4e-7"),
              testing::FieldsAre(0, HasSubstr("3.33334e-7"), ""));
  EXPECT_EQ(run(verify + " --tolerance 3e-7").status, 1);
}

TEST_F(Hullcheck, VerifyJudgesARingAsWrittenAndAnInnerPointOfAList) {
  const auto verify = [&](const std::string& result) {
    put("result", result);
    return run("hullcheck verify -e '0 <= x <= 4, 0 <= y <= 4' --result result --svg p.svg");
  };
  EXPECT_EQ(verify("POLYGON ((0 0, 0 4, 4 4, 4 0, 0 0))").status, 0);
  EXPECT_THAT(verify("POLYGON ((0 0, 4 4, 0 4, 4 0, 0 0))"),
              testing::FieldsAre(1, HasSubstr("ring: VIOLATED"), ""));
  EXPECT_THAT(verify("POLYGON ((0 0, 2 1, 4 0, 4 4, 0 4, 0 0))").out,
              testing::AllOf(HasSubstr("ring: VIOLATED"), HasSubstr("point 1, (2, 1)")));
  EXPECT_THAT(verify("x,y\n0,0\n4,4\n2,1\n0,4\n4,0"),
              testing::FieldsAre(1, HasSubstr("VIOLATED: point 2, (2, 1), on line 4"), ""));
  EXPECT_THAT(verify("x,y\n0,0\n2,0\n4,0\n4,4\n0,4"),
              testing::FieldsAre(0, testing::_, HasSubstr("result:3:1: note: point 1, (2, 0)")));
}

TEST_F(Hullcheck, VerifyAndReplayJudgeARingAlike) {
  for (const auto& [terms, status] :
       {std::pair{"", 1}, {" --relative-tolerance 1e-9", 0}, {" --allow collinear", 0}}) {
    const std::string triangle = " -e '[[0, 0], [4, 0], [0, 4]]'" + std::string(terms);
    EXPECT_EQ(
        run("hullcheck replay --points double --candidate 'sed -u \"s/.*/0 0 2 0 4 0 0 4/\"'" +
            triangle)
            .status,
        status)
        << terms;
    EXPECT_EQ(run("hullcheck verify --ring" + triangle + triangle.substr(0, triangle.find(" --")) +
                  " -e '[[0, 0], [2, 0], [4, 0], [0, 4]]'")
                  .status,
              status)
        << terms;
  }
}

TEST_F(Hullcheck, VerifySaysUnderWhichReadingAResultWouldBeRight) {
  for (const auto& [result, hint] : {std::pair{"-1 0 0\n0 -1 0\n2 3 -12", "--convention scipy"},
                                     {"0 1 0\n0 0 1\n12 -2 -3", "--convention cdd"},
                                     {"1 0 0\n1 6 0\n1 0 4", "--convention homogeneous"},
                                     {"0 0\n0 6\n4 0", "axes swapped"},
                                     {"0 0\n0 6\n5 0", ""}}) {
    put("result", result);
    const json found = json::parse(run("hullcheck verify -e 'x >= 0, y >= 0, 2x + 3y <= 12' "
                                       "--result result --json --convention plain")
                                       .out);
    EXPECT_EQ(found["ok"], false);
    EXPECT_EQ(found.contains("hint"), *hint != 0);
    EXPECT_THAT(found.value("hint", ""), HasSubstr(hint));
  }
}

TEST_F(Hullcheck, RightPointsInACrossingOrderAreRefusedUntilItIsSaidWhatTheyAre) {
  const std::string verify =
      "hullcheck verify -e 'point 0 0, point 4 0' -e 'point 4 3, point 0 3' -e ";
  for (const std::string result :
       {"'[[0, 0], [4, 3], [4, 0], [0, 3]]'", "'LINESTRING (0 0, 4 3, 4 0, 0 3, 0 0)'"}) {
    EXPECT_THAT(run(verify + result), testing::FieldsAre(2, "", HasSubstr("--ring")));
    EXPECT_EQ(run(verify + result + " --unordered").status, 0);
    EXPECT_THAT(run(verify + result + " --ring"),
                testing::FieldsAre(1, HasSubstr("ring: VIOLATED"), ""));
  }
  EXPECT_EQ(run(verify + "'MULTIPOINT (0 0, 4 3, 4 0, 0 3)' --strict").status, 0);
  EXPECT_EQ(run(verify + "'[[0, 0], [4, 0], [4, 3], [0, 3]]' --strict --ring").status, 0);
  for (const auto& [result, status] : {std::pair{"'indices 0 1 2 3'", 0},
                                       {R"('{"indices": [3, 2, 1, 0]}')", 0},
                                       {"'0 1 2' --indices", 1},
                                       {"'indices 0 2 1 3'", 2},
                                       {"'indices 0 4'", 2}})
    EXPECT_EQ(run(verify + result).status, status) << result;
}

}  // namespace
}  // namespace hullcheck
