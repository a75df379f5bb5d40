// The project as other people install and use it.
#include "shell.h"

namespace hull2d::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

constexpr const char* answer = "unbounded {x <= 2, x + 2y <= 0, y <= 0}\n";

class Package : public Shell {
 protected:
  /// Installs, and then moves the whole prefix.
  void install() { output(R"(cmake --install "$BIN/.." --prefix first; mv first moved)"); }

  /// Hides all packages that only the harness needs, and perhaps more.
  static std::string without(const std::string& more) {
    return " $(printf -- '-DCMAKE_DISABLE_FIND_PACKAGE_%s=ON ' CGAL GTest rapidcheck benchmark " +
           more + ")";
  }
};

/// Other people's projects that take long to build. `./run outside-test` runs these.
using Outside = Package;

TEST_F(Outside, GoogleTestRapidCheckAndTheGateFindTheFaultOfTheExample) {
  install();
  output(
      R"(cmake -S "$SOURCE/properties/examples" -B b -GNinja -DCMAKE_PREFIX_PATH=$PWD/moved; ninja -C b -j1)");
  EXPECT_THAT(run("RC_PARAMS=seed=1 b/test_my_hull").out,
              AllOf(HasSubstr("OK ] MyHull.IsRightOnATriangle"),
                    HasSubstr("FAILED  ] MyHull.IsRightOnAColumn"),
                    HasSubstr("FAILED  ] MyHull.PassesTheGate"),
                    HasSubstr("FAILED  ] MyHull.IsRightBesideAPolygon"), HasSubstr(" shrinks")));
  EXPECT_EQ(run("hullcheck gate --send points --kinds polygon --numbers integer --max-bits 30 "
                "--candidate b/serve_my_hull")
                .status,
            1);
  EXPECT_EQ(
      run("grep -r '#include.*CGAL' moved/include || nm -C b/serve_my_hull | grep CGAL").status, 1);
}

TEST_F(Outside, FetchContentBringsOnlyTheLibrary) {
  output(R"(mkdir origin; cp -r "$SOURCE"/{CMakeLists.txt,cmake,hull} origin; cd origin
            git init -qb main; git add .; git -c user.name=test -c user.email=test@example.org commit -qm copy)");
  EXPECT_EQ(
      output(
          R"(cmake -S "$SOURCE/hull/tests/outside" -B b -GNinja -DHULL2D_URL=file://$PWD/origin)" +
          without("fmt CLI11 nlohmann_json") + " >&2; ninja -C b >&2; b/outside"),
      answer);
  EXPECT_THAT(output("ninja -C b -t targets all"), Not(HasSubstr("hull2d_formats")));
}

TEST_F(Package, IsFoundByCMakeAndByPkgConfigAfterMoving) {
  install();
  EXPECT_EQ(
      output(
          R"(cmake -S "$SOURCE/hull/tests/outside" -B b -GNinja -DCMAKE_PREFIX_PATH=$PWD/moved >&2
                      ninja -C b >&2; b/outside)"),
      answer);
  EXPECT_EQ(output("b/loop"),
            "widened: {-x + 2y <= 0, -y <= 0}\ninvariant: {x <= 103, x + 2y <= 202, -x + 2y <= 0, "
            "-y <= 0}\n");
  EXPECT_THAT(output("b/tvpi"), AllOf(HasSubstr("copy: {-x <= 0, x - 2y <= -2}"),
                                      HasSubstr("reversal: {-x <= -1, x - y <= -1}"),
                                      HasSubstr("search: {-x <= 0, x - y <= -1}")));
  EXPECT_THAT(output("b/invariant"),
              AllOf(HasSubstr("area: 294299/96875\n"), HasSubstr("stays inside: 1")));
  EXPECT_EQ(output(R"sh(export PKG_CONFIG_PATH=$(dirname "$(find moved -name hull2d.pc)")
                      c++ -std=c++20 "$SOURCE/hull/tests/outside/main.cpp" $(pkg-config --cflags --libs hull2d)
                      ./a.out)sh"),
            answer);
}

TEST_F(Package, AProjectMayHaveItsOwnRapidcheckAndIsToldOfAnotherFmt) {
  install();
  const auto configure = [&](const std::string& lines) {
    put("own/CMakeLists.txt", "cmake_minimum_required(VERSION 3.25)\nproject(own CXX)\n" + lines);
    return run("rm -rf b; cmake -S own -B b -GNinja -DCMAKE_PREFIX_PATH=$PWD/moved");
  };
  const std::string own = "add_library(rapidcheck INTERFACE)\n";
  EXPECT_EQ(configure(own + "add_subdirectory($ENV{SOURCE} hull2d)").status, 0);
  EXPECT_EQ(configure(own + "find_package(hull2d REQUIRED)").status, 0);
  EXPECT_THAT(configure("add_library(fmt::fmt INTERFACE IMPORTED)\nset(fmt_VERSION 1.0.0)\n"
                        "find_package(hull2d REQUIRED COMPONENTS check)")
                  .err,
              HasSubstr("hull2d::check needs"));
}

