# Each part uses only those above it.
hull2d_add_part(hullcheck_model FOLDER model
    SOURCES affine.cpp box.cpp failure.cpp failure_json.cpp floating.cpp ledger.cpp measures.cpp
            planted.cpp portable.cpp program.cpp reading.cpp request.cpp saved_case.cpp writing.cpp
    INTERFACE affine.h box.h breach.h failure.h failure_json.h finding.h floating.h gravity.h
              ledger.h measures.h planted.h portable.h program.h reading.h reply.h request.h
              saved_case.h situations.h writing.h
    USES oracle_values hull2d_support $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
    HIDES PkgConfig::HULL2D_MPFR)
target_include_directories(hullcheck_model PUBLIC
                           $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
hull2d_add_part(hullcheck_judge FOLDER judge
    SOURCES bounds.cpp claim.cpp edges.cpp expressible.cpp numbers.cpp properties.cpp questions.cpp
            rounded_rows.cpp sets.cpp templates.cpp
    INTERFACE bounds.h claim.h edges.h expressible.h numbers.h properties.h questions.h
              rounded_rows.h sets.h templates.h
    USES hullcheck_model oracle)

hull2d_add_part(hullcheck_families FOLDER families
    SOURCES axes.cpp family.cpp plain_generators.cpp polygon_limits.cpp promises.cpp replies.cpp
    INTERFACE axes.h family.h kinds.h lead.h polygon_limits.h promises.h random.h replies.h
    USES hullcheck_judge rapidcheck)
hull2d_add_part(hullcheck_shrinking FOLDER families/shrinking
    SOURCES arguments.cpp decimals.cpp points.cpp rows.cpp shrinking.cpp
    INTERFACE shrinking.h
    USES hullcheck_families)
hull2d_add_part(hullcheck_real_data FOLDER families/real_data
    SOURCES arithmetic.cpp companions.cpp figures.cpp float_moves.cpp marks.cpp misleading.cpp
            real_data.cpp
    INTERFACE arithmetic.h figures.h float_moves.h marks.h misleading.h real_data.h
    USES hullcheck_families)
hull2d_add_part(hullcheck_rows FOLDER families/rows
    SOURCES aiming.cpp blind.cpp building.cpp classifier.cpp classify_pair.cpp classify_writing.cpp
            enumeration.cpp family.cpp frames.cpp generators.cpp maps.cpp moves.cpp mutation.cpp
            needs.cpp ordering.cpp padding.cpp positions.cpp rapid.cpp schedule.cpp shapes.cpp
            spelling.cpp trait_pairs.cpp triples.cpp twists.cpp
    INTERFACE aiming.h blind.h building.h classifier.h enumeration.h family.h frames.h maps.h
              moves.h mutation.h needs.h positions.h rapid.h schedule.h shapes.h spelling.h
              trait_pairs.h triples.h
    USES hullcheck_real_data
    HIDES hullcheck_shrinking)
hull2d_add_part(hullcheck_points FOLDER families/points
    SOURCES family.cpp lines.cpp plain_family.cpp
    INTERFACE family.h lines.h plain_family.h
    USES hullcheck_real_data
    HIDES hullcheck_rows)
hull2d_add_part(hullcheck_polygons FOLDER families/polygons
    SOURCES box_shrinking.cpp boxes.cpp family.cpp requests.cpp scenes.cpp situations.cpp
    INTERFACE family.h requests.h
    USES hullcheck_points)

# Each operation is operations/each/NAME.cpp, which defines NAME_operation().
set(operations hull intersect sum difference convert image preimage widen
               includes equal is_empty contains maximize area
               forget assume assign narrow widen_up_to widen_chain integer_hull compose
               overlaps distance iou enclosing_rectangle enclosing_circle custom)
list(TRANSFORM operations REPLACE .+ "each/\\0.cpp" OUTPUT_VARIABLE operation_files)
list(TRANSFORM operations APPEND "_operation()" OUTPUT_VARIABLE calls)
list(JOIN calls ", " calls)
file(CONFIGURE OUTPUT made/operations.inc @ONLY CONTENT [[
Operation @calls@;
const std::vector<Operation>& all_operations() {
  static const std::vector<Operation> all{@calls@};
  return all;
}
]])
hull2d_add_part(hullcheck_operations FOLDER operations
    SOURCES arguments.cpp chains.cpp damages.cpp drawing.cpp list.cpp moves.cpp posing.cpp
            shrinking.cpp situations.cpp statements.cpp truth.cpp ${operation_files}
    INTERFACE arguments.h damages.h drawing.h list.h moves.h operation.h posing.h shrinking.h
              statements.h truth.h
    USES hullcheck_families hullcheck_shrinking)
target_include_directories(hullcheck_operations PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/made)

hull2d_add_part(hullcheck_laws FOLDER laws
    SOURCES contracts.cpp convert.cpp laws.cpp library.cpp point_hulls.cpp round_trips.cpp seeds.cpp
            steps.cpp trial.cpp
    INTERFACE convert.h library.h properties.h seeds.h steps.h trial.h
    USES hullcheck_operations hullcheck_rows hull2d_formats hull2d_trace)
hull2d_add_part(hullcheck_proof FOLDER proof
    SOURCES cases.cpp decomposition.cpp facts.cpp reconstruction.cpp remarks.cpp
    INTERFACE cases.h facts.h USES hullcheck_laws)
hull2d_add_part(hullcheck_process FOLDER process
    SOURCES child.cpp cores.cpp limb_pool.cpp supervised.cpp
    INTERFACE child.h cores.h limb_pool.h progress.h supervised.h
    USES hull2d_support HIDES PkgConfig::HULL2D_GMP)
# The engine knows a subject only by this, and so has no way to the oracle.
hull2d_add_part(hullcheck_subject FOLDER subjects
    SOURCES subject.cpp INTERFACE subject.h USES hullcheck_model hullcheck_process)
hull2d_add_part(hullcheck_subjects FOLDER subjects
    SOURCES candidate.cpp catalogue.cpp checker.cpp conversation.cpp crashes.cpp examinee.cpp
            hints.cpp own_library.cpp planting.cpp precision.cpp requests.cpp sessions.cpp
            weighing.cpp
    INTERFACE catalogue.h checker.h crashes.h examinee.h
    USES hullcheck_laws hullcheck_subject hullcheck_polygons
    HIDES hullcheck_points hullcheck_proof)
hull2d_add_part(hullcheck_engine FOLDER engine
    SOURCES gate.cpp jobs.cpp known.cpp likeness.cpp run.cpp snapshot.cpp stages.cpp triage.cpp
    INTERFACE gate.h jobs.h known.h likeness.h run.h shard.h snapshot.h stages.h triage.h
    USES hullcheck_subject)
hull2d_add_part(hullcheck_report FOLDER report
    SOURCES describe.cpp findings.cpp html.cpp json.cpp junit.cpp text.cpp
    INTERFACE findings.h json.h report.h
    USES hullcheck_engine hullcheck_laws HIDES hull2d_drawing PkgConfig::HULL2D_PUGIXML)
hull2d_add_part(hullcheck_migrations FOLDER migrations
    SOURCES saved_cases.cpp
    INTERFACE saved_cases.h
    USES hullcheck_subjects)
hull2d_add_part(hullcheck_options FOLDER options
    SOURCES corpus.cpp settings.cpp table.cpp verb.cpp
    INTERFACE corpus.h settings.h table.h verb.h
    USES hullcheck_report hullcheck_subjects
    HIDES hullcheck_migrations)

# The corpus lies at the same place beside the programs, installed or not.
cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_DATADIR BASE_DIRECTORY ${CMAKE_INSTALL_FULL_BINDIR}
           OUTPUT_VARIABLE data_from_bin)
