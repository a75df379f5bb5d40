// What the readers take, and what they refuse.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "examples.h"
#include "formats/json_reader.h"
#include "formats/write.h"
#include "support/input_limits.h"

namespace hull2d::test {
namespace {

using formats::Format;
using formats::Rows;
using testing::HasSubstr;
using testing::StartsWith;
using Pairs = std::vector<std::pair<std::string, std::string>>;

/// Each input, beside plain text for the same set.
void expect_sets(const Pairs& examples) {
  for (const auto& [input, plain] : examples) {
    try {
      EXPECT_EQ(set(input), set(plain)) << input;
    } catch (const InputError& error) {
      ADD_FAILURE() << input << '\n' << error.what();
    }
  }
}

std::string refusal(const std::string& input, const formats::ReadOptions& options = {}) {
  try {
    return "read as " + formats::to_line(described(input, options));
  } catch (const InputError& error) {
    return error.what();
  }
}

/// Each input, beside words of its message.
void expect_refusals(const Pairs& examples) {
  for (const auto& [input, cause] : examples) {
    EXPECT_THAT(refusal(input), testing::AllOf(StartsWith("input:"), HasSubstr(cause)))
        << input.substr(0, 200);
  }
}

std::string repeated(const std::string& piece, std::size_t count) {
  std::string text;
  text.reserve(piece.size() * count);
  while (count-- > 0) text += piece;
  return text;
}

std::string utf16(const std::string& ascii, bool little_endian) {
  std::string bytes;
  for (const char c : ascii) bytes += little_endian ? std::string{c, 0} : std::string{0, c};
  return bytes;
}

TEST(Text, KeepsRowsAsWrittenButForDenominators) {
  EXPECT_EQ(std::get<Rows>(described("2x + 4y <= 6; y >= -1/2\n0 <= x <= 3.5e2 # box\n0 <= 1")),
            (Rows{{2, 4, 6}, {0, -2, 1}, {-1, 0, 0}, {1, 0, 350}, {0, 0, 1}}));
  EXPECT_EQ(std::get<Rows>(described("0.1x <= .25")), (Rows{{2, 0, 5}}));
}

TEST(Text, IsReadAsPeopleTypeItAndToolsPrintIt) {
  expect_sets({{"2*x + 1 <= y - x + 4", "3x - y <= 3"},
               {"x/2 + 2·y == 1", "x + 4y <= 2, x + 4y >= 2"},
               {"2(x - y)/4 >= -(1 + 1)", "x - y >= -4"},
               {"−1 ≤ x\u00A0≤ 1 AND Y ≥ 0 && X =< y", "x >= -1, x <= 1, y >= 0, x <= y"},
               {"-2*A - 3*B >= -7, A >= 0", "2x + 3y <= 7, x >= 0"},
               {"[|-2x0-3x1+7>=0; x1>=0|]", "2x + 3y <= 7, y >= 0"},
               {"{ x <= 1,\n  y <= 2, }", "x <= 1, y <= 2"},
               {"[x <= 1\nand y <= 2]", "x <= 1, y <= 2"},
               {"0<=x<=1,0<=y<=1", "0 <= x <= 1, 0 <= y <= 1"},
               {"x = y", "x - y = 0"},
               {"x\t≥\ty", "x - y >= 0"},
               {"# x y\n1 <= x", "x >= 1"},
               {"[||]", "0 <= 0"},
               {"TRUE", "0 <= 0"},
               {"x <= 1, false", "1 <= 0"},
               {"# x, y\nx <= 1", "x <= 1"},
               {"begin + end <= 1", "x + y <= 1"},
               {"α + 2β <= 1", "x + 2y <= 1"},
               {"point 1 2\nRay (1, 0)\nline 0 -1/2", "x >= 1"},
               {"ray 1 0; ray 0 +1", "x >= 0, y >= 0"}});
}

TEST(Text, TakesNamesInNaturalOrderOverAllOperands) {
  expect_sets(
      {{"x10 <= 1, x2 <= 5", "x <= 5, y <= 1"}, {"B <= 1", "y <= 1"}, {"t <= 1", "x <= 1"}});
  formats::OperandReader reader;
  reader.read(Source("first", "speed <= 1"));
  reader.read(Source("second", "Height <= 2"));
  const auto result = std::move(reader).finish();
  EXPECT_EQ(result.names, (formats::Names{"Height", "speed"}));
  EXPECT_EQ(formats::build(result.operands[0]), set("y <= 1"));
  EXPECT_EQ(set("x <= 1", {{}, formats::Names{"y", "x"}, {}, false}), set("y <= 1"));
}

TEST(Text, IsRefusedWithPlaceCauseAndRemedy) {
  EXPECT_THAT(refusal("# ≤\nx ≤ 1, y < 2"), StartsWith("input:2:10: a strict inequality"));
  EXPECT_EQ(set("x < 1, y > 2", {{}, {}, {}, true}), set("x <= 1, y >= 2"));
  expect_refusals({{"x > 1", "--closure"},
                   {"x + y + z <= 1", "third variable"},
                   {"point 1 2 3", "third coordinate"},
                   {"x*y <= 1", "non-linear"},
                   {"xy <= 1", "non-linear"},
                   {"u + v + uv <= 1", "non-linear"},
                   {"1/x <= 1", "non-linear"},
                   {"x^2 <= 1", "non-linear"},
                   {"x² <= 1", "non-linear"},
                   {"abs(x) <= 1", "non-linear"},
                   {"x <= NaN", "NaN"},
                   {"x <= inf", "infinite"},
                   {"x <= 1/0", "zero denominator"},
                   {"point 1/0 1", "zero denominator"},
                   {"x != 1", "not equal"},
                   {"x <= 1 or y <= 1", "operand"},
                   {" \n", "blank"},
                   {"# nothing\n", "blank"},
                   {"x + y <=", "cut short"},
                   {"x <= 1 and", "cut short"},
                   {"{x <= 1", "cut short"},
                   {"x <= (1", "cut short"},
                   {"x + y", "<=, >= or ="},
                   {"x <= 1,5", "ambiguous"},
                   {"x <= 1,5y <= 3", "ambiguous"},
                   {"x <= 1 000", "ambiguous"},
                   {"x <= 1\u00A0000", "ambiguous"},
                   {"x <= 1.000.000", "ambiguous"},
                   {"2e1 + 3e2 <= 4", "ambiguous"},
                   {"2e+1 + e <= 4", "ambiguous"},
                   {"x <= 1, point 0 0", "mixed"},
                   {"x <= 1 \xB7 2", "UTF-8"},
                   {"x <= 5%", "unexpected character"},
                   {"# --vars u,u\nu <= 1", "differ"}});
}

TEST(Json, ReadsStringsAndNumbersOfAnyLengthExactly) {
  const std::string huge = repeated("9", 400);
  expect_sets(
      {{R"({"inequalities": [["1", "-1/2", "0.1"]], "name": {"a": [1, null]}})", "x - y/2 <= 1/10"},
       {R"({"inequalities": [[1e-400, 0, )" + huge + "]]}", "1e-400x <= " + huge},
       {R"({"points": [[0, "1/2"]], "rays": [[1, 0]]})", "y = 1/2, x >= 0"},
       {R"({"rays": [[1, 0], [0, 1]]})", "x >= 0, y >= 0"},
       {R"({"points": []})", "false"},
       {R"({"\u0069nequalities": []})", "true"},
       {R"({"points": 1, "operands": [{"points": [[1, 2]]}]})", "point 1 2"}});
}

TEST(Json, IsRefusedWithTheCause) {
  expect_refusals({{"{}", "no known key"},
                   {R"({"rows": [[1, 0, 0]]})", "no known key"},
                   {R"({"points": [[0, 0]], "lines": [[1, 0]]})", "unknown key"},
                   {R"({"points": [[0, 0]], "Rays": [[1, 0]]})", "unknown key"},
                   {R"({"points": [], "inequalities": []})", "both"},
                   {R"({"points": [], "points": []})", "twice"},
                   {R"({"points": [[1, 2, 3]]})", "too many"},
                   {R"({"inequalities": [[1, 2]]})", "too few"},
                   {R"({"points": [[NaN, 2]]})", "NaN"},
                   {R"({"points": [["1,5", 2]]})", "ambiguous"},
                   {R"({"inequalities": [[1,000, 2]]})", "ambiguous"},
                   {R"({"points": [[1, 2])", "cut short"},
                   {R"({"points": [["1)", "cut short"},
                   {R"({"points": []} {"points": []})", "one value"},
                   {R"({"points": [], "a": tru})", "no JSON value"},
                   {R"({"\x": 1})", "escape"},
                   {R"([{"inequalities": [[1, 0, 3]]}])", "unknown key"},
                   {R"([{"points": [[0, 0]], "rays": [[1, 0]]}])", "'rays' names numbers"},
                   {R"([{"size": [4, 3], "points": [[0, 0]]}])", "'size' names numbers"},
                   {"points = [(0, 0)]\nrays = [(1, 0)]", "'rays' names numbers"}});
}

TEST(Cdd, FollowsEachRuleOfTheFormat) {
  const std::string h = "begin\n2 3 integer\n4 -1 0\n1/2 0\n1\nend\n";
  const std::string v = "V-representation\nbegin\n3 3 real\n2 2 4\n1 3 2\n0 0 1.5E+00\nend\n";
  expect_sets(
      {{"a title\n* linearity 1 1\nImplicit linearity rows are: 1 2\n" + h, "x <= 4, y >= -1/2"},
       {"linearity 1 2\n" + h, "x <= 4, y = -1/2"},
       {h + "equality 1 1\nmaximize 0 1 1\nincidence\n", "x = 4, y >= -1/2"},
       {"partial_enum 2 1\n2\n" + h, "point 4 -1/2"},
       {"nonnegative\n" + h, "0 <= x <= 4, y >= 0"},
       {"begin 1 3 integer 1 5 6 end\nhull\n", "point 5 6"},
       {v, "1 <= x <= 3, y >= 2"},
       {"linearity 1 3\n" + v, "1 <= x <= 3"},
       {"linearity 1 1\n" + v, "x >= 1, y >= 2"},
       {"linearity 2 1 2\n" + v, "y >= 2"},
       {"V-representation\nbegin\n***** 3 rational\n0 1 0\n0 1 0\nend\n", "ray 1 0"},
       {"V-representation\nbegin\n0 3 rational\nend\n", "false"},
       {"begin\n0 3 rational\nend\n", "true"},
       {"linearity 1 7\nbegin\n***** 3 rational\nend\nNo feasible solution\n", "false"},
       {"*lrs:one\nlinearity 1 1\nbegin\n***** 3 rational\n1 9 9\n*lrs:two\n" + v, v}});
  EXPECT_EQ(std::get<Rows>(described("begin\n1 3 integer\n1 0 0\nend")), Rows());
}

TEST(Cdd, IsRefusedWithTheCause) {
  const std::string h = "begin\n1 3 integer\n1 1 1\nend\n";
  expect_refusals({{"begin\n1 4 integer\n1 1 1 1\nend", "dimension 3"},
                   {"H-representation\n", "no 'begin'"},
                   {"begin\n2 3 integer\n1 1 1\n", "cut short"},
                   {"begin\n2 3 integer\n1 1 1\nend", "2 rows need 6"},
                   {"begin\n1 3 complex\n1 1 1\nend", "integer, rational or real"},
                   {"begin\n1 3 real\n1,5 1 1\nend", "ambiguous"},
                   {"V-representation\nbegin\n1 3 integer\n-1 1 1\nend", "negative"},
                   {"linearity 1 2\n" + h, "outside 1 to 1"},
                   {"linearity 2 1\n" + h, "fewer"},
                   {"linearity 1 1 1\n" + h, "more"},
                   {h + h, "second matrix"}});
}

TEST(Tables, AreReadAsSpreadsheetsAndNumpyWriteThem) {
  const std::string set_of_rows = "1.5x + 2y <= 3, x >= 0";
  expect_sets({{"Limits of the plan,,\n,,\nC,\"a\",B\n3,\"1.5\",2\n\n0,-1,0\n", set_of_rows},
               {"sep=;\na;b;c;\n1,5;2;3;\n-1;0;0;", set_of_rows},
               {"a\tb\tc\n1,5\t2\t3\n-1\t0\t0", set_of_rows},
               {"a,b,c\n\"1,5\",2,3\n-1,0,0", set_of_rows},
               {"# b a c\n2.0e+00 1.5e+00 3.0e+00\n 0  -1  0 # left", set_of_rows},
               {"# c,b,a\n3 2 1.5\n0 0 -1", set_of_rows},
               {",a,b,c,note\n0,1.5,2,3,\"top, right\"\n1,-1,0,0,", set_of_rows},
               {"y,x\n1,0\n1/2,0", "x = 0, 1/2 <= y <= 1"},
               {"sep=;\n1;2,250", "point 1 2.25"},
               {"x,y,Remarks\n1,2,left", "point 1 2"},
               {"a,b,c\n0,0,1", "true"}});
  EXPECT_EQ(set("1,250\t2", {{}, {}, ',', false}), set("point 1.25 2"));
  EXPECT_EQ(set("1,5 2,5", {{}, {}, ',', false}), set("point 1.5 2.5"));
}

TEST(Tables, AreRefusedWhereTheyCouldBeMisread) {
  expect_refusals({{"x\ty\n1,250\t2", "--decimal comma"},
                   {"x;y\n1.250;2", "--decimal point"},
                   {"x;y\n1.234,5;2", "ambiguous"},
                   {"x;y\n1.5;2,5", "ambiguous"},
                   {"1,5 2,5", "ambiguous"},
                   {"1,000,2", "ambiguous"},
                   {"x,y\n1,5,2", "one cell too many"},
                   {"1,2,3\n1,2", "missing"},
                   {"a,b,c\n1,,3", "missing"},
                   {"1,2,3,4", "4 cells"},
                   {"a,b\n1,2", "nor a header"},
                   {"Report 7\n1,2", "nor a header"},
                   {"```\nx,y\n1,2\n```", "Markdown"},
                   {"x,y,z\n1,2,3", "third variable"},
                   {"a,b,sense,c\n1,2,>=,3", "extra column"},
                   {"a,b,c\n", "no rows"},
                   {"1,nan,3", "NaN"},
                   {"x,y\n#DIV/0!,1\n1,2", "expected a number"}});
}

TEST(Encodings, MakeNoDifferenceInAnyFormat) {
  const Polyhedron expected = set("x <= 1, y <= 2, x + y >= 0");
  for (const Format format : formats::all_formats) {
    const std::string text = formats::write(expected, {format, false, {}});
    std::string crlf;
    std::string cr;
    for (const char c : text) {
      crlf += c == '\n' ? "\r\n" : std::string{c};
      cr += c == '\n' ? '\r' : c;
    }
    for (const std::string& variant :
         {crlf, cr, "\xEF\xBB\xBF" + text, "\xFF\xFE" + utf16(crlf, true),
          "\xFE\xFF" + utf16(text, false), text + '\x1A'}) {
      EXPECT_EQ(set(variant), expected) << text;
    }
  }
  expect_sets({{"# caf\xE9 \x81\nx <= 1", "x <= 1"},
               {"x,y\n\f;\n\v\n1,2", "point 1 2"},
               {"Ma\xDF\nx,y\n1,2", "point 1 2"},
               {"* \xFF\nbegin\n1 3 integer\n1 -1 0\nend", "x <= 1"},
               {"{\"name\": \"\xE9\", \"points\": []}", "false"}});
  expect_refusals({{"\xFF\xFE" + utf16("x <= 1", true) + '2', "cut short"},
                   {utf16("x <= 1", true), "no byte-order mark"}});
  EXPECT_EQ(set(std::string("\xFF\xFE\0\0x\0\0\0=\0\0\0y\0\0\0", 16)), set("x = y"));
}

TEST(Limits, HoldUpToTheStatedFigureAndNoFurther) {
  namespace limits = limits;
  const auto nested = [](std::size_t n) {
    return repeated("(", n) + "x" + repeated(")", n) + " <= 1";
  };
  expect_sets({{"x <= " + repeated("0", limits::digits), "x <= 0"},
               {"1e10000x <= 1e10000", "x <= 1"},
               {repeated("n", limits::name_bytes) + " <= 1", "x <= 1"},
               {nested(limits::nesting), "x <= 1"}});
  expect_refusals({{"x <= " + repeated("0", limits::digits + 1), "digits"},
                   {"x <= 1e10001", "exponent"},
                   {"x <= 1e999999999999999999999999", "exponent"},
                   {repeated("x <= 1e10000\n", 5001), "add up"},
                   {"x <= 1" + repeated("*1e10000", 20), "digits"},
                   {nested(limits::nesting + 1), "nested"},
                   {"[[0, 0x" + repeated("f", limits::digits + 1) + "]]", "digits"},
                   {repeated("And(", limits::nesting + 2) + "x <= 1", "nested"},
                   {repeated("\\frac{", limits::nesting + 1) + "x <= 1", "nested"},
                   {R"({"a": )" + repeated("[", 1'000'000), "nested"},
                   {repeated("-", 1'000'000) + "x <= 1", "limit"},
                   {repeated("n", limits::name_bytes + 1) + " <= 1", "name"},
                   {"begin\n100000000000 3 integer\n", "rows"},
                   {"x <= 1" + std::string(limits::rows + 1, '\n'), "rows"},
                   {repeated("ray 0 0;", 1000) + std::string(limits::rows, ';'), "rows"},
                   {"x <= 1" + std::string(limits::line_bytes, ' '), "line"}});
}

TEST(Limits, HoldForCodeAndForProductsToo) {
  const auto nested = [](std::size_t n) { return repeated("[", n) + "1, 2" + repeated("]", n); };
  const std::string widest = repeated("9", limits::digits);
  expect_sets({{nested(limits::nesting), "point 1 2"},
               {"[[0x" + repeated("0", limits::digits) + ", 0]]", "point 0 0"},
               {"point 0 " + widest + "/" + widest, "point 0 1"},
               {widest + "x <= 0", "x <= 0"}});
  expect_refusals({{nested(limits::nesting + 1), "nested"},
                   {repeated("[", limits::nesting - 1) + "'POINT (1 2)'", "nested"},
                   {"x" + repeated("*1e10000", 20) + " <= 1", "digits"},
                   {"x + y" + repeated("*1e10000", 20) + " <= 1", "digits"}});
}

TEST(Output, OpensWithTheKindAndKeepsTheAxesOfOtherNames) {
  const Polyhedron wedge = set("x <= 1, 2y >= -3");
  EXPECT_EQ(formats::write(wedge, {}), "# wedge\nx <= 1\n-2y <= 3\n");
  EXPECT_EQ(formats::write(wedge, {Format::text, false, {"v", "e"}}),
            "# wedge\n# --vars v,e\nv <= 1\n-2*e <= 3\n");
  EXPECT_EQ(formats::write(wedge, {Format::json, false, {}}),
            R"({"kind": "wedge", "inequalities": [["1", "0", "1"], ["0", "-2", "3"]]})"
            "\n");
  EXPECT_THAT(formats::write(Polyhedron(), {Format::ine, false, {}}), HasSubstr("\n1 0 0\n"));
  EXPECT_THAT(formats::write(set("false"), {Format::ext, false, {}}), HasSubstr("\n-1 0 0\n"));
  EXPECT_THROW(formats::write(wedge, {Format::csv, true, {}}), std::invalid_argument);
  EXPECT_THROW(formats::write(wedge, {Format::ine, true, {}}), std::invalid_argument);
}

}  // namespace
}  // namespace hull2d::test