TEST_F(Package, AWrongIncludeDoesNotCompile) {
  // With the flags of each part, a header that it may use, and one that it may not.
  for (const auto& [part, allowed, wrong] :
       {std::tuple{"hull2d_fast", "core/builder.h", "paper/hull.h"},
        {"hull2d_core", "core/words.h", "fast/merge.h"},
        {"hull2d_command", "paper/trace.h", "core/builder.h"},
        {"oracle", "oracle/oracle.h", "hull2d/integer.h"},
        {"hullcheck_rows", "oracle/oracle.h", "hull2d/integer.h"},
        {"hullcheck_model", "support/source.h", "hull2d/integer.h"},
        {"hullcheck_engine", "subjects/subject.h", "oracle/oracle.h"},
        {"hullcheck_engine", "model/ledger.h", "operations/list.h"},
        {"hullcheck_operations", "oracle/oracle.h", "formats/read.h"},
        {"hullcheck_laws", "paper/trace.h", "proof/cases.h"},
        {"hullcheck_laws", "formats/read.h", "process/child.h"},
        {"hullcheck_process", "support/characters.h", "oracle/oracle.h"}}) {
    const std::string compile =
        std::string(R"(flags=$(grep -m1 "\"command.*/)") + part +
        R"(.dir/" "$BIN/../compile_commands.json" | grep -o -- ' -I[^ ]*'); c++ -std=c++20 $flags -E -xc++ /dev/null -o /dev/null -include )";
    EXPECT_EQ(run(compile + allowed).status, 0) << part;
    EXPECT_EQ(run(compile + wrong).status, 1) << part;
  }
}

TEST_F(Package, TheInstalledHarnessUsesItsOwnCorpus) {
  install();
  EXPECT_THAT(output("moved/bin/hull2d --version; moved/bin/hullcheck gate --cases 20"),
              testing::ContainsRegex("[1-9][0-9]+ corpus cases"));
  EXPECT_EQ(run("rm -r moved/share/hull2d/corpus/*; moved/bin/hullcheck gate --cases 20").status,
            2);
}

TEST_F(Package, TheCommandNeedsNoPackageOfTheHarness) {
  EXPECT_THAT(output(R"(cmake -S "$SOURCE" -B b -GNinja -DHULL2D_HARNESS=OFF)" + without("") +
                     " >&2; ninja -C b -t commands all"),
              AllOf(HasSubstr("-o bin/hull2d "), Not(HasSubstr("CGAL")), Not(HasSubstr("gtest"))));
}

TEST_F(Package, TheDebRunsAGateAndNamesWhatItsProgramsAndHeadersNeed) {
  EXPECT_THAT(output(R"(cpack --config "$BIN/../CPackConfig.cmake" -B . >&2
                        dpkg-deb -f hull2d*.deb Depends; dpkg-deb -x hull2d*.deb root
                        root/usr/bin/hullcheck adapter python >my_hull.py
                        root/usr/bin/hullcheck gate --points double --cases 300 --candidate 'python3 my_hull.py' >&2)"),
              AllOf(HasSubstr("libgmp-dev"), HasSubstr("libz3"), HasSubstr("libfmt"),
                    HasSubstr("libstdc++")));
}

/// Runs each line of the README that starts with `$ `, and compares what it prints with the lines
/// below it. `./run` stands for the programs of this build.
TEST_F(Package, TheExamplesInTheReadmePrintWhatItShows) {
  put("run",
      R"(case $1 in verify | gate | exhaust | paper) exec hullcheck "$@" ;; esac; exec hull2d "$@")");
  std::istringstream readme(
      output(R"(chmod +x run; ln -s "$SOURCE"/{corpus,docs} .; cat "$SOURCE/README.md")"));
  int examples = 0;
  for (std::string line; std::getline(readme, line);) {
    while (line.starts_with("$ ")) {
      const std::string command = line.substr(2);
      std::string shown;
      while (std::getline(readme, line) && line != "```" && !line.starts_with("$ "))
        shown += line + '\n';
      EXPECT_EQ(run(command).out, shown) << command;
      ++examples;
    }
  }
  EXPECT_GE(examples, 4);
  EXPECT_THAT(readme.str(), HasSubstr(output(R"(cat "$SOURCE/hull/tests/outside/main.cpp")")));
}

}  // namespace
}  // namespace hull2d::test
