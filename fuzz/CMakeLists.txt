add_library(hullfuzz_targets STATIC targets/encoding.cpp targets/limb_cache.cpp
            targets/moves.cpp targets/targets.cpp)
target_include_directories(hullfuzz_targets PUBLIC .)
target_link_libraries(hullfuzz_targets PUBLIC hullcheck_core)

add_library(hullfuzz_campaign STATIC campaign/campaign.cpp campaign/fleet.cpp campaign/spread.cpp
            campaign/state.cpp campaign/summary.cpp campaign/triage.cpp)
target_link_libraries(hullfuzz_campaign PUBLIC hullfuzz_targets)

add_executable(hullfuzz EXCLUDE_FROM_ALL campaign/main.cpp)
target_link_libraries(hullfuzz PRIVATE hullfuzz_campaign hull2d_whole CLI11::CLI11)
target_compile_options(hullfuzz_campaign PRIVATE -O0)
target_compile_options(hullfuzz PRIVATE -O0)
set_target_properties(hullfuzz_targets hullfuzz_campaign PROPERTIES EXCLUDE_FROM_ALL ON)

# OSS-Fuzz names the engine in LIB_FUZZING_ENGINE, and brings its own instrumentation in CXXFLAGS.
if(DEFINED ENV{LIB_FUZZING_ENGINE})
  set(engine $ENV{LIB_FUZZING_ENGINE})
  set(feedback "")
else()
  set(engine -fsanitize=fuzzer)
  set(feedback -fsanitize=fuzzer-no-link)
endif()

# The entries are compiled under every preset, so that the linters and the compiler see them.
set(names pairs engines chains readers)
foreach(name IN LISTS names)
  list(FIND names ${name} index)
  add_library(entry_${name} OBJECT EXCLUDE_FROM_ALL targets/entry.cpp)
  target_compile_definitions(entry_${name} PRIVATE HULL2D_TARGET=${index})
  target_link_libraries(entry_${name} PUBLIC hullfuzz_targets)
endforeach()

# add_fuzzers(GROUP LIBRARY FOLDER): the four programs on one copy of the library.
function(add_fuzzers group library folder)
  add_custom_target(${group})
  configure_file(targets/readers.dict ${folder}/fuzz_readers.dict COPYONLY)
  foreach(name IN LISTS names)
    add_executable(${group}_${name} EXCLUDE_FROM_ALL)
    target_link_libraries(${group}_${name} PRIVATE entry_${name} ${library}_whole ${engine})
    set_target_properties(${group}_${name} PROPERTIES OUTPUT_NAME fuzz_${name}
                                                      RUNTIME_OUTPUT_DIRECTORY ${folder})
    add_dependencies(${group} ${group}_${name})
  endforeach()
endfunction()

if(HULL2D_FUZZ)
  # Only our own code guides the search: CGAL's branches would drown out the library's.
  foreach(library hull2d hull2d_io scratch)
    target_compile_options(${library} PRIVATE ${feedback})
  endforeach()
  target_compile_options(oracle PRIVATE -fno-sanitize=fuzzer-no-link)
  add_fuzzers(fuzzers hull2d ${PROJECT_BINARY_DIR}/bin)
  add_fuzzers(scratch_fuzzers scratch ${PROJECT_BINARY_DIR}/scratch/bin)
endif()

add_subdirectory(tests)
