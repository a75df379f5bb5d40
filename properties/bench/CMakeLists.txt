find_package(benchmark QUIET)
if(NOT benchmark_FOUND OR NOT TARGET peer_ppl OR NOT TARGET peer_cdd)
  return()
endif()
hull2d_find_cgal()

add_executable(hullbench EXCLUDE_FROM_ALL cgal.cpp comparison.cpp growth.cpp main.cpp tools.cpp
               workloads.cpp)
target_link_libraries(hullbench PRIVATE peer_ppl peer_cdd hull2d_whole benchmark::benchmark
                      CGAL::CGAL)
add_dependencies(hullbench hull2d_command)
