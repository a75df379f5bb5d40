// The `hull2d` command, and its files beside those of cddlib and lrs.
#include "examples.h"
#include "shell.h"

namespace hull2d::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;
using Command = Shell;

TEST_F(Command, JoinsFilesTextsAndStandardInput) {
  put("a.csv", "x,y\n0,0\n");
  for (const std::string engine : {"fast", "paper"}) {
    EXPECT_EQ(
        output("echo 'point 0 2' | hull2d hull a.csv - -e '-u = -1, v = 0' --engine " + engine),
        "# polygon\n2u + v <= 2\n-u <= 0\n-v <= 0\n");
  }
  EXPECT_EQ(output("hull2d hull -e 'x = 1, y >= 2' --generators"), "# ray\npoint 1 2\nray 0 1\n");
  EXPECT_EQ(output("hull2d hull -e 'b < 1' --closure --vars b,a --to csv"), "a,b,c\n1,0,1\n");
}

TEST_F(Command, AnswersQuestionsInTheOrderOfItsOperands) {
  put("half.txt", "x >= 0");
  EXPECT_EQ(output("hull2d includes half.txt -e 'point 1 2'"), "true\n");
  EXPECT_THAT(run("hull2d includes -e 'point 1 2' half.txt"), testing::FieldsAre(1, "false\n", ""));
  EXPECT_EQ(output("hull2d equal half.txt -e '-2x <= 0'"), "true\n");
  EXPECT_EQ(output("hull2d contains half.txt --point 1/2,-3"), "true\n");
  EXPECT_EQ(run("hull2d contains half.txt --point '(-1e-30 0)'").status, 1);
  EXPECT_EQ(output("hull2d intersect half.txt -e 'x <= 0'"), "# line\nx <= 0\n-x <= 0\n");
  EXPECT_EQ(output("hull2d maximize -e 'v <= 3, u >= 2' --objective '-u + v/2 + 1'"),
            "1/2 at u = 2, v = 3\n");
  EXPECT_EQ(output("hull2d maximize half.txt --objective -x --to json"),
            R"({"status": "attained", "value": "0", "point": ["0", "0"]})"
            "\n");
  EXPECT_EQ(output("hull2d maximize half.txt --objective y"), "unbounded\n");
  EXPECT_EQ(output("hull2d maximize -e false --objective y --to json"),
            "{\"status\": \"empty\"}\n");
}

TEST_F(Command, BadInputOrUsageGivesStatus2AndTouchesNothing) {
  put("bad.txt", "x <= 1\ny <=\n");
  put("out.txt", "kept");
  EXPECT_THAT(run("hull2d hull -e true bad.txt -o out.txt").err, StartsWith("bad.txt:2:5: "));
  for (const std::string arguments :
       {"hull bad.txt -o out.txt", "hull missing.txt", "hull .", "hull", "hull - -", "", "shrink",
        "hull -e true --to pdf", "hull -e true --vars x", "hull -e true -o out.txt --svg no/p.svg",
        "hull -e true -o out.txt --svg out.txt", "hull -e true -o /dev/full", "includes -e true",
        "hull -e 'x <= 1' --to csv --generators -o out.txt", "contains -e true --point 1",
        "maximize -e true --objective 'x*y'", "hull --from json -e 'x <= 1'"}) {
    EXPECT_THAT(run("hull2d " + arguments), testing::FieldsAre(2, "", testing::Ne("")))
        << arguments;
  }
  EXPECT_EQ(get("out.txt"), "kept");
  EXPECT_EQ(output("ls -A | grep -c hull2d || true"), "0\n");
}

TEST_F(Command, ABadArgumentIsNamed) {
  for (const auto& [arguments, cause] :
       {std::pair{"round -e true --bits 3x", "whole number"},
        {"round -e true -e true --bits 3", "takes one operand"},
        {"hull -e true --vars u,U", "must differ"},
        {"hull -e true --vars u,$(printf 'v%.0s' $(seq 2000))", "over the limit"},
        {"maximize -e true --objective 'x, y'", "the end of the expression"},
        {"contains -e true --point '(1, 2'", "cut short"},
        {"hull -e true --incidence --generators", "goes with rows"},
        {"hull -e false --to csv --convention homogeneous", "no homogeneous points"},
        {"hull -e true >/dev/full", "cannot write the output"}}) {
    EXPECT_THAT(run(std::string("hull2d ") + arguments),
                testing::FieldsAre(2, "", HasSubstr(cause)));
  }
}

TEST_F(Command, BatchRefusesEachLineThatIsInDoubt) {
  const std::string line = R"({"operands": [{"points": [[1, 2]], "weights": [3]}]})"
                           "\n";
  put("requests", line + line);

  EXPECT_EQ(output("{ hull2d batch <requests || true; } | grep -c error"), "2\n");
}

