// The readers at the edges of their rules: where one reading gives way to another, or to a refusal.
#include <gmock/gmock.h>

#include "examples.h"
#include "formats/decimals.h"
#include "formats/json_reader.h"
#include "formats/text_reader.h"
#include "formats/variables.h"
#include "formats/write.h"

namespace hull2d::test {
namespace {

using formats::ReadOptions;
using testing::HasSubstr;
using Table = std::vector<std::pair<std::string, std::string>>;

/// The last operand as it was read, and a typed point; or the error.
std::string outcome_of(const std::vector<Source>& sources, const ReadOptions& options = {},
                       const std::string& point = "") {
  try {
    formats::OperandReader reader(options);
    for (const Source& source : sources) reader.read(source);
    if (!point.empty()) reader.read_point({"--point", point});
    const auto result = std::move(reader).finish();
    if (result.point) return "at " + result.point->x.get_str() + ' ' + result.point->y.get_str();
    return "reads " + formats::to_line(result.operands.back(), result.names);
  } catch (const InputError& error) {
    return error.what();
  }
}

std::string outcome_of(const std::string& text, const ReadOptions& options = {}) {
  return outcome_of({{"input", text}}, options);
}

void expect_outcomes(const Table& table, const ReadOptions& options = {}) {
  for (const auto& [text, outcome] : table)
    EXPECT_THAT(outcome_of(text, options), HasSubstr(outcome)) << text;
}

std::string times(std::size_t count, const std::string& piece) {
  std::string text;
  while (count-- > 0) text += piece;
  return text;
}

TEST(Edges, OfTheLimitOnRowsAreWhereEachReaderCounts) {
  constexpr std::size_t most = 12;
  struct Form {
    std::string start;
    std::string piece;
    std::string end;
    std::size_t last_count;  ///< Of pieces that are not too many.
  };
  const std::string matrix = "begin\n***** 3 integer\n";
  for (const auto& [start, piece, end, last_count] : std::vector<Form>{
           // A text is refused before its fault is seen.
           {"x ?", ",", "", most},
           {"x ?", "1;", "", most},
           {"x ?", "x&&", "", most},
           {"x ?", "x&x,", "", most},
           {"x ?", " and", "", most},
           {"x ?", " ant dand,", "", most},
           {"x ?", "=1", "", most},
           {"x ?", "≤", "", most},
           {"x ?", "≥", "", most},
           {"x ?", "≠¤=1", "", most},
           {"x ?", ",\n", "", most},
           {"x ?", ";\n", "", most},
           {"x ?", ",z\n", "", most / 2},
           {"", "x = 1,", "", most / 2},
           {"", "ray 1 0, point 0 0;", "", most / 2},
           {"[[0, 0] ?", ",", "", 4 * most + 2},
           {"[[0, 0] ?", "\n", "", 4 * most + 2},
           {"[[0 0]", " a", "]", 7 * most + 2},
           {"[", "[0, 0], ", "]", most},
           {R"({"type": "MultiPoint", "coordinates": [[0, 0])", ", [0, 0]", "]}", most - 1},
           {matrix, "1 0 0 ", "\nend", most}}) {
    for (const std::size_t count : {last_count, last_count + 1}) {
      Source source("input", start + times(count, piece) + end);
      source.limit_rows(most);
      EXPECT_EQ(outcome_of({source}).find("limit of 12") != std::string::npos, count > last_count)
          << source.text() << outcome_of({source});
    }
  }
}

TEST(Edges, OfNumbers) {
  const std::string widest = times(limits::digits, "9");
  EXPECT_THAT(outcome_of(R"({"points": [["0", ")" + widest + "/" + widest + R"("]]})"),
              HasSubstr("reads "));
  EXPECT_THAT(outcome_of("x <= " + widest + " * 1e10000"), HasSubstr("reads "));
  const std::size_t large_ones = limits::exponent_total / limits::exponent;
  const auto are_too_many = [&](const std::string& last) {
    const Source source("input", "0e10000 " + last);
    formats::NumberReader reader(source);
    for (std::size_t i = 0; i < large_ones; ++i) reader.number(source.text().substr(0, 7));
    try {
      reader.number(source.text().substr(8));
      return false;
    } catch (const InputError&) {
      return true;
    }
  };
  EXPECT_TRUE(formats::is_literal("10/3"));
  for (const std::string_view piece : {"1/2/3", "1/a", "a/1"})
    EXPECT_FALSE(formats::is_literal(piece));
  EXPECT_FALSE(are_too_many("1e400"));
  EXPECT_TRUE(are_too_many("1e401"));
  expect_outcomes({{"[[0x, 1]]", "expected a number"},
                   {"0b <= 1", "reads 0 <= 1"},
                   {"0b1 <= 1", "binary"},
                   {"f(1/a, 2/b) <= 1", "non-linear"},
                   {"[1//2, 3//4]", "reads point 1/2 3/4"},
                   {"[[Fraction(), 1], [0, 0]]", "stands where a number should"}});
  for (const auto& [value, rounded] : Table{{"1", "1"},
                                            {"10", "10"},
                                            {"1/10", "0.1"},
                                            {"1249", "1200"},
                                            {"995/100", "10"},
                                            {"123/10", "12"},
                                            {"101/1000", "0.1"}})
    EXPECT_EQ(formats::rounded_decimal(mpq_class(value), 2), rounded);
}

TEST(Edges, OfAChainThatMayBeTwoConstraints) {
  const std::string doubt = "a new constraint may start here";
  expect_outcomes({{"z >= 1 a >= 2", doubt},
                   {"a >= 1 z >= 2", doubt},
                   {"x >= 1 + 2 y >= 2", doubt},
                   {"x >= 1 -y >= 2", doubt},
                   {"x >= 1 - y >= 2", "reads "},
                   {"x >= 1 +y >= 2", "reads "},
                   {"x >= y -1 >= 2", "reads "},
                   {"x >= 1 + y >= 2", "reads "},
                   {"x >= 2 (y + 1) >= 2", "reads "},
                   {"x >= 2 α >= 2", "reads "},
                   {"x >= 2 + α >= 2", "reads "}});
}

TEST(Edges, OfWhatStandsAroundConstraints) {
  const std::string dashes = "the dash before each line";
  expect_outcomes({{"- x <= 1", "reads -x <= 1"},
                   {"- x <= 1\n- y <= 2", "1:1: " + dashes},
                   {"# x <= 0\n- x <= 1\n\n- y <= 2", "2:1: " + dashes},
                   {"true\n- x <= 1\n- y <= 2", "2:1: " + dashes},
                   {"0. x <= 1\n1. y <= 2", "reads x <= 1, y <= 2"},
                   {"such that", "an LP file"},
                   {"s.t.x <= 1", "unexpected character"},
                   {"true & x <= 1", "reads x <= 1"},
                   {"false & x <= 1", "reads false, x <= 1"},
                   {"# empty\nx1 <= 1", "reads x1 <= 1"},
                   {"# polygon\nx1 <= 1", "reads x1 <= 1"},
                   {"# --vars 1,y\nx <= 1", "expected two variable names"},
                   {"# --vars x;y\nx <= 1", "expected two variable names"},
                   {"\\begin{array", "blank"},
                   {"x + ɐ <= 1", "unexpected character"},
                   {"x + ԰ <= 1", "unexpected character"},
                   {"x + ꀀ <= 1", "unexpected character"},
                   {"x -> y <= 1 {", "1:4: "},
                   {"x <= 1,2<=y", "comma between digits"},
                   {"x<=1,2,y<=3", "comma between digits"},
                   {"x = 1, x = 2, y = 3", "reads "},
                   {"-x = 1, -x = 2, y = 3, y = 4", "several values"},
                   {"0 <= x, y >= 1", "reads "},
                   {"5 >= x, y <= 1", "reads "},
                   {"x <= y, y <= 10", "reads "},
                   {"x" + times(limits::terms / 2 - 1, "+x") + " <= 1", "reads "},
                   {"x" + times(limits::terms / 2 - 1, "+x") + " <= -1", "over the limit"},
                   {"H-representation\nNo feasible solution", "reads false"}});
  expect_outcomes({{"0 < x, y <= 10", "one bound for each name"}}, {.closure = true});
  formats::Variables variables(std::nullopt);
  EXPECT_THROW(formats::read_functions({"--with", "(x"}, variables, 2), InputError);
  for (const auto& [opening, closing] : Table{{"", ""}, {"{", "}"}})
    EXPECT_EQ(outcome_of(opening + times(limits::nesting, "(") + "x <= 1" +
                         times(limits::nesting, ")") + closing),
              "reads x <= 1");
}

TEST(Edges, OfSourceCode) {
  const std::string segment = "reads point 0 1, point 2 3";
  expect_outcomes({{"[Point2ui(0, 1), Point2ui(2, 3)]", segment},
                   {"[0 0\n⋮\n0 4]", "parts left out"},
                   {"[[0, 0], ..., [0, 4]]", "parts left out"},
                   {"(1 2)'", "1:6: expected a number"},
                   {"'POINT (1 2)'", "reads point 1 2"},
                   {"x = [1 2\n3 4]\ny = [1, 2, 3, 0]", "values of one axis"},
                   {"x = [1, 1]\ny = [2, 3]", "reads point 1 2, point 1 3"},
                   {"Point(1, 2, 3)", "a third coordinate"},
                   {"POLYGON ((0 0 1, 1 0 1, 0 1 1, 0 0 1))", "reads point 0 0"},
                   {"Polygon((0 0 1, 1 0 1, 0 1 1))", "a third coordinate"},
                   {"Size s; Point p(1, 2);", "reads point 1 2"},
                   {"Rect\nPoint(1, 2)", "reads point 1 2"},
                   {"Size p = Point(1, 2);", "reads point 1 2"},
                   {"Size f(Point(1, 2));", "reads point 1 2"},
                   {"add(Point(0, 1), Point(2, 3), Point(4, 5))", segment},
                   {"add(Point(0, 1), Point(2, 3))", segment},
                   {"GEOMETRYCOLLECTION (POINT (0 1), POINT Z (2 3 4))", segment},
                   {"[[[0, 1]], [[2, 3], [4, 5]]]", segment},

                   {"[zero() 1 2]", "'zero' stands where a number should"},
                   {"a = Point(0, 1)\nb = Point(2, 3)", segment},
                   {"MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), ((0 0)))", "reads point 0 0"},
                   {"[[0, 1], [2, 3], [0, 1]]", segment},
                   {R"({"x": [1, 0], "y": [2, 3]})", "reads point 1 2, point 0 3"}});
  EXPECT_THAT(outcome_of("[[0, 1], [2, 3]]", {.format = formats::Format::json}),
              HasSubstr(segment));
  EXPECT_THAT(outcome_of("x <= 1", {.format = formats::Format::json}), HasSubstr("expected"));
  EXPECT_EQ(outcome_of("x <= 1", {.format = formats::Format::text}), "reads x <= 1");
}

TEST(Edges, OfTables) {
  const std::string extra = "the extra column";
  for (const std::string heading : {"z2", "pos_z", "x (old)", "old_x", "Elevation (m)"})
    EXPECT_THAT(outcome_of("x,y," + heading + "\n1,2,3"), HasSubstr(extra)) << heading;
  const std::string titles = times(50 - 1, "Title\n");
  const std::string cell = "\"" + times(100, "note\n") + "\"";
  expect_outcomes({{"x,y,zone\n1,2,3", "reads point 1 2"},
                   {"a,b,c,s\n1,2,3,4", extra},
                   {"a,b,c\n1,0,1", "reads x <= 1"},
                   {"a,b,c\n0,1,1", "reads y <= 1"},
                   {"a,b,c\n0,0,1", "reads true"},
                   {"x,y\n1,", "2:3: a cell is missing"},
                   {"x,y,\"\"\n1,2,3", "one cell too many"},
                   {"     [,1] [,2]\n[1,] 5 6", "reads point 5 6"},
                   {titles + "x,y\n1,2", "reads point 1 2"},
                   {titles + "Title\nx,y\n1,2", "1:6: expected"},
                   {titles + "1 2", "neither numbers nor a header"},
                   {titles + "Title\n1 2", "1:6: expected"},
                   {"x,y,note\n1,2," + cell + "\n3,4,", "reads point 1 2, point 3 4"},
                   {"x,y,note\n1,2,\"open\n3,4,", "reads point 1 2, point 3 4"},
                   {"# x y\n9 mm wide\n1 2", "one cell too many"},
                   {"# x <= 1\nx,y\n1,2", "reads point 1 2"},
                   {"sep=;\nx;y\n1;2", "reads point 1 2"},
                   {"name,x\nfoo,1", "1:6: the header names this coordinate"},
                   {"x", "1:2: expected"},
                   {"x, 1 <= 2", "expected"},
                   {"x,y\n1,2\n#a! 3,4", "reads point 1 2"},
                   {"x,y\n1,2\n#a!,4\n#z!,4", "reads point 1 2"},
                   {"1 x\n1 2", "reads point 1 2"},
                   {"2\n0 1\n2 3", "reads point 0 1, point 2 3"},
                   {"999999999\n0 1\n2 3", "states the number of rows"},
                   {"x,y,note\n1,2,\"open\n" + times(101, "3,4,\n"), "reads point 1 2, point 3 4"},
                   {"\tx\ty\n0\t7\t2\t3", "one cell too many"},
                   {",0,1\n,5,6", "pandas' header"},
                   {"a,b,c\n1,0,#DIV/0!", "found '#DIV/0!'"},
                   {"x;y\n1;#N/A;", "found '#N/A'"},
                   {"1,2 #NOTE!", "reads point 1 2"},
                   {"1,2,#note", "reads point 1 2"},
                   {"a,b,c\n1,0,#N/A", "found '#N/A'"},
                   {"x,y,note\n1,#N/A,a", "found '#N/A'"},
                   {"x\t\ty\n1\t5\t\t6", "may be an index or a coordinate"}});
}

TEST(Edges, OfLatitudeAndLongitudeAreWhichComesFirst) {
  for (const auto& [text, is_latitude_first] :
       std::vector<std::pair<std::string, bool>>{{"[{lon: 4, lat: 50}]", false},
                                                 {"[{lat: 50, lon: 4}]", true},
                                                 {"LngLat(4, 50)", false},
                                                 {"LonLat(4, 50)", false},
                                                 {"lon,lat\n4,50", false},
                                                 {"lat,lon\n50,4", true},
                                                 {"lat,x\n50,4", true},
                                                 {"y,lon\n50,4", true},
                                                 {"lon = [4]\nlat = [50]", false},
                                                 {"lat = [50]\nlon = [4]", true}}) {
    SCOPED_TRACE(text);
    EXPECT_THAT(outcome_of({{"a", text}, {"b", "point 1 2"}}),
                HasSubstr(is_latitude_first ? "may be lat,lon" : "reads point 1 2"));
    EXPECT_EQ(outcome_of(text, {.names = formats::Names{"lat", "lon"}}), "reads point 50 4");
  }
  for (const std::string text : {"[{y: 50, x: 4}]", "y,x\n50,4"})
    EXPECT_EQ(outcome_of(text, {.names = formats::Names{"lat", "lon"}}), "reads point 4 50");
}

TEST(Edges, OfAPointWithNamesAreTheAxes) {
  for (const auto& [set, point, outcome] :
       std::vector<std::array<std::string, 3>>{{"x <= y", "px=1,py=2", "at 1 2"},
                                               {"x <= y", "py=1,px=2", "at 2 1"},
                                               {"x <= y", "x=1,z=2", "the axes are"},
                                               {"x <= y", "z=1,y=2", "the axes are"},
                                               {"x <= y", "z=1,x=2", "the axes are"},
                                               {"x <= y", "y=1,z=2", "the axes are"},
                                               {"lon <= lat", "latitude=1,lng=2", "at 2 1"},
                                               {"u <= v", "x=1,y=2", "the axes are"},
                                               {"x <= y", "x=1,2", "name both"},
                                               {"x <= y", "(1, 2)", "at 1 2"},
                                               {"u <= v", "(v=1,u=2)", "at 2 1"},
                                               {"x <= y", "(Point(1, 2))", "at 1 2"},
                                               {"x <= y", "[[1, 2], [3, 4]]", "one point"}})
    EXPECT_THAT(outcome_of({{"input", set}}, {}, point), HasSubstr(outcome)) << point;
}

TEST(Edges, OfTheOrderOfNames) {
  for (const auto& [mentioned, axes] :
       std::vector<std::pair<std::vector<std::string>, std::string>>{
           {{"lat", "zone"}, "lat zone"},
           {{"zone", "lng"}, "lng zone"},
           {{"lon", "depth"}, "depth lon"},
           {{"lat", "lng"}, "lng lat"},
           {{"lng", "latitude"}, "lng latitude"},
           {{"latitude"}, "lon latitude"},
           {{"lng"}, "lng lat"},
           {{"v10", "v9"}, "v9 v10"},
           {{"v0b", "v00a"}, "v00a v0b"},
           {{"ab2", "a10"}, "a10 ab2"},
           {{times(150, "n") + "2", "m"}, "m " + times(150, "n") + "2"}}) {
    const formats::Names names = formats::natural_axes(mentioned);
    EXPECT_EQ(names.x + ' ' + names.y, axes);
  }
  const std::string doubt = "have no names";
  for (const auto& [set, outcome] : Table{{"width <= height", doubt},
                                          {"height <= width", "at 1 2"},
                                          {"b1 <= a1", doubt},
                                          {"a2 <= a1", "at 1 2"},
                                          {"pos_y <= pos_x", "at 1 2"},
                                          {"time <= pos_x", doubt},
                                          {"pos_y <= len", doubt},
                                          {"{ [width, height] : height <= 1 }", "at 1 2"}})
    EXPECT_THAT(outcome_of({{"input", set}}, {}, "1,2"), HasSubstr(outcome)) << set;
  EXPECT_EQ(outcome_of({{"a", "v <= 1"}, {"b", "{ [u, v] : u + 2v <= 3 }"}}), "reads u + 2v <= 3");
  EXPECT_EQ(
      outcome_of({{"a", "height <= 1"}, {"b", "{ [width, height] : width <= 3 }"}}, {}, "1,2"),
      "at 1 2");
  EXPECT_EQ(outcome_of({{"input", "lat <= lon"}}, {}, "LatLng(50, 4)"), "at 4 50");
  EXPECT_EQ(outcome_of({{"input", "u <= v"}}, {}, "[50, 4]"), "at 50 4");
  expect_outcomes({{"2f + f <= 1", "reads 3f <= 1"},
                   {"x1 + 0x2 <= 1", "reads x1 <= 1"},
                   {"xa + 0x2 <= 1", "hexadecimal"},
                   {"y1 + 0x2 <= 1", "hexadecimal"}});
}

TEST(Edges, OfRequestsAreTheirOperandsAndKeys) {
  const auto request = [](const std::string& name, std::size_t operands, const std::string& keys) {
    const std::string plane = R"({"inequalities": []})";
    return formats::read_request({"request", R"({"operation": ")" + name + R"(", "operands": [)" +
                                                 plane + times(operands - 1, ", " + plane) + "]" +
                                                 keys + "}"});
  };
  for (const auto& [name, operands, keys] :
       std::vector<std::tuple<std::string, std::size_t, std::string>>{
           {"integer-hull", 1, ""},
           {"compose", 2, ""},
           {"forget", 1, R"(, "variable": "y")"},
           {"assume", 1, R"(, "row": [1, 2, 3], "relation": "!=")"},
           {"assign", 1, R"(, "variable": "x", "form": [1, 2, 3, 4])"},
           {"widen-up-to", 2, R"(, "thresholds": [])"},
           {"narrow", 2, ""}}) {
    SCOPED_TRACE(name);
    EXPECT_TRUE(gives_a_set(request(name, operands, keys).operation));
    EXPECT_THROW(request(name, operands + 1, keys), InputError);
  }
  EXPECT_EQ(request("forget", 1, R"(, "variable": "y")").variable, Axis::y);
  EXPECT_THROW(request("forget", 1, R"(, "variable": "z")"), InputError);
  EXPECT_THROW(request("minimize", 2, R"(, "objective": [1, 0])"), InputError);
  EXPECT_THROW(request("widen-chain", 1, ""), InputError);
  for (const std::size_t operands : {2U, 3U})
    EXPECT_EQ(request("widen-chain", operands, "").operands.size(), operands);
}

TEST(Edges, OfWhatIsWritten) {
  EXPECT_EQ(formats::json_string(R"(a"b\c)"), R"("a\"b\\c")");
  EXPECT_THAT(formats::write(Polyhedron::empty(), {.digits = 3}), HasSubstr("false"));
  EXPECT_THAT(formats::write(Polyhedron::empty(), {.format = formats::Format::json, .digits = 3}),
              HasSubstr("-1"));
  const Polyhedron left({{1, 0, 2}});
  EXPECT_EQ(formats::write(left, {.names = {"x", "a"}}), "# half-plane\nx <= 2\n");
  EXPECT_THAT(formats::write(Polyhedron({{-1, 0, 0}, {0, -1, 0}, {1, 1, 1}}),
                             {.format = formats::Format::wkt}),
              testing::StartsWith("POLYGON"));
}

TEST(Edges, OfTheLengthOfAName) {
  const std::string longest = times(limits::name_bytes, "n");
  EXPECT_EQ(formats::read_names({"--vars", "x," + longest}).y, longest);
  EXPECT_THROW(formats::read_names({"--vars", "x,n" + longest}), InputError);
}

TEST(Edges, OfAnotherReadingOfGenerators) {
  using enum formats::Convention;
  EXPECT_EQ(
      formats::to_line(formats::reread(Generators{{{2, 3}}, {{4, 5}}}, homogeneous, plain).value()),
      "x + 2y <= 3, 4y <= 5");
  EXPECT_FALSE(formats::reread(formats::Rows{{-1, 0, 0}, {1, 0, 0}}, plain, homogeneous));
}

TEST(Edges, OfAListThatIsAnOutlineAreInItsOrderAndItsName) {
  const std::string refused = "has a dent";
  const std::string notch = "[(0, 0), (4, 0), (4, 4), (2, 2), (0, 4)]";
  expect_outcomes({{"[[0, 0], [5, 0], [5, 1], [1, 1], [1, 5], [0, 5]]", refused},
                   {"[[1, 1], [5, 1], [5, 0], [0, 0], [0, 5], [1, 5]]", refused},
                   {"x,y\n5,1\n1,1\n1,5\n0,5\n0,0\n5,0\n", refused},
                   {"x = [0, 5, 5, 1, 1, 0]\ny = [0, 0, 1, 1, 5, 5]", refused},
                   {"MULTIPOINT (0 0, 5 0, 5 1, 1 1, 1 5, 0 5)", "reads"},
                   // Out of order, convex, with a loop, and with a step straight back.
                   {"[[0, 0], [5, 0], [1, 5], [1, 1], [5, 1], [0, 5]]", "reads"},
                   {"[[0, 0], [6, 6], [6, 0], [3, 1], [2, 4], [0, 6]]", "reads"},
                   {"[[0, 0], [2, 0], [5, 0], [5, 1], [1, 5], [0, 5]]", "reads"},
                   {"[[0, 0], [9, 0], [9, 9], [2, 3], [7, 3], [0, 9]]", "reads"},
                   {"[[0, 0], [4, 0], [4, 4], [0, 4], [1, 1], [2, 2]]", "reads"},
                   {notch, "reads"},
                   {"points = " + notch, "reads"},
                   {"string = " + notch, "reads"},
                   {"polygon = " + notch, refused},
                   {"poly2 = np.array(" + notch + ")", refused},
                   {"const roomOutline = " + notch + ";", refused},
                   {"polygon = []\npoints = " + notch, "reads"},
                   {"polygon = [(0, 0), (4, 0), (0, 4)]", "reads"}});
}

TEST(Edges, OfAnOutlineLeaveOutATableThatOurOwnRoundingHasDented) {
  const Polyhedron set(Generators{{{0, 0},
                                   {4, 0},
                                   {9, 1},
                                   {mpq_class(53, 5), mpq_class(67, 50)},
                                   {14, mpq_class(12, 5)},
                                   {14, 9},
                                   {0, 9}},
                                  {}});
  const std::string text =
      formats::write(set, {.format = formats::Format::csv, .generators = true, .digits = 2});
  EXPECT_THAT(outcome_of(text), HasSubstr("reads"));
  EXPECT_THAT(outcome_of(text.substr(text.find('\n'))), HasSubstr("has a dent"));
}

}  // namespace

}  // namespace hull2d::test
