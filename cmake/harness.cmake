find_package(GTest REQUIRED)
include(GoogleTest)

# hull2d_add_tests(NAME SOURCES ... LIBRARIES ... [DEPENDS ...] [LABEL label])
# One GoogleTest program, each of whose tests ctest knows by name. Running a test takes less time
# than optimising it would, and `./run build` does not wait for any.
add_custom_target(tests)
function(hull2d_add_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" LABEL "SOURCES;LIBRARIES;DEPENDS")
  add_executable(${name} EXCLUDE_FROM_ALL ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE ${arg_LIBRARIES} GTest::gmock GTest::gtest_main)
  target_compile_options(${name} PRIVATE -O0)
  target_compile_definitions(${name} PRIVATE HULL2D_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                             HULL2D_BIN_DIR="${PROJECT_BINARY_DIR}/bin")
  if(arg_DEPENDS)
    add_dependencies(${name} ${arg_DEPENDS})
  endif()
  if(NOT arg_LABEL)
    set(arg_LABEL quick)
  endif()
  add_dependencies(tests ${name})
  gtest_discover_tests(${name} DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
                       PROPERTIES LABELS ${arg_LABEL} TIMEOUT 1500)
endfunction()