TEST_F(Command, APictureNamesFourOperandsAndCountsMore) {
  const std::string four = "hull2d hull --svg - -o out -e true -e true -e true -e false";
  EXPECT_THAT(output(four), HasSubstr("D: empty"));
  EXPECT_THAT(output(four + " -e true"), HasSubstr("2 more operands"));
}

TEST_F(Command, AFileThatCannotBeWrittenWholeStaysAsItWas) {
  put("out.txt", "kept");
  EXPECT_EQ(run("ulimit -f 1; hull2d hull -e 'x <= 1e9000' -o out.txt").status, 2);
  EXPECT_EQ(get("out.txt"), "kept");
}

TEST_F(Command, AnOutputKeepsItsLinkAndItsModeAndTellsItsFormat) {
  EXPECT_EQ(output("touch real.json; chmod 600 real.json; ln -s real.json link.json\n"
                   "hull2d hull -e true -o link.json; stat -c %a real.json; cat real.json"),
            "600\n{\"kind\": \"plane\", \"inequalities\": []}\n");
}

TEST_F(Command, BatchAnswersEachLineAndGoesOnAfterABadOne) {
  put("requests",
      "{\"operands\": [{\"points\": [[0, 0]]}], \"expected\": 7}\r\nrubbish\r\n\r\n"
      "{\"points\": []}\r\n{\"operands\": []}");
  const Outcome plain = run("hull2d batch <requests");
  EXPECT_EQ(plain.status, 2);
  EXPECT_THAT(plain.out, testing::MatchesRegex(".\"kind\": \"point\"[^\n]*\n"
                                               ".\"error\": \"<stdin>:2:1: [^\n]*\n"
                                               ".\"error\": \"<stdin>:4:1: [^\n]*\n"
                                               ".\"kind\": \"empty\"[^\n]*\n"));
  EXPECT_EQ(run("iconv -t UTF-16 requests | hull2d batch").out, plain.out);
}

TEST_F(Command, BatchAnswersBeforeItsInputEnds) {
  EXPECT_THAT(output(R"(coproc hull2d batch; echo '{"operands": []}' >&"${COPROC[1]}"
                        read -rt 60 line <&"${COPROC[0]}"; echo "$line")"),
              HasSubstr("empty"));
}

TEST_F(Command, ExplainGivesEachEdgeItsLineAndReason) {
  EXPECT_THAT(output("hull2d explain -e 'y = 0' -e 'point 0 1'"),
              AllOf(HasSubstr("line 32     s = 2"), HasSubstr("line 54   kept: (0, 1) is on it"),
                    HasSubstr("dropped: its line misses the box"), HasSubstr("# strip\n")));
  EXPECT_THAT(output("hull2d explain -e 'ray 1 0' -e 'point -1 0'"),
              HasSubstr("line 58   cap at (-1, 0)"));
  EXPECT_THAT(output("hull2d explain -e 'point 1 0' -e 'point 1 0'"), HasSubstr("line 38"));
  EXPECT_THAT(output("hull2d explain -e true -e 'point 1 0'"), HasSubstr("line 27"));
}

TEST_F(Command, DrawsEachKindAsWellFormedSvg) {
  for (const std::string& text : one_of_each_kind()) {
    put("set.txt", text);
    EXPECT_THAT(output("hull2d hull set.txt -e 'point 2 2' --svg a.svg\n"
                       "hull2d explain set.txt set.txt --svg b.svg; xmllint a.svg b.svg"),
                HasSubstr("A: " + std::string(to_string(set(text).kind()))));
  }
}

TEST_F(Command, EachVerbHasHelpWithAnExample) {
  for (const std::string verb :
       {"hull", "intersect", "includes", "equal", "contains", "maximize", "explain", "batch"}) {
    EXPECT_THAT(output("hull2d " + verb + " --help | grep -A2 Example"),
                HasSubstr("hull2d " + verb));
  }
  EXPECT_EQ(output("hull2d --version"), "hull2d " HULL2D_VERSION "\n");
}

TEST_F(Command, CddlibAndLrsReadOurFilesAndWeReadTheirs) {
  std::vector<std::string> texts = one_of_each_kind();
  texts.insert(texts.end(), {"x >= 0, y >= x", "point 1e25 1, point 3 1e30, point -7 1/3"});
  for (const std::string& text : texts) {
    put("set.txt", text);
    for (const std::string file : {"ours.ine", "ours.ext"}) {
      output("hull2d hull set.txt -o " + file);
      for (const std::string tool : {"cddexec_gmp --rep <", "cddexec_gmp --repall <", "lrs "}) {
        const std::string theirs = run(tool + file).out;
        EXPECT_EQ(set(theirs), set(text)) << theirs;
      }
    }
  }
}

