hull2d_add_part(hullcheck_generators FOLDER generators
    SOURCES affine.cpp aiming.cpp axes.cpp blind.cpp building.cpp classifier.cpp classify_pair.cpp
            classify_writing.cpp doubles.cpp enumeration.cpp frames.cpp input.cpp ordering.cpp
            padding.cpp positions.cpp rapid.cpp schedule.cpp shapes.cpp shrinking.cpp situations.cpp
            spelling.cpp traits.cpp triples.cpp
    INTERFACE affine.h aiming.h blind.h building.h classifier.h doubles.h enumeration.h frames.h
              input.h ordering.h padding.h positions.h random.h rapid.h schedule.h shapes.h
              situations.h spelling.h traits.h triples.h
    USES oracle rapidcheck HIDES fmt::fmt)
target_include_directories(hullcheck_generators PUBLIC
                           $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
set_target_properties(hullcheck_generators PROPERTIES UNITY_BUILD_BATCH_SIZE 12)
hull2d_add_part(hullcheck_checks FOLDER checks
    SOURCES analysis.cpp checker.cpp convert.cpp laws.cpp library.cpp operations.cpp
            point_hulls.cpp properties.cpp round_trips.cpp trial.cpp
    INTERFACE analysis.h checker.h convert.h failure.h library.h properties.h trial.h
    USES hullcheck_generators hull2d_formats hull2d_trace)
hull2d_add_part(hullcheck_proof FOLDER proof
    SOURCES cases.cpp decomposition.cpp facts.cpp reconstruction.cpp remarks.cpp
    INTERFACE cases.h facts.h USES hullcheck_checks)
hull2d_add_part(hullcheck_process FOLDER process
    SOURCES child.cpp conversation.cpp cores.cpp limb_pool.cpp supervised.cpp
    INTERFACE child.h conversation.h cores.h limb_pool.h supervised.h
    USES hull2d_support HIDES PkgConfig::HULL2D_GMP)
hull2d_add_part(hullcheck_runner FOLDER runner
    SOURCES catalogue.cpp corpus.cpp failure_json.cpp gate.cpp jobs.cpp likeness.cpp reduction.cpp
            run.cpp subject.cpp wire.cpp
    INTERFACE catalogue.h corpus.h failure_json.h finding.h gate.h jobs.h likeness.h progress.h
              reduction.h run.h shard.h subject.h wire.h
    USES hullcheck_checks hullcheck_process $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
    HIDES hullcheck_proof)
hull2d_add_part(hullcheck_report FOLDER report
    SOURCES findings.cpp html.cpp json.cpp junit.cpp text.cpp INTERFACE findings.h json.h report.h
    USES hullcheck_runner HIDES hull2d_drawing)

# The corpus lies at the same place beside the programs, installed or not.
cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_DATADIR BASE_DIRECTORY ${CMAKE_INSTALL_FULL_BINDIR}
           OUTPUT_VARIABLE data_from_bin)
target_compile_definitions(hullcheck_runner PRIVATE
                           HULL2D_CORPUS_FROM_BIN="${data_from_bin}/hull2d/corpus")

# The harness as a library. It carries the corpus inside it.
file(GLOB corpus_files ${PROJECT_SOURCE_DIR}/corpus/cases/*.jsonl)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${corpus_files})
foreach(file IN LISTS corpus_files)
  file(READ ${file} cases)
  string(APPEND corpus "${cases}")
endforeach()
file(CONFIGURE OUTPUT made/built_in_corpus.h @ONLY
     CONTENT "inline constexpr const char* built_in_corpus = R\"cases(@corpus@)cases\";\n")
hull2d_add_part(hullcheck_library FOLDER library SOURCES gate.cpp judge.cpp HIDES hullcheck_report)
target_include_directories(hullcheck_library PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/made)

add_library(hull2d_serve INTERFACE)
add_library(hull2d::serve ALIAS hull2d_serve)
target_compile_features(hull2d_serve INTERFACE cxx_std_20)
target_link_libraries(hull2d_serve INTERFACE PkgConfig::HULL2D_GMP)
target_include_directories(hull2d_serve INTERFACE
                           $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
hull2d_show_headers(hull2d_serve INTERFACE ${PROJECT_SOURCE_DIR}/oracle/include/oracle description.h)

add_library(hull2d_check INTERFACE)
add_library(hull2d::check ALIAS hull2d_check)
target_link_libraries(hull2d_check INTERFACE hull2d_serve rapidcheck $<LINK_ONLY:hullfuzz_entry>)
if(NOT HULL2D_HARNESS)
  return()
endif()

cmake_path(SET data NORMALIZE ${PROJECT_BINARY_DIR}/bin/${data_from_bin}/hull2d)
file(MAKE_DIRECTORY ${data})
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/corpus ${data}/corpus SYMBOLIC)

pkg_check_modules(Z3 REQUIRED IMPORTED_TARGET z3)
hull2d_add_part(hullcheck_solver FOLDER proof
    SOURCES solver.cpp theorems.cpp INTERFACE solver.h HIDES PkgConfig::Z3 hull2d_support)
hull2d_add_part(hullcheck FOLDER cli TYPE PROGRAM
    SOURCES exhaust.cpp gate.cpp main.cpp paper.cpp verb.cpp verify.cpp
    HIDES hull2d_cli hullcheck_proof hullcheck_report hullcheck_solver)
foreach(part hullcheck hullcheck_library hullcheck_report)
  target_compile_options(${part} PRIVATE ${compile_quickly})
endforeach()
target_compile_options(hullcheck_runner PRIVATE -O1)

add_subdirectory(adapters)
add_subdirectory(bench)
add_subdirectory(mutants)
add_subdirectory(tests)
