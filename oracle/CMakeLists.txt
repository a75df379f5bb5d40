# Sets and distances as plain values, for those who must not ask the oracle.
add_library(oracle_values STATIC src/values.cpp)
hull2d_show_headers(oracle_values PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/include/oracle description.h distance.h)
target_compile_features(oracle_values PUBLIC cxx_std_20)
target_link_libraries(oracle_values PUBLIC PkgConfig::HULL2D_GMP)

add_library(oracle STATIC src/distances.cpp src/enclosing.cpp src/envelopes.cpp src/furthest.cpp
            src/kernel.cpp src/lattice.cpp src/operations.cpp src/products.cpp
            src/set.cpp src/witnesses.cpp)
target_include_directories(oracle PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_compile_features(oracle PUBLIC cxx_std_20)
target_link_libraries(oracle PUBLIC oracle_values PRIVATE $<BUILD_INTERFACE:hull2d_cgal>)

if(HULL2D_HARNESS)
  hull2d_add_tests(oracle_tests OWN_FLAGS
      SOURCES tests/distances_test.cpp tests/lattice_test.cpp tests/linear_programs.cpp
              tests/operations_test.cpp tests/oracle_test.cpp
      LIBRARIES oracle hull2d_cgal PkgConfig::HULL2D_MPFR)
endif()