TEST_F(Command, OffersEachOperationOfAnAnalyser) {
  EXPECT_EQ(output("hull2d sum -e 'x <= 1' -e 'point 2 0' -e 'point 3 0' --svg s.svg; xmllint "
                   "--noout s.svg"),
            "# half-plane\nx <= 6\n");
  EXPECT_EQ(output("hull2d map -e 'v <= 1' --with 'u + 1, 2v - u'"), "# half-plane\nu + v <= 3\n");
  EXPECT_EQ(output("hull2d map -e 'y <= 1' --with 'x + 1, 2y - x' --preimage"),
            "# half-plane\n-x + 2y <= 1\n");
  EXPECT_EQ(output("hull2d widen -e '0 <= x <= 1' -e 'x = 2' --threshold 'x <= 1, x <= 9'"),
            "# strip\nx <= 9\n-x <= 0\n");
  EXPECT_EQ(output("hull2d round -e '1000x <= 1001' --bits 4"), "# half-plane\n14x <= 15\n");
  EXPECT_EQ(output("hull2d convex-union -e 'x <= 1' -e 'x >= 1'"), "true\n");
  EXPECT_THAT(run("hull2d convex-union -e 'point 0 0' -e 'point 2 0'"),
              testing::FieldsAre(1, testing::StartsWith("false\npoint 1 0"), ""));
  EXPECT_EQ(output("hull2d hull -e 'x >= 0, y >= 1' --incidence"),
            "# wedge\n-x <= 0  # point 0 1, ray 0 1\n-y <= -1  # point 0 1, ray 1 0\n");
  EXPECT_EQ(output("hull2d hull -e 'x >= 0' --incidence --to json | hull2d hull --strict -"),
            "# half-plane\n-x <= 0\n");
  for (const std::string bad :
       {"map -e true --with x", "map -e true --with 'x*y, 1'", "round -e true --bits 0",
        "widen -e true", "hull -e true --incidence --to csv"}) {
    EXPECT_EQ(run("hull2d " + bad).status, 2) << bad;
  }
}

TEST_F(Command, SubtractsMeasuresSimplifiesAndGivesIndices) {
  put("square.txt", "0 <= x <= 4, 0 <= y <= 4");
  put("cut.txt", "0 <= x <= 4, 0 <= y <= 4, x + y <= 7");
  EXPECT_EQ(output("hull2d difference -e 'x <= 5' square.txt"), "# half-plane\nx <= 1\n");
  EXPECT_EQ(output("hull2d difference square.txt -e 'x <= 5'"), "# empty\nfalse\n");
  EXPECT_EQ(output("hull2d area cut.txt"), "31/2\n");
  EXPECT_EQ(output("hull2d area cut.txt --digits 3"), "15.5\n");
  EXPECT_EQ(output("hull2d area -e 'x <= 5' --to json"), "{\"status\": \"unbounded\"}\n");
  EXPECT_EQ(output("hull2d simplify cut.txt --rows 4 | hull2d equal - square.txt"), "true\n");
  EXPECT_EQ(output("hull2d simplify cut.txt --rows 4 --inward | hull2d area -"), "14\n");
  EXPECT_EQ(output("hull2d hull -e '[[1, 1], [0, 0], [0, 4], [4, 0], [0, 0]]' --indices"),
            "1 3 2\n");
  for (const std::string bad :
       {"difference square.txt", "area square.txt cut.txt", "simplify cut.txt",
        "simplify cut.txt --rows 0", "hull square.txt --indices"}) {
    EXPECT_EQ(run("hull2d " + bad).status, 2) << bad;
  }
}

TEST_F(Command, WritesOnIntoAnOpenStreamAndKeepsLinksAndOwners) {
  const std::string write = "hull2d hull -e true -o ";
  const std::string plane = "# plane\ntrue\n";
  for (const std::string stream : {"/dev/stderr", "/dev/fd/1", "/proc/self/fd/2", "/dev/fd/3"}) {
    EXPECT_EQ(
        output("{ echo before; " + write + stream + " 3>&1; echo after; } >log 2>&1; cat log"),
        "before\n" + plane + "after\n")
        << stream;
  }
  EXPECT_EQ(output("ln -s target dangling; " + write + "dangling; test -L dangling; cat target"),
            plane);
  EXPECT_EQ(output("seq 99 >one; ln one two; " + write + "one; cat two"), plane);
  EXPECT_EQ(
      output("touch owned; chown 12:34 owned 2>/dev/null || true; before=$(stat -c %u:%g owned); " +
             write + "owned; test $(stat -c %u:%g owned) = $before; cat owned"),
      plane);
  EXPECT_EQ(run("ln -s loop loop; " + write + "loop").status, 2);
}

TEST_F(Command, WaitsForRoomInAPipeThatDoesNotBlock) {
  put("slow.py", R"(import os, subprocess, sys, time
out, into = os.pipe()
os.set_blocking(into, False)
points = "\n".join(f"{x},{x * x}" for x in range(20000))
open("many.csv", "w").write(points)
child = subprocess.Popen(["hull2d", "hull", "many.csv"], stdout=into)
os.close(into)
time.sleep(0.5)
print(len(os.fdopen(out).readlines()), child.wait())
)");
  EXPECT_EQ(output("python3 slow.py"), "20001 0\n");
}

}  // namespace
}  // namespace hull2d::test
