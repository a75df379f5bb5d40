find_package(GTest REQUIRED)
include(GoogleTest)

add_library(test_settings INTERFACE)
target_link_libraries(test_settings INTERFACE GTest::gmock)
target_compile_options(test_settings INTERFACE ${compile_quickly})
target_compile_definitions(test_settings INTERFACE HULL2D_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                   HULL2D_BIN_DIR="${PROJECT_BINARY_DIR}/bin")

# hull2d_add_tests(NAME SOURCES ... LIBRARIES ... [DEPENDS ...] [LABEL label] [OWN_FLAGS]):
# one GoogleTest program, each of whose tests ctest knows by name. The target `tests` builds all
# that need no heavy package.
add_custom_target(tests)
function(hull2d_add_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 arg OWN_FLAGS LABEL "SOURCES;LIBRARIES;DEPENDS")
  add_executable(${name} EXCLUDE_FROM_ALL ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE ${arg_LIBRARIES} test_settings GTest::gtest_main)
  # With flags of its own, a program cannot share the precompiled headers.
  if(NOT arg_OWN_FLAGS)
    hull2d_set_pace(test ${name})
  endif()
  if(arg_DEPENDS)
    add_dependencies(${name} ${arg_DEPENDS})
  endif()
  if(NOT arg_LABEL)
    set(arg_LABEL any-build)
  endif()
  if(NOT arg_LABEL MATCHES "^(ssh|heavy)$")
    add_dependencies(tests ${name})
  endif()
  gtest_discover_tests(${name} DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
                       PROPERTIES LABELS ${arg_LABEL} TIMEOUT 900)
endfunction()
