hull2d_add_part(hullfuzz_entry FOLDER targets
    SOURCES encoding.cpp engine.cpp job_summary.cpp mutator.cpp user_target.cpp
    INTERFACE encoding.h engine.h job_summary.h mutator.h
    USES hullcheck_subjects hullcheck_engine
    HIDES hullcheck_library)
hull2d_set_pace(hot hullfuzz_entry)
if(NOT HULL2D_HARNESS)
  return()
endif()

hull2d_add_part(hullfuzz_targets FOLDER targets
    SOURCES targets.cpp INTERFACE targets.h
    USES hullfuzz_entry hullcheck_options)
hull2d_add_part(hullfuzz_campaign FOLDER campaign
    SOURCES campaign.cpp checksums.cpp compiled.cpp finding_folder.cpp fleet.cpp history.cpp
            hosts.cpp spread.cpp state.cpp summary.cpp triage.cpp
    INTERFACE campaign.h checksums.h finding_folder.h history.h hosts.h options.h state.h summary.h
              triage.h
    USES hullfuzz_targets HIDES PkgConfig::HULL2D_MD)
hull2d_add_part(hullfuzz FOLDER campaign TYPE PROGRAM
    SOURCES main.cpp HIDES hullfuzz_campaign hull2d_cli)
hull2d_set_pace(hot hullfuzz_targets)
hull2d_set_pace(cold hullfuzz hullfuzz_campaign)
set_target_properties(hullfuzz hullfuzz_targets hullfuzz_campaign PROPERTIES EXCLUDE_FROM_ALL ON)

# Campaigns on a candidate. libFuzzer's archive needs no clang, and nothing here is instrumented.
hull2d_add_part(hullfuzz_search FOLDER candidates
    SOURCES messages.cpp search.cpp signs.cpp summits.cpp
    INTERFACE messages.h search.h signs.h summits.h
    USES hullfuzz_targets)
hull2d_set_pace(hot hullfuzz_search)
set_target_properties(hullfuzz_search PROPERTIES EXCLUDE_FROM_ALL ON)
file(GLOB archives
     /usr/lib/llvm-*/lib/clang/*/lib/linux/libclang_rt.fuzzer_no_main-${CMAKE_SYSTEM_PROCESSOR}.a
     /usr/lib*/clang/*/lib/linux/libclang_rt.fuzzer_no_main-${CMAKE_SYSTEM_PROCESSOR}.a)
list(POP_BACK archives newest)
set(HULL2D_LIBFUZZER "" CACHE FILEPATH "libclang_rt.fuzzer_no_main, if it is not found")
if(HULL2D_LIBFUZZER)
  set(newest ${HULL2D_LIBFUZZER})
endif()
if(newest)
  hull2d_add_part(hullcheck-fuzz FOLDER candidates TYPE PROGRAM
      SOURCES findings.cpp job.cpp main.cpp verb.cpp
      HIDES hullcheck_cli hullfuzz_campaign hullfuzz_search ${newest})
  hull2d_set_pace(cold hullcheck-fuzz)
  add_dependencies(hullcheck_tests hullcheck-fuzz)
else()
  message(STATUS "No libFuzzer (Debian: libclang-rt-dev), so there will be no `hullcheck fuzz`")
endif()

# OSS-Fuzz names the engine in LIB_FUZZING_ENGINE, and brings its own instrumentation in CXXFLAGS.
if(DEFINED ENV{LIB_FUZZING_ENGINE})
  set(engine $ENV{LIB_FUZZING_ENGINE})
  set(feedback "")
  set(for_the_judge -fno-sanitize=fuzzer-no-link)
else()
  set(engine -fsanitize=fuzzer)
  set(feedback -fsanitize=fuzzer-no-link)
  set(for_the_judge "")
endif()

# The entries are compiled under every preset, so that the linters and the compiler see them.
set(names pairs engines chains readers)
foreach(name IN LISTS names)
  list(FIND names ${name} index)
  add_library(entry_${name} OBJECT EXCLUDE_FROM_ALL targets/entry.cpp)
  target_compile_definitions(entry_${name} PRIVATE HULL2D_TARGET=${index})
  target_link_libraries(entry_${name} PUBLIC hullfuzz_targets)
  hull2d_set_pace(cold entry_${name})
endforeach()

if(HULL2D_FUZZ)
  # Only our own code guides the search: CGAL's branches would drown out the library's.
  foreach(part core fast paper points operations support formats)
    target_compile_options(hull2d_${part} PRIVATE ${feedback})
  endforeach()
  foreach(part oracle hullcheck_model hullcheck_judge hullcheck_families hullcheck_real_data
               hullcheck_rows hullcheck_operations hullcheck_proof)
    target_compile_options(${part} PRIVATE ${for_the_judge})
  endforeach()
  add_custom_target(fuzzers)
  configure_file(targets/readers.dict ${PROJECT_BINARY_DIR}/bin/fuzz_readers.dict COPYONLY)
  foreach(name IN LISTS names)
    add_executable(fuzz_${name} EXCLUDE_FROM_ALL)
    target_link_libraries(fuzz_${name} PRIVATE entry_${name} ${engine})
    add_dependencies(fuzzers fuzz_${name})
  endforeach()
endif()

add_subdirectory(tests)
