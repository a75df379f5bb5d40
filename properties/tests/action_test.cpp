// The scripts of the action, run as its steps run them.
#include "hullcheck.h"

namespace hullcheck {
namespace {

class Action : public Hullcheck {
 protected:
  /// With the programs of this build as the archive.
  Outcome check(const std::string& inputs) {
    return run(R"(export TOOLS=$BIN/.. RESULTS=results GITHUB_STEP_SUMMARY=summary; )" + inputs +
               R"( "$SOURCE/.github/action/check")");
  }
};

TEST_F(Action, WithNothingToCheckItFails) {
  EXPECT_THAT(check("CANDIDATE=' '"), testing::FieldsAre(2, HasSubstr("::error::"), ""));
}

TEST_F(Action, EachLineOfTheOptionsCountsAndKnownMayBeAFolderThatGitDropped) {
  const Outcome outcome =
      check(R"(CANDIDATE='hull2d batch' OPTIONS=$'--seed 7\n--cases 20\n  --known known\n')");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(json::parse(get("results/report.json"))["cases"], 20);
  EXPECT_THAT(get("results/junit.xml"), testing::ContainsRegex("<testcase [^>]*time=\"[0-9.]+\""));
  EXPECT_EQ(check("CANDIDATE=true").status, 1);
}

TEST_F(Action, ACampaignTakesTheCandidateAndItsPromise) {
  const Outcome outcome = check(
      "CANDIDATE='hull2d batch' OPTIONS='--seed 1 --cases=20 --max-rows 5 --no-corpus' "
      "FUZZ_SECONDS=2");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(get("summary"),
              testing::AllOf(HasSubstr("campaign: passed"), HasSubstr("over 5 rows")));
}

TEST_F(Action, AnArchiveIsUnpackedOnceAndABadOneIsAnError) {
  output(
      R"(mkdir -p hull2d/bin; cp "$BIN/hullcheck" hull2d/bin; tar czf good.tar.gz hull2d; echo >bad.tar.gz)");
  const std::string get_tools = R"( TOOLS=$PWD/tools "$SOURCE/.github/action/get-tools")";
  EXPECT_NE(run("ARCHIVE=bad.tar.gz" + get_tools).status, 0);
  EXPECT_THAT(output("ARCHIVE=good.tar.gz" + get_tools + "; rm good.tar.gz;" + get_tools +
                     "; tools/bin/hullcheck --version"),
              HasSubstr("hullcheck 0."));
}

}  // namespace
}  // namespace hullcheck
