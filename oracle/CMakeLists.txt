set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE ON)
set(CGAL_DATA_DIR ${CMAKE_CURRENT_SOURCE_DIR})
set(CGAL_WITH_GMPXX ON)
find_package(CGAL 5.5 REQUIRED)

add_library(oracle STATIC src/envelopes.cpp src/kernel.cpp src/set.cpp src/witnesses.cpp)
target_include_directories(oracle PUBLIC include)
target_link_libraries(oracle PUBLIC PkgConfig::HULL2D_GMP PRIVATE CGAL::CGAL)

hull2d_add_tests(oracle_tests SOURCES tests/linear_programs.cpp tests/oracle_test.cpp
                 LIBRARIES oracle CGAL::CGAL)
