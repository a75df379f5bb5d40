hull2d_find_cgal()

add_library(oracle STATIC src/envelopes.cpp src/kernel.cpp src/set.cpp src/witnesses.cpp)
target_include_directories(oracle PUBLIC include)
target_link_libraries(oracle PUBLIC PkgConfig::HULL2D_GMP PRIVATE CGAL::CGAL)

hull2d_add_tests(oracle_tests SOURCES tests/linear_programs.cpp tests/oracle_test.cpp
                 LIBRARIES oracle CGAL::CGAL)
