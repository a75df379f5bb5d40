// What a tolerance allows, and what it does not.
#include "hullcheck.h"

namespace hullcheck {
namespace {

class Tolerance : public Hullcheck {
 protected:
  int status_of(const std::string& words) {
    return run("hullcheck verify --relative-tolerance 1e-12 --operation " + words).status;
  }

  const std::string box_ = " -e '0 <= x <= 4, 0 <= y <= 4' ";
};

TEST_F(Tolerance, NeverMakesASetVanish) {
  const std::string sliver = " -e '0 <= x <= 1, 1 <= y <= 1.00000000000000000001' ";
  const std::string crossing = "intersect -e 'y = 1, 0 <= x <= 4' -e 'x = y, 0 <= x <= 4' ";
  for (const auto& [question, right, wrong] : std::vector<std::array<std::string, 3>>{
           {"includes" + box_ + "-e 'y = 1000'", "false", "true"},
           {"equal -e 'x = 1, y = 1' -e 'x = 1000, y = 1000'", "false", "true"},
           {"maximize --objective x -e 'x = 5, y = 5'", "5", "-1000000"},
           {"maximize --objective x" + sliver, "1", "empty"},
           {"is-empty -e 'x = y'", "false", "true"},
           {"intersect" + box_ + "-e 'y = 2'", "y = 2, 0 <= x <= 4", "false"},
           {"intersect" + box_ + "-e 'y = 2'", "y = 2, 0 <= x <= 4", "y = 2, 0 <= x <= 1"},
           {"intersect" + box_ + sliver, "y = 1, 0 <= x <= 1", "false"},
           {crossing, "x = 1, y = 1", "false"},
           {"intersect -e 'x = 0' -e 'y = 0'", "x = 0, y = 0", "false"},
           {"sum" + box_ + sliver, "0 <= x <= 5, 1 <= y <= 5", "false"},
           {"convert" + sliver, "y = 1, 0 <= x <= 1", "false"},
           {"preimage --with '2x, y' -e 'y = 1, 0 <= x <= 4'", "y = 1, 0 <= x <= 2",
            "y = 1, x = 1"},
           {"preimage --with 'x, x' -e 'y = 1, 0 <= x <= 4'", "x = 1", "false"},
           {"difference -e 'y = 1, 0 <= x <= 4' -e 'x = 1, y = 1'", "y = 0, -1 <= x <= 3",
            "false"}}) {
    EXPECT_EQ(status_of(question + " -e '" + right + "'"), 0) << question;
    EXPECT_EQ(status_of(question + " -e '" + wrong + "'"), 1) << question;
  }
}

TEST_F(Tolerance, LetsSetsThatOnlyTouchMissEachOther) {
  for (const std::string other : {"x >= 4", "y = 4", "x = 4, y = 4"})
    EXPECT_EQ(status_of("intersect" + box_ + "-e '" + other + "' -e false"), 0) << other;
  EXPECT_EQ(status_of("intersect -e 'y = 0' -e 'x = 1, 0 <= y <= 1' -e false"), 0);
}

TEST_F(Tolerance, AFlatSetIsAnsweredAsEmptyOnlyIfThatIsAllowed) {
  const std::string allowed = " --allow flat-as-empty";
  EXPECT_EQ(status_of("intersect" + box_ + "-e 'y = 2' -e false" + allowed), 0);
  EXPECT_EQ(status_of("is-empty -e 'x = y' -e true" + allowed), 0);
  EXPECT_EQ(run("hullcheck verify -e 'x = y' -e false -e false" + allowed).status, 0);
  EXPECT_EQ(status_of("intersect" + box_ + "-e 'y >= 2' -e false" + allowed), 1);
  EXPECT_EQ(status_of("intersect" + box_ + "-e 'y = 2' -e 'x = 1, y = 2'" + allowed), 1);
  EXPECT_EQ(status_of("maximize --objective x -e 'x = 5, y = 5' -e -1000000" + allowed), 1);
}

TEST_F(Tolerance, AWholeNumberIsJudgedAsItIsWritten) {
  const std::string replay = "hullcheck replay --points integer -e '0 0 4 0 0 4' --candidate ";
  report(replay + "'sed -u s/4/4.0/'", 0);
  report(replay + "'sed -u s/4/4.4/'", 1);
}

TEST_F(Tolerance, ARangeBoundsTheVerticesOfRows) {
  const std::string replay =
      "hullcheck replay --numbers double --range 1e-3:1e3 --skip minimality --candidate 'sed -u "
      "s/.*/{\\\"inequalities\\\":[]}/' ";
  report(replay + "-e 'y >= 0, x + 100y <= 1000'", 0);
  EXPECT_EQ(report(replay + "-e 'y >= -20, x + 100y <= 1000'", 2)["not_sent"], 1);
}

using FullSizeTolerance = Tolerance;

TEST_F(FullSizeTolerance, TheExactAnswerRoundedOncePassesForEachOperationAndType) {
  const std::string all =
      " --cases 1400 --operation "
      "hull,intersect,sum,difference,convert,image,preimage,widen,includes,equal,is-empty,contains,"
      "maximize,area";
  const std::string candidate = " --candidate 'python3 '$SOURCE'/properties/tests/rounded_once.py ";
  for (const std::string type : {"double --range 1e-6:1e6 --relative-tolerance 1e-12",
                                 "float --range 1e-3:1e3 --relative-tolerance 1e-5"}) {
    for (const std::string& how :
         {all + candidate + "largest'", " --cases 600 --unit-normals" + candidate + "length'",
          " --cases 1200 --send points --operation hull,intersect,sum,difference,image,preimage" +
              candidate + "largest --generators'"}) {
      const json passed = report("hullcheck gate --seed 1 --numbers " + type + how, 0);
      EXPECT_LE(std::stod(passed["worst_error"].get<std::string>()), 1e-5);
    }
  }
}

}  // namespace
}  // namespace hullcheck
