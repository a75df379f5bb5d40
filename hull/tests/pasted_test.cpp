// What the command does with the things that people paste, and with what it writes for them.
#include <fmt/format.h>

#include <map>

#include "examples.h"
#include "shell.h"

namespace hull2d::test {
namespace {

using testing::HasSubstr;
using Pasted = Shell;

TEST_F(Pasted, ANoteCanBeDroppedOrMadeAnError) {
  const std::string command = "hull2d hull -e 'POINT Z (1 0 4)' --to wkt";
  const std::string result = "POINT (1 0)\n";
  EXPECT_THAT(run(command),
              testing::FieldsAre(0, result, testing::StartsWith("-e:1:10: note: a third")));
  EXPECT_THAT(run(command + " --quiet"), testing::FieldsAre(0, result, ""));
  EXPECT_THAT(run(command + " --strict"),
              testing::FieldsAre(2, "", testing::StartsWith("-e:1:10: a third")));
}

TEST_F(Pasted, AShapeThatIsNotConvexIsAnOperandOfTheHullAlone) {
  for (const std::string shape : {"'[[0, 0], [5, 0], [1, 1], [0, 5], [0, 0]]'",
                                  "'a = [(0, 0), (2, 0), (0, 2)]; b = [(5, 5), (8, 5), (5, 8)]'"}) {
    EXPECT_THAT(run("hull2d area -e " + shape),
                testing::FieldsAre(2, "", HasSubstr("for its hull")));
    EXPECT_EQ(run("hull2d hull -e " + shape).status, 0);
  }
}

TEST_F(Pasted, APointNeedsNamesWhereTheirOrderIsInDoubt) {
  put("places.csv", "lat,lon\n50,4\n51,4\n50,6\n");
  const std::string box = "-e '0 <= width <= 10, 0 <= height <= 2' --point ";
  for (const auto& [arguments, status] : {std::pair{box + "8,1", 2},
                                          {box + "width=8,height=1", 0},
                                          {box + "height=8,width=1", 1},
                                          {box + "8,1 --vars width,height", 0},
                                          {box + "x=8,y=1", 2},
                                          {"places.csv --point 50,5", 2},
                                          {"places.csv --point lat=50,lon=5", 0},
                                          {"places.csv --point 50,5 --vars lat,lon", 0},
                                          {"-e 'y <= 2, x <= 10' --point 8,1", 0}})
    EXPECT_EQ(run("hull2d contains " + arguments).status, status) << arguments;
}

TEST_F(Pasted, TheLongitudeIsOneAxisInEachFormat) {
  for (const std::string order : {"", " --vars lat,lon"}) {
    EXPECT_EQ(output("hull2d hull -e 'lat = 50, lon = 4' -e 'LatLng(50, 4)' -e '{lat: 50, lng: 4}' "
                     "--to geojson" +
                     order),
              "{\"type\": \"Point\", \"coordinates\": [4, 50]}\n");
  }
}

TEST_F(Pasted, ATriangleIsAPolygonInWkt) {
  EXPECT_THAT(output("hull2d hull -e '[[0, 0], [1, 0], [0, 1]]' --to wkt"),
              HasSubstr("POLYGON (("));
}

TEST_F(Pasted, ARequestForAStatementNeedsItsWordsAndEnoughOperands) {
  const std::string set = R"({"inequalities": [[1, 1, 1]]})";
  const auto answer_to = [&](const std::string& operation, const std::string& rest) {
    put("request",
        fmt::format(R"({{"operation": "{}", "operands": [{}{}}})", operation, set, rest));
    return run("hull2d batch <request").out;
  };
  EXPECT_THAT(answer_to("forget", R"(], "variable": "y")"), HasSubstr("plane"));
  EXPECT_THAT(answer_to("forget", R"(], "variable": "z")"), HasSubstr("expected one of x, y"));
  EXPECT_THAT(answer_to("widen-chain", "]"), HasSubstr("two or more"));
  EXPECT_THAT(answer_to("widen-chain", ", " + set + "]"), HasSubstr("half-plane"));
  EXPECT_THAT(answer_to("narrow", ", " + set + "]"), HasSubstr("half-plane"));
}

TEST_F(Pasted, QhullsConventionIsScipys) {
  EXPECT_EQ(output("hull2d hull -e '1 0 -4' --convention qhull"), "# half-plane\nx <= 4\n");
}

TEST_F(Pasted, ANoteComesOnceForEachCause) {
  EXPECT_EQ(output("hull2d hull -e 'POINT Z (1 0 4)' -e 'POINT M (1 0 5)' 2>&1 >/dev/null | wc -l"),
            "1\n");
}

TEST_F(Pasted, TablesAreWrittenAndReadBackUnderEachConvention) {
  for (const auto& [convention, text] : {std::pair{"plain", "a,b,c\n1,2,3\n"},
                                         {"scipy", "1,2,-3\n"},
                                         {"cdd", "3,-1,-2\n"},
                                         {"homogeneous", "1,0,3/2\n0,-2,1\n0,2,-1\n0,-1,-2\n"}}) {
    const std::string option = std::string(" --convention ") + convention;
    EXPECT_EQ(output("hull2d hull -e 'x + 2y <= 3' -o t.csv" + option + "; cat t.csv"), text);
    EXPECT_THAT(run("hull2d hull t.csv" + option),
                testing::FieldsAre(0, "# half-plane\nx + 2y <= 3\n", ""));
  }
}

TEST_F(Pasted, WktAndDecimalsAreExactOrMarkedAsRounded) {
  EXPECT_EQ(output("hull2d hull -e 'x >= 0, y >= 0, 8x + y <= 1' --to wkt"),
            "POLYGON ((0 1, 0 0, 0.125 0, 0 1))\n");
  EXPECT_THAT(run("hull2d hull -e 'point 1/3 2' --to wkt"),
              testing::FieldsAre(2, "", HasSubstr("--digits")));
  EXPECT_THAT(run("hull2d hull -e 'point 1/3 -2000' --to wkt --digits 2"),
              testing::FieldsAre(0, "POINT (0.33 -2000)\n", HasSubstr("rounded")));
  EXPECT_EQ(run("hull2d hull -e 'x <= 1' --to wkt").status, 2);
  EXPECT_EQ(output("hull2d hull -e '2x - 3y <= 2999' --digits 3"),
            "# half-plane, rounded to 3 digits\n0.667*x - y <= 1000\n");
  for (const std::string format : {"json", "ine", "ext", "csv"}) {
    EXPECT_THAT(output("hull2d hull -e 'point 1/300 2' --digits 2 --to " + format +
                       " | tee out; hull2d hull --strict out"),
                testing::AllOf(HasSubstr("rounded"), HasSubstr("10000x <= 33")));
  }
}

TEST_F(Pasted, FlatAndEmptySetsAndRoundedRowsAreSpelledInFull) {
  for (const auto& [arguments, text] :
       {std::pair{"-e false --to wkt", "POLYGON EMPTY\n"},
        {"-e 'point 0 0, point 1 2' --to wkt", "LINESTRING (1 2, 0 0)\n"},
        {"-e 'point 1/3 2' --to wkt --digits 2 --quiet", "POINT (0.33 2)\n"},
        {"-e 'point 1 2' --to geojson", "{\"type\": \"Point\", \"coordinates\": [1, 2]}\n"},
        {"-e 'point 0 0, point 1 2' --to geojson",
         "{\"type\": \"LineString\", \"coordinates\": [[1, 2], [0, 0]]}\n"},
        {"-e 'point 0.15 10' --to wkt --digits 1 --quiet", "POINT (0.2 10)\n"},
        {"-e 'point 1 1/1024' --to wkt", "POINT (1 0.0009765625)\n"},
        {"-e '-3y <= 1' --digits 2", "# half-plane, rounded to 2 digits\n-y <= 0.33\n"},
        {"-e '2*E + 3*F <= 1'", "# half-plane\n2*E + 3F <= 1\n"},
        {"-e true --incidence", "# plane\ntrue\n"},
        {"-e false --incidence", "# empty\nfalse\n"}}) {
    EXPECT_THAT(run(std::string("hull2d hull ") + arguments), testing::FieldsAre(0, text, ""));
  }
}

TEST_F(Pasted, EveryKindOfShapeThatIsNotConvexIsRefusedByAllButTheHull) {
  for (
      const std::string shape :
      {"POLYGON ((0 0, 6 0, 6 6, 3 1, 0 6, 0 0))", "POLYGON ((0 0, 2 6, 4 0, -1 4, 5 4, 0 0))",
       "POLYGON ((0 0, 6 0, 3 0, 6 0, 0 6))", "POLYGON ((0 0, 0 6, 0 3, 0 6, -6 0))",
       "POLYGON ((0 0, 0 6, 3 1, 6 6, 6 0, 0 0))", "POLYGON ((0 0, 6 0, 6 3, 6 6, 5 3, 0 3, 0 0))",
       R"({"type": "LineString", "coordinates": [[0, 0], [6, 0], [0, 6]]})",
       R"({"type": "Polygon", "coordinates": [[[0, 0], [6, 6], [6, 0], [0, 6], [0, 0]]]})",
       "POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1))", "LINESTRING (0 0, 6 0, 0 6)",
       "POLYGON ((0 0, 6 0, 4 2, 5 4, 6 6, 0 6, 0 0))",
       "GEOMETRYCOLLECTION (POINT (9 9), LINESTRING (0 0, 1 1))",
       "Polygon([Point(0, 0), Point(6, 6), Point(6, 0), Point(0, 6)])",
       R"({"ring": [[0, 0], [6, 6], [6, 0], [0, 6]]})",
       R"({"type": "MultiPolygon", "coordinates": [[[[0, 0], [1, 0], [0, 1], [0, 0]]], [[[5, 5], [6, 5], [5, 6], [5, 5]]]]})"}) {
    EXPECT_EQ(run("hull2d hull --strict -e '" + shape + "'").status, 0) << shape;
    EXPECT_THAT(run("hull2d sum -e '" + shape + "'"),
                testing::FieldsAre(2, "", HasSubstr("for its hull")))
        << shape;
  }
  for (const std::string shape :
       {"POLYGON ((0 0, 0 6, 0 6, 3 3, 6 0, 0 0))", "LINESTRING (0 0, 6 0, 0 6, 0 0)",
        "POLYGON ((0 0, 1 0, 2 0, 2 1, 2 2, 1 2, 0 2, 0 1, 0 0))", "POLYGON ((0 0, 9 0, 9 1, 0 0))",
        R"({"type": "MultiPoint", "coordinates": [[0, 0], [6, 6], [6, 0], [0, 6]]})",
        "LINESTRING (0 0, 2 2, 1 1)", "[[0, 0], [6, 6], [6, 0], [0, 6]]"})
    EXPECT_EQ(run("hull2d area --strict -e '" + shape + "'").status, 0) << shape;
  EXPECT_THAT(
      run(R"(echo '{"operation": "area", "operands": [{"ring": [[0, 0], [6, 6], [6, 0], [0, 6]]}]}' | hull2d batch)")
          .out,
      HasSubstr("for its hull"));
  EXPECT_THAT(run("hull2d intersect --closure -e 'x < 0' -e 'x >= 0'").err, HasSubstr("strict"));
}

TEST_F(Pasted, WhatIsWrittenForAMapOrWithAnOddNameReadsBack) {
  for (const std::string given :
       {"false", "point 1 0.5", "point 0 0, point 1 2", "x >= 0, y >= 0, 8x + y <= 1"})
    EXPECT_EQ(output("hull2d hull -e '" + given +
                     "' -o o.geojson; hull2d equal --strict o.geojson -e '" + given + "'"),
              "true\n");
  EXPECT_EQ(get("o.geojson"),
            R"({"type": "Polygon", "coordinates": [[[0, 1], [0, 0], [0.125, 0], [0, 1]]]})"
            "\n");
  EXPECT_THAT(run("hull2d hull -e '[[100, 100], [101, 100], [100, 101]]' --to wkt --digits 2"),
              testing::FieldsAre(2, "", HasSubstr("more --digits")));
  for (const std::string row : {"2u <= 1", "2v <= 1", "u + v <= 1"}) {
    EXPECT_EQ(output("hull2d hull --vars v,u -e '" + row + "' | hull2d hull - --to json"),
              output("hull2d hull --vars v,u -e '" + row + "' --to json"));
  }
  EXPECT_THAT(run("hull2d hull -e true -o o.kml").err, HasSubstr("--to"));
  EXPECT_THAT(output("hull2d hull --vars xy,z -e 'xy + 2z <= 1' | hull2d hull -"),
              HasSubstr("xy + 2z <= 1"));
}

TEST_F(Pasted, PointsMapsAndObjectivesMayBeInBrackets) {
  for (const std::string point :
       {"[1, 2]", "(1, 2)", "(1 2)", "(x=1, y=2)", "{x: 1, y: 2}", "POINT (1 2)", "1.f 0x2"})
    EXPECT_EQ(output("hull2d contains -e 'point 1 2' --point '" + point + "'"), "true\n");
  EXPECT_EQ(run("hull2d contains -e true --point '[[1, 2], [3, 4]]'").status, 2);
  for (const std::string map : {"[1 1; 0 -2]", "np.array([[0, 0, 3], [0, -1, -2]])", "(u + v, -2v)",
                                "[1 0 2; 0 1 -6; 0 0 1]", "[3, -4]", "(u + 2)/1, -(2v)"})
    EXPECT_THAT(output("hull2d map -e 'v = 2, u = 1' --generators --with '" + map + "'"),
                HasSubstr("point 3 -4"))
        << map;
  for (const std::string map :
       {"[1 0; 0 1; 1 1]", "[1 0 0 0; 0 1 0 0]", "[1 0 0; 0 1]", "[1 0 0; 0 1 0; 1 0 1]",
        "[1 0 0; 0 1 0; 0 1 1]", "[1 0 0; 0 1 0; 0 0 2]"})
    EXPECT_THAT(run("hull2d map -e true --with '" + map + "'").err, HasSubstr("two lines")) << map;
  EXPECT_THAT(output("hull2d maximize -e 'point 1 2' --objective '[3, 1]'"),
              testing::StartsWith("5 at"));
}

TEST_F(Pasted, ARequestThatIsMalformedSaysWhatItLacks) {
  for (const auto& [request, cause] :
       {std::pair{R"({"operation": "area", "operands": []})", "takes one operand"},
        {R"({"operation": "includes", "operands": []})", "takes two operands"},
        {R"({"operation": "contains", "point": [1], "operands": []})", "[x, y]"},
        {R"({"operation": "maximize", "objective": [1], "operands": []})", "[a, b]"},
        {R"({"operation": "image", "map": [[1, 0, 0]], "operands": []})", "two lines"},
        {R"({"operands": [{"operation": "area", "operands": [{"points": []}]}]})",
         "other than a widening"},
        {R"({"operands": [{"operation": "widen", "operands": [{"points": []}, {"points": []}]}]})",
         "other than a widening"}}) {
    put("request", std::string(request) + '\n');
    const Outcome outcome = run("hull2d batch <request");
    EXPECT_THAT(outcome.out + outcome.err, HasSubstr(cause)) << request;
  }
}

TEST_F(Pasted, EachOperationTakesItsNumberOfOperands) {
  const std::map<std::string, int> counts{
      {"intersect", 2}, {"sum", 2},      {"difference", 2}, {"convert", 1}, {"image", 1},
      {"preimage", 1},  {"widen", 2},    {"includes", 2},   {"equal", 2},   {"is-empty", 1},
      {"contains", 1},  {"maximize", 1}, {"area", 1}};
  for (const auto& [name, count] : counts) {
    const std::string point = R"({"points": [[1, 2]]})";
    put("request", fmt::format(R"({{"operation": "{0}", "operands": [{1}, {1}, {1}]}})"
                               "\n",
                               name, point));
    EXPECT_THAT(run("hull2d batch <request").out, HasSubstr(count == 1 ? "takes one" : "takes two"))
        << name;
  }
}

TEST_F(Pasted, ListsAreHeldToTheLimits) {
  put("deep", std::string(100'000, '[') + "0, 0");
  put("conditions", std::string(200, '(') + "x <= 1" + std::string(200, ')'));
  put("long", "[[0, 1e10001]]");
  put("hex", "[[0, 0x1p10001]]");
  std::string features;
  for (int i = 0; i < 200; ++i) features += R"({"type": "Feature", "geometry": )";
  put("features", features);
  for (const std::string file : {"deep", "conditions", "long", "hex", "features"}) {
    EXPECT_THAT(run("hull2d hull " + file), testing::FieldsAre(2, "", HasSubstr("limit"))) << file;
  }
}

}  // namespace
}  // namespace hull2d::test
