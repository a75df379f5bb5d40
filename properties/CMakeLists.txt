hull2d_add_part(hullcheck_cases FOLDER cases
    SOURCES affine.cpp axes.cpp clouds.cpp expressions.cpp failure.cpp failure_json.cpp floating.cpp
            ledger.cpp measures.cpp portable.cpp promises.cpp reading.cpp request.cpp saved_case.cpp templates.cpp wire.cpp writing.cpp
    INTERFACE affine.h axes.h clouds.h expressions.h failure.h failure_json.h floating.h kinds.h
              ledger.h measures.h portable.h promises.h reading.h request.h saved_case.h templates.h wire.h writing.h
    USES oracle hull2d_support $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> HIDES PkgConfig::HULL2D_MPFR)
target_include_directories(hullcheck_cases PUBLIC
                           $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
hull2d_add_part(hullcheck_shrinking FOLDER shrinking
    SOURCES arguments.cpp decimals.cpp expressions.cpp points.cpp rows.cpp shrinking.cpp
    INTERFACE shrinking.h
    USES hullcheck_cases)
hull2d_add_part(hullcheck_generators FOLDER generators
    SOURCES arguments.cpp arithmetic.cpp axes.cpp blind.cpp building.cpp enumeration.cpp figures.cpp frames.cpp
            maps.cpp ordering.cpp padding.cpp posing.cpp positions.cpp rapid.cpp real_data.cpp
            schedule.cpp shapes.cpp spelling.cpp triples.cpp
    INTERFACE arguments.h arithmetic.h blind.h building.h enumeration.h figures.h frames.h maps.h
              posing.h positions.h random.h rapid.h real_data.h schedule.h shapes.h spelling.h triples.h
    USES hullcheck_cases rapidcheck HIDES hullcheck_shrinking)
hull2d_add_part(hullcheck_coverage FOLDER coverage
    SOURCES classifier.cpp classify_pair.cpp classify_writing.cpp marks.cpp needs.cpp
            operation_marks.cpp situations.cpp
    INTERFACE classifier.h marks.h needs.h operation_marks.h situations.h USES hullcheck_cases)
# A seed draws the same cases where the processor could fuse a product and a sum.
foreach(part hullcheck_cases hullcheck_coverage hullcheck_generators)
  target_compile_options(${part} PRIVATE -ffp-contract=off)
endforeach()
hull2d_add_part(hullcheck_operations FOLDER operations
    SOURCES bounds.cpp hull.cpp questions.cpp rounded_rows.cpp truth.cpp widening.cpp
    INTERFACE bounds.h hull.h questions.h rounded_rows.h truth.h widening.h USES hullcheck_cases)
hull2d_add_part(hullcheck_laws FOLDER laws
    SOURCES contracts.cpp convert.cpp laws.cpp library.cpp point_hulls.cpp round_trips.cpp seeds.cpp
            steps.cpp trial.cpp
    INTERFACE convert.h library.h properties.h seeds.h steps.h trial.h
    USES hullcheck_generators hullcheck_operations hull2d_formats hull2d_trace)
hull2d_add_part(hullcheck_proof FOLDER proof
    SOURCES cases.cpp decomposition.cpp facts.cpp reconstruction.cpp remarks.cpp
    INTERFACE cases.h facts.h USES hullcheck_laws)
hull2d_add_part(hullcheck_process FOLDER process
    SOURCES child.cpp cores.cpp limb_pool.cpp supervised.cpp
    INTERFACE child.h cores.h limb_pool.h progress.h supervised.h
    USES hull2d_support HIDES PkgConfig::HULL2D_GMP)
hull2d_add_part(hullcheck_subjects FOLDER subjects
    SOURCES candidate.cpp catalogue.cpp checker.cpp conversation.cpp crashes.cpp requests.cpp
            subject.cpp
    INTERFACE catalogue.h checker.h crashes.h subject.h
    USES hullcheck_laws hullcheck_process HIDES hullcheck_proof)
hull2d_add_part(hullcheck_triage FOLDER triage
    SOURCES hints.cpp known.cpp likeness.cpp snapshot.cpp stages.cpp triage.cpp
    INTERFACE finding.h hints.h known.h likeness.h snapshot.h stages.h triage.h
    USES hullcheck_subjects HIDES hullcheck_shrinking)
hull2d_add_part(hullcheck_runner FOLDER runner
    SOURCES aiming.cpp corpus.cpp gate.cpp jobs.cpp run.cpp
    INTERFACE aiming.h corpus.h gate.h jobs.h run.h shard.h
    USES hullcheck_coverage hullcheck_triage)
hull2d_add_part(hullcheck_report FOLDER report
    SOURCES describe.cpp findings.cpp html.cpp json.cpp junit.cpp left_out.cpp text.cpp
    INTERFACE findings.h json.h report.h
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
hull2d_add_part(hullcheck_library FOLDER library SOURCES gate.cpp guest.cpp judge.cpp HIDES hullcheck_report)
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
    SOURCES solver.cpp theorems.cpp INTERFACE solver.h HIDES hullcheck_process)
add_executable(hullcheck-z3 proof/z3_main.cpp)
target_link_libraries(hullcheck-z3 PRIVATE PkgConfig::Z3)
target_compile_options(hullcheck-z3 PRIVATE ${compile_quickly})
add_dependencies(hullcheck_solver hullcheck-z3)
hull2d_add_part(hullcheck_cli FOLDER cli
    SOURCES adapter.cpp exhaust.cpp gate.cpp operations.cpp options.cpp paper.cpp probe.cpp
            program.cpp remedies.cpp replay.cpp verb.cpp verify.cpp verify_operation.cpp
    INTERFACE operations.h options.h program.h verb.h
    USES hull2d_cli hullcheck_report HIDES hullcheck_proof hullcheck_solver)
hull2d_add_part(hullcheck FOLDER cli TYPE PROGRAM SOURCES main.cpp HIDES hullcheck_cli)
# The command carries the adapters that it prints.
file(GLOB starter_files adapters/starters/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${starter_files})
foreach(file IN LISTS starter_files)
  file(READ ${file} text)
  cmake_path(GET file STEM language)
  string(APPEND starters "{\"${language}\", R\"starter(${text})starter\"},\n")
endforeach()
file(CONFIGURE OUTPUT made/starters.inc @ONLY CONTENT "@starters@")
target_include_directories(hullcheck_cli PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/made)
foreach(part hullcheck hullcheck_cli hullcheck_library hullcheck_report hullcheck_triage)
  target_compile_options(${part} PRIVATE ${compile_quickly})
endforeach()
foreach(part hullcheck_cases hullcheck_runner hullcheck_shrinking hullcheck_subjects)
  target_compile_options(${part} PRIVATE -O1)
endforeach()

add_subdirectory(adapters)
add_subdirectory(bench)
add_subdirectory(mutants)
add_subdirectory(tests)
