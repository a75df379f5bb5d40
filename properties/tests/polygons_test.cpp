// `--polygons`, on a library that goes by the definitions and has a fault for each operation.
#include "hullcheck.h"

namespace hullcheck {
namespace {

class OnPolygons : public Hullcheck {
 protected:
  static std::string library(const std::string& words) {
    return " --candidate 'python3 $SOURCE/properties/tests/plain_polygons.py " + words + "'";
  }

  /// The status of one request, if that is answered so.
  int status_of(const std::string& request, const std::string& answer,
                const std::string& options = "") {
    return run("hullcheck replay --polygons double " + options + " --request '" + request +
               "' --candidate 'read -r line; echo " + answer + "'")
        .status;
  }

  const std::string gate_ = "hullcheck gate --seed 1 --no-corpus --look-on 0 --polygons ";
};

TEST_F(OnPolygons, RightAnswersPassInEachTypeAndShapeAndEachOperationHasAFaultPlanted) {
  for (const std::string type : {"double", "float"}) {
    const json passed = report(gate_ + type + " --cases 600 --winding any" + library("ring"), 0);
    std::set<std::string> planted;
    for (const json& one : passed["planted"]) {
      if (one["caught"] > 0) planted.insert(one["operation"].get<std::string>());
    }
    EXPECT_EQ(planted.size(), 12U);
    report(gate_ + type + " --cases 600 --shape box" + library("box"), 0);
  }
  report(gate_ +
             "integer --cases 400 --operation hull,sum,includes,overlaps,distance,iou --range 1e6" +
             library("ring"),
         0);
}

TEST_F(OnPolygons, ANegativeZeroIsSentUnlessThatIsRuledOut) {
  put("picky", "while read -r line; do [[ \"$line \" != *' -0 '* ]] || exit 1; echo ok; done");
  const std::string gate = gate_ + "double --operation custom --cases 300 --candidate 'bash picky'";
  const json failure = report(gate, 1)["failures"][0];
  EXPECT_EQ(run(failure["replay"]).status, 1);
  report(gate + " --without negative-zero", 0);
}

class PolygonFault : public OnPolygons,
                     public testing::WithParamInterface<std::pair<const char*, const char*>> {};

TEST_P(PolygonFault, IsCaughtAndReplays) {
  const auto& [operation, property] = GetParam();
  const json failure = report(gate_ + "double --reduce-seconds 1 --operation " + operation +
                                  library(std::string("ring ") + operation),
                              1)["failures"][0];
  EXPECT_EQ(failure["property"], property);
  EXPECT_EQ(run(failure["replay"]).status, 1);
}

INSTANTIATE_TEST_SUITE_P(
    Each, PolygonFault,
    testing::Values(std::pair{"hull", "containment"}, std::pair{"intersect", "containment"},
                    std::pair{"sum", "containment"}, std::pair{"includes", "inclusion"},
                    std::pair{"equal", "equality"}, std::pair{"overlaps", "overlap"},
                    std::pair{"contains", "membership"}, std::pair{"area", "area"},
                    std::pair{"distance", "distance"}, std::pair{"iou", "iou"},
                    std::pair{"enclosing-rectangle", "minimality"},
                    std::pair{"enclosing-circle", "containment"}, std::pair{"custom", "custom"}),
    [](const auto& one) { return std::to_string(one.index); });

TEST_F(OnPolygons, ABoxStaysABoxWhenItIsReducedSavedAndReplayed) {
  const std::string options = " --polygons double --shape box" + library("box iou");
  const json failure =
      report("hullcheck gate --seed 1 --look-on 0 --operation iou --save saved" + options,
             1)["failures"][0];
  EXPECT_THAT(failure["sent"], testing::MatchesRegex("iou( [^ ]{1,8}){5} \\|( [^ ]{1,8}){5}"));
  EXPECT_EQ(report("hullcheck replay saved" + options, 1)["failures"][0]["sent"], failure["sent"]);
}

TEST_F(OnPolygons, OnSmallWholeNumbersATruthAndAnEmptyIntersectionAreExact) {
  for (const auto& [x, status] : {std::pair<std::string, int>{"4", 1}, {"4.5", 0}, {"1024", 0}}) {
    const std::string touching = " 0 0 " + x + " 0 0 4 | " + x + " 0 1023 -9 1023 -1";
    const std::string pair = x == "1024" ? " 0 0 1024 0 0 4 | 1024 0 2000 -9 2000 -1" : touching;
    EXPECT_EQ(status_of("overlaps" + pair, "false"), status) << x;
    EXPECT_EQ(status_of("intersect" + pair, ""), status) << x;
    EXPECT_EQ(status_of("intersect" + pair, "", "--allow flat-as-empty"), 0) << x;
  }
}

TEST_F(OnPolygons, AnyLeastRectangleIsRightAndNoOtherShape) {
  const std::string triangle = "enclosing-rectangle 0 0 2 0 0 2";
  EXPECT_EQ(status_of(triangle, "0 0 2 0 2 2 0 2"), 0);
  EXPECT_EQ(status_of(triangle, "2 0 0 2 -1 1 1 -1"), 0);
  EXPECT_EQ(status_of(triangle, "0 0 2 0 0 2 -2 2"), 1);
  EXPECT_EQ(status_of(triangle, "0 0 2 0 0 2"), 1);
}

TEST_F(OnPolygons, WhatIsAlwaysDeclinedIsDroppedUnlessItIsNamed) {
  output("hullcheck adapter python --polygons >adapter.py");
  const std::string gate = gate_ + "double --cases 2000 --candidate 'python3 adapter.py'";
  const json passed = report(gate, 0);
  EXPECT_EQ(passed["right"], 2000);
  EXPECT_EQ(passed["left_out"]["operations"].size(), 11U);
  report(gate + " --operation area,iou", 2);
}

TEST_F(OnPolygons, TheLightAdaptersPassThoughTheirLibraryPrints) {
  output(
      R"(hullcheck adapter c --polygons | sed 's/^  double sum = 0;/puts("noise"); fflush(stdout); &/' >a.c
            hullcheck adapter cpp --polygons >a.cpp && cc a.c -o c -lm && c++ a.cpp -o cpp)");
  for (const std::string candidate : {"./c", "./cpp"})
    report(gate_ + "double --cases 200 --candidate " + candidate, 0);
}

TEST_F(OnPolygons, TheEnclosingOperationsTakeLists) {
  const std::string gate =
      "hullcheck gate --seed 1 --cases 300 --look-on 0 --points double --max-points 40 --operation "
      "enclosing-circle,enclosing-rectangle,hull";
  put("named.py",
      "import sys\nfor line in sys.stdin: print('unsupported' if line[0].isalpha() else 'no name', "
      "flush=True)");
  EXPECT_THAT(report(gate + " --candidate 'python3 named.py'", 2)["error"], HasSubstr("declined"));
  const std::string enclosing = gate.substr(0, gate.rfind(','));
  report(enclosing + library("ring"), 0);
  expect_failure(enclosing + library("ring enclosing-circle"), "containment");
}

TEST_F(OnPolygons, VerifyJudgesOneAnswer) {
  const std::string verify =
      "hullcheck verify --polygons double --operation iou -e '[[0,0],[2,0],[2,1],[0,1]]' -e '1 <= "
      "x <= 3, 0 <= y <= 1' -e ";
  EXPECT_EQ(run(verify + "0.3333333333333333").status, 0);
  EXPECT_EQ(run(verify + "0.3333").status, 1);
}

}  // namespace
}  // namespace hullcheck
