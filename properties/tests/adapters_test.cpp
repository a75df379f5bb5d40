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
          report("hullcheck gate --no-corpus --no-reduce --look-on 0 --seed " +
                     std::to_string(seed) + ' ' + options + " --candidate '" + candidate + "'",
                 1);
      // A library that is missing gives a crash.
      EXPECT_THAT(failed["failures"][0]["property"], testing::MatchesRegex(property));
    }
  }

  /// The command for an adapter in JavaScript, with the packages that it needs.
  [[nodiscard]] std::string with_npm(const std::string& packages,
                                     const std::string& adapter) const {
    output("npm install --silent --ignore-scripts --prefix . " + packages);
    return "NODE_PATH=node_modules node " + adapters_ + adapter;
  }

  const std::string adapters_ = "$SOURCE/properties/adapters/";
};

/// With no option but the type, on five seeds, with the corpus and without.
class Worst : public Heavy {
 protected:
  void expect_shown(const std::string& type, const std::string& candidate,
                    const std::function<bool(const json&)>& is_the_fault) {
    for (const std::string corpus : {"", " --no-corpus"}) {
      for (int seed = 1; seed <= 5; ++seed) {
        const json failures = report("hullcheck gate " + type + corpus + " --seed " +
                                         std::to_string(seed) + " --candidate '" + candidate + "'",
                                     1)["failures"];
        EXPECT_TRUE(std::ranges::any_of(
            failures,
            [&](const json& one) { return one["gravity"] == "wrong" && is_the_fault(one); }))
            << seed << corpus << failures.dump();
      }
    }
  }

  static bool loses_a_vertex(const json& failure) {
    return failure["property"] == "containment" && failure["relative_error"] > 0.01;
  }
  static bool has_a_dent(const json& failure) {
    return failure["property"] == "ring" && failure["relative_error"] > 1e-4;
  }
};

TEST_F(Worst, BoostLosesAVertexOfAnEverydayFigure) {
  expect_shown("--points double", "hull-boost", [](const json& failure) {
    return loses_a_vertex(failure) && failure["operands"][0]["points"].size() > 3;
  });
}
TEST_F(Worst, OpenCvLosesAnEnd) {
  expect_shown("--points float", "/usr/bin/python3 " + adapters_ + "opencv_hull.py",
               loses_a_vertex);
}
TEST_F(Worst, TheWrappingOfBox2dDoesNotClose) {
  expect_shown("--points float", "hull-box2d", [](const json& failure) {
    return failure["cause"].get<std::string>().find("m < 8") != std::string::npos;
  });
}
TEST_F(Worst, GrahamScanLeavesADent) {
  expect_shown("--points double",
               with_npm("graham-scan@npm:graham_scan@1.0.4", "npm_hulls.js graham-scan"),
               has_a_dent);
}
TEST_F(Worst, APlainChainFoldsBack) {
  expect_shown("--points double", "python3 " + adapters_ + "plain_chain.py", has_a_dent);
}
TEST_F(Worst, OpenCvLosesTheIntersectionOfBoxes) {
  expect_shown("--polygons float --shape box",
               "/usr/bin/python3 " + adapters_ + "opencv_polygons.py", loses_a_vertex);
}

TEST_F(Worst, TheCircleOfOpenCvMissesAPoint) {
  expect_shown("--points float --operation enclosing-circle",
               "/usr/bin/python3 " + adapters_ + "opencv_polygons.py", loses_a_vertex);
}

TEST_F(Heavy, TurfThrows) {
  const json failures =
      report("hullcheck gate --seed 1 --no-corpus --polygons double --candidate '" +
                 with_npm("turf@npm:@turf/intersect@7.5.1", "turf.js") + "'",
             1)["failures"];
  EXPECT_THAT(failures.dump(), HasSubstr("Unable to complete output ring"));
}

TEST_F(Heavy, TheAdaptersForPolygonsPass) {
  output(
      "for pair in java:Adapter.java rust:a.rs go:a.go javascript:a.js; do hullcheck adapter "
      "${pair%:*} --polygons >${pair#*:}; done\n"
      "rustc -Dwarnings a.rs -o rust && GOCACHE=$PWD/cache go build -o go a.go");
  for (const std::string candidate : {"java Adapter.java", "./rust", "./go", "node a.js"})
    report("hullcheck gate --polygons double --cases 300 --seed 1 --candidate '" + candidate + "'",
           0);
}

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

TEST_F(Heavy, Delaunator4FailsWhere5IsRight) {
  const std::string node =
      with_npm("delaunator-4@npm:delaunator@4.0.1 delaunator-5@npm:delaunator@5.0.0",
               "npm_hulls.js delaunator-");
  expect_caught(
      "ring|containment",
      "--points double --allow collinear --relative-tolerance 1e-9 --baseline '" + node + "5'",
      node + '4');
}

}  // namespace
}  // namespace hullcheck
