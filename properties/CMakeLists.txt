find_package(rapidcheck REQUIRED)
pkg_check_modules(Z3 REQUIRED IMPORTED_TARGET z3)

# None of these libraries links hull2d: each program chooses the real one or a scratch copy.
add_library(hullcheck_core STATIC
    checks/checker.cpp checks/convert.cpp checks/laws.cpp checks/library.cpp checks/operations.cpp
    checks/properties.cpp checks/round_trips.cpp checks/trial.cpp
    generators/affine.cpp generators/enumeration.cpp generators/families.cpp generators/input.cpp
    generators/rapid.cpp generators/shapes.cpp generators/shrinking.cpp generators/spelling.cpp
    generators/triples.cpp
    proof/cases.cpp proof/decomposition.cpp proof/facts.cpp proof/reconstruction.cpp
    proof/remarks.cpp proof/solver.cpp proof/theorems.cpp
    run/candidate.cpp run/corpus.cpp run/findings.cpp run/keeper.cpp run/process.cpp run/report.cpp
    run/subject.cpp run/sweep.cpp)
target_include_directories(hullcheck_core PUBLIC .)
target_link_libraries(hullcheck_core PUBLIC hull2d_io oracle nlohmann_json::nlohmann_json
                      PRIVATE rapidcheck PkgConfig::Z3)

# The corpus lies at the same place beside the programs, installed or not.
cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_DATADIR BASE_DIRECTORY ${CMAKE_INSTALL_FULL_BINDIR}
           OUTPUT_VARIABLE data_from_bin)
target_compile_definitions(hullcheck_core PRIVATE
                           HULL2D_CORPUS_FROM_BIN="${data_from_bin}/hull2d/corpus")
cmake_path(SET data NORMALIZE ${PROJECT_BINARY_DIR}/bin/${data_from_bin}/hull2d)
file(MAKE_DIRECTORY ${data})
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/corpus ${data}/corpus SYMBOLIC)

add_library(hullcheck_verbs OBJECT cli/exhaust.cpp cli/gate.cpp cli/main.cpp cli/paper.cpp
            cli/run.cpp cli/verify.cpp)
target_link_libraries(hullcheck_verbs PUBLIC hullcheck_core PRIVATE CLI11::CLI11)
target_compile_options(hullcheck_verbs PRIVATE -O0)

add_executable(hullcheck)
target_link_libraries(hullcheck PRIVATE hullcheck_verbs hull2d_whole)

add_subdirectory(adapters)
add_subdirectory(bench)
add_subdirectory(mutants)
add_subdirectory(tests)
