// Domains over the integers, soundness alone, and the statements of a program.
#include "hullcheck.h"

namespace hullcheck {
namespace {

class IntegerOctagons : public Hullcheck {
 protected:
  /// The gate on the example of the manual, after a command of sed.
  std::string gate_after(const std::string& change, const std::string& options) {
    output("sed '" + change + R"(' "$SOURCE/properties/examples/octagons.py" >domain.py)");
    return "hullcheck gate --seed 1 --no-corpus --look-on 0 --template octagon --candidate "
           "'python3 domain.py' " +
           options;
  }

  const std::string all_ =
      " --depth 2 --cases 900 --operation "
      "hull,intersect,includes,forget,assume,assign,narrow,widen-up-to,widen-chain";
};

TEST_F(IntegerOctagons, AreTightOverTheIntegersAndUnsoundOverTheRationals) {
  const json passed = report(gate_after("", "--over integers --tight" + all_), 0);
  EXPECT_EQ(passed["precision"]["hull"], 1);
  EXPECT_LT(passed["precision"]["widen-chain"], 1);
  EXPECT_EQ(report(gate_after("", all_), 1)["failures"][0]["property"], "containment");
}

struct OctagonFault {
  const char* operation;
  const char* property;
  const char* change;
};

class OctagonFaults : public IntegerOctagons, public testing::WithParamInterface<OctagonFault> {};

TEST_P(OctagonFaults, AreCaughtAndReplay) {
  const auto& [operation, property, change] = GetParam();
  const json failure =
      report(gate_after(change, std::string("--over integers --tight --operation ") + operation),
             1)["failures"][0];
  EXPECT_EQ(failure["property"], property);
  EXPECT_EQ(run(failure["replay"]).status, 1);
  if (failure["property"] == "containment") {
    EXPECT_THAT(failure["point"].dump(), testing::Not(HasSubstr("/")));
  }
}

INSTANTIATE_TEST_SUITE_P(
    Each, OctagonFaults,
    testing::Values(OctagonFault{"forget", "minimality", "/^def forget/{n;d}"},
                    OctagonFault{"assume", "minimality",
                                 "s|: c // scale}|: -(-c // scale) if c < 0 else c // scale}|"},
                    OctagonFault{"assume", "containment", "s|c - 1 if relation|c - 2 if relation|"},
                    OctagonFault{"assign", "containment", "s|max(k . low, k . high)|k * high|"},
                    OctagonFault{"narrow", "minimality", "s/return q | p/return {}/"},
                    OctagonFault{"widen-up-to", "minimality", "s|if includes(row, q)|if False|"},
                    OctagonFault{"widen-chain", "termination",
                                 "s|^    q = join(p, q)|    p, q = closed(p), join(p, q)|"}),
    [](const auto& one) { return std::to_string(one.index); });

TEST_F(IntegerOctagons, SoundnessAloneTakesALooseAnswerAndNoWrongOne) {
  const std::string loose = "s|return {n: max(c, q.n.)|return {n: max(c, q[n]) + 1|";
  const std::string options = "--over integers --cases 300 --operation hull,includes";
  report(gate_after(loose, options), 1);
  EXPECT_LT(report(gate_after(loose, options + " --sound"), 0)["precision"]["hull"], 0.9);
  report(gate_after("s|return {n: max(c, q.n.)|return {n: min(c, q[n])|", options + " --sound"), 1);
}

TEST_F(IntegerOctagons, APlaneIsNoAnswerToAMapThatTheShapeExpresses) {
  const auto status_of = [&](const std::string& shape, const std::string& map) {
    return run("hullcheck verify --operation image --template " + shape + " --with '" + map +
               "' -e '0 <= x <= 1, 0 <= y <= 1' -e true")
        .status;
  };
  EXPECT_EQ(status_of("octagon", "3 - y, y"), 1);
  EXPECT_EQ(status_of("zone", "3 - y, y"), 0);
  EXPECT_EQ(status_of("octagon", "2y, y"), 0);
}

TEST_F(IntegerOctagons, AWideningThatDropsAStableBoundGetsAWarning) {
  put("plane", "while read -r line; do echo '{\"inequalities\": []}'; done");
  EXPECT_THAT(output("hullcheck gate --seed 1 --cases 100 --template box --operation widen "
                     "--candidate 'sh plane'"),
              HasSubstr("dropped a bound that was stable"));
}

TEST_F(IntegerOctagons, BatchAnswersEachStatementOverTheRationals) {
  const std::string gate =
      "hullcheck gate --seed 1 --cases 800 --depth 2 --operation "
      "forget,assume,assign,narrow,widen-up-to,widen-chain,integer-hull,compose,is-empty";
  report(gate, 0);
  report(gate + " --no-corpus --over integers", 0);
  report(gate + " --no-corpus --over integers --tight --look-on 0", 1);
}

TEST_F(IntegerOctagons, TheHeadersOfACandidateAreCpp17) {
  put("a.cpp", R"(#include <hullcheck/domain.h>
#include <hullcheck/polygons.h>
using namespace hullcheck;
int main(int count, char**) {
  if (count == 2) return serve(Domain<Rows>{});
  if (count == 3) return serve(Polygons<double>{});
  return serve([](const PlainPoints<double>& points) { return points; });
})");
  output(
      "c++ -std=c++17 -Wall -Werror -pedantic -fsyntax-only -I$SOURCE/properties/include "
      "-I$SOURCE/oracle/include a.cpp");
}

}  // namespace
}  // namespace hullcheck