target_compile_definitions(hullcheck_options PRIVATE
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
hull2d_add_part(hullcheck_library FOLDER library SOURCES gate.cpp guest.cpp judge.cpp HIDES hullcheck_options)
target_include_directories(hullcheck_library PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/made)

hull2d_set_pace(hot hullcheck_model hullcheck_judge hullcheck_families hullcheck_shrinking
                hullcheck_real_data hullcheck_rows hullcheck_points hullcheck_polygons
                hullcheck_operations hullcheck_laws hullcheck_proof hullcheck_process
                hullcheck_subject hullcheck_subjects)
hull2d_set_pace(cold hullcheck_engine hullcheck_report hullcheck_migrations hullcheck_options
                hullcheck_library)

add_library(hull2d_serve INTERFACE)
add_library(hull2d::serve ALIAS hull2d_serve)
target_compile_features(hull2d_serve INTERFACE cxx_std_17)
target_link_libraries(hull2d_serve INTERFACE PkgConfig::HULL2D_GMP)
target_include_directories(hull2d_serve INTERFACE
                           $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
hull2d_show_headers(hull2d_serve INTERFACE ${PROJECT_SOURCE_DIR}/oracle/include/oracle description.h)

add_library(hull2d_check INTERFACE)
add_library(hull2d::check ALIAS hull2d_check)
target_compile_features(hull2d_check INTERFACE cxx_std_20)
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
    SOURCES adapter.cpp ending.cpp exhaust.cpp gate.cpp operations.cpp other_readings.cpp paper.cpp
            probe.cpp program.cpp remedies.cpp replay.cpp verify.cpp verify_reading.cpp
    INTERFACE ending.h operations.h options.h program.h
    USES hull2d_cli hullcheck_options HIDES hullcheck_proof hullcheck_solver)
hull2d_add_part(hullcheck FOLDER cli TYPE PROGRAM SOURCES main.cpp HIDES hullcheck_cli)
# The command carries the adapters that it prints.
file(GLOB_RECURSE starter_files adapters/starters/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${starter_files})
foreach(file IN LISTS starter_files)
  file(READ ${file} text)
  string(REGEX REPLACE ".*/starters/(.*)\\..*" "\\1" language ${file})
  string(APPEND starters "{\"${language}\", R\"starter(${text})starter\"},\n")
endforeach()
file(CONFIGURE OUTPUT made/starters.inc @ONLY CONTENT "@starters@")
target_include_directories(hullcheck_cli PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/made)
hull2d_set_pace(cold hullcheck hullcheck_cli hullcheck_solver)

add_subdirectory(adapters)
add_subdirectory(bench)
add_subdirectory(mutants)
add_subdirectory(tests)
