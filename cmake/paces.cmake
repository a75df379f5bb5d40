# How much the harness is optimised. Most of its compile time goes to the headers of other
# libraries, so each pace has them precompiled once.

# hull2d_add_pace(NAME OPTIONS ... LIBRARIES ... HEADERS ...)
function(hull2d_add_pace name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "OPTIONS;LIBRARIES;HEADERS")
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/paces/${name}.cpp CONTENT "")
  add_library(hull2d_pace_${name} OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/paces/${name}.cpp)
  # A seed draws the same cases where the processor could fuse a product and a sum.
  target_compile_options(hull2d_pace_${name} PRIVATE ${arg_OPTIONS} -ffp-contract=off)
  target_link_libraries(hull2d_pace_${name} PUBLIC ${arg_LIBRARIES} PkgConfig::HULL2D_GMP)
  list(APPEND arg_HEADERS gmpxx.h algorithm bitset chrono cmath filesystem functional map random
                          set span sstream variant)
  list(TRANSFORM arg_HEADERS REPLACE .+ "<\\0>")
  target_precompile_headers(hull2d_pace_${name} PRIVATE ${arg_HEADERS})
  set_target_properties(hull2d_pace_${name} PROPERTIES UNITY_BUILD OFF)
endfunction()

# hull2d_set_pace(NAME TARGET...)
function(hull2d_set_pace name)
  get_target_property(options hull2d_pace_${name} COMPILE_OPTIONS)
  get_target_property(libraries hull2d_pace_${name} LINK_LIBRARIES)
  foreach(target IN LISTS ARGN)
    target_compile_options(${target} PRIVATE ${options})
    target_link_libraries(${target} PRIVATE "$<BUILD_INTERFACE:${libraries}>")
    # OSS-Fuzz gives some parts flags of their own.
    if(NOT DEFINED ENV{LIB_FUZZING_ENGINE})
      target_precompile_headers(${target} REUSE_FROM hull2d_pace_${name})
    endif()
  endforeach()
endfunction()

block()
  set(common LIBRARIES ${hull2d_fmt} nlohmann_json::nlohmann_json rapidcheck
             HEADERS fmt/format.h fmt/ranges.h nlohmann/json.hpp)
  # For what runs on each case. Its time is GMP's and the oracle's, so -O2 gains nothing.
  hull2d_add_pace(hot OPTIONS -O1 ${common})
  hull2d_add_pace(cold OPTIONS ${compile_quickly} ${common})
  if(HULL2D_HARNESS)
    hull2d_add_pace(test OPTIONS ${compile_quickly} ${common} LIBRARIES GTest::gmock HEADERS gmock/gmock.h)
  endif()
endblock()
