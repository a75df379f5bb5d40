// The adapters whose compilers are heavy, and faults that have shipped in public hulls.
#include "hullcheck.h"

namespace hullcheck {
namespace {

class Heavy : public Hullcheck {
 protected:
  /// A default gate fails on each of five seeds, without the corpus.
  void expect_caught(const std::string& property, const std::string& options,
                     const std::string& candidate) {
    for (int seed = 1; seed <= 5; ++seed) {
      const json failed =
          report("hullcheck gate --no-corpus --no-reduce --look-on 0 --seed " + std::to_string(seed) + ' ' +
                     options + " --candidate '" + candidate + "'",
                 1);
      // A library that is missing gives a crash.
      EXPECT_THAT(failed["failures"][0]["property"], testing::MatchesRegex(property));
    }
  }

  const std::string adapters_ = "$SOURCE/properties/adapters/";
};

TEST_F(Heavy, TheAdapterInJavaPasses) {
  expect_adapter_to_pass("java", "Adapter.java", "", "java Adapter.java");
}
TEST_F(Heavy, TheAdapterInRustPasses) {
  expect_adapter_to_pass("rust", "a.rs", "rustc -O -Dwarnings a.rs", "./a");
}
TEST_F(Heavy, TheAdapterInGoPasses) {
  expect_adapter_to_pass("go", "a.go", "GOCACHE=$PWD/cache go build -o a a.go", "./a");
}

TEST_F(Heavy, TheRingOfJtsDoublesBack) {
  const std::string path = " -cp /usr/share/java/jts-core.jar:/usr/share/java/commons-math3.jar:. ";
  output("javac -d ." + path + adapters_ + "JavaHulls.java");
  expect_caught("ring", "--points double --without negative-zero --property ring",
                "java" + path + "JavaHulls jts");
}

TEST_F(Heavy, OpenCvLosesAnEnd) {
  expect_caught(
      "containment",
      "--points float --without negative-zero --relative-tolerance 1e-2 --property containment",
      "python3 " + adapters_ + "opencv_hull.py");
}

TEST_F(Heavy, Delaunator4FailsWhere5IsRight) {
  output(
      "npm install --silent --ignore-scripts --prefix . delaunator-4@npm:delaunator@4.0.1 "
      "delaunator-5@npm:delaunator@5.0.0");
  const std::string node = "NODE_PATH=node_modules node " + adapters_ + "npm_hulls.js delaunator-";
  expect_caught(
      "ring|containment",
      "--points double --allow collinear --relative-tolerance 1e-9 --baseline '" + node + "5'",
      node + '4');
}

}  // namespace
}  // namespace hullcheck
