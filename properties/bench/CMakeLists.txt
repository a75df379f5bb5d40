find_package(benchmark QUIET)
if(NOT benchmark_FOUND OR NOT TARGET peer_ppl OR NOT TARGET peer_cdd OR NOT TARGET found_isl)
  return()
endif()

hull2d_add_part(hullbench FOLDER ../bench TYPE PROGRAM
    SOURCES cgal.cpp clouds.cpp commands.cpp comparison.cpp growth.cpp lattice.cpp main.cpp
            operations.cpp points.cpp ratios.cpp reachability.cpp releases.cpp tools.cpp turns.cpp
            tvpi.cpp workloads.cpp
    HIDES found_isl found_ppl peer_ppl peer_cdd hullcheck_options benchmark::benchmark
          hull2d_cgal PkgConfig::HULL2D_MPFR ${CMAKE_DL_LIBS})
set_target_properties(hullbench PROPERTIES EXCLUDE_FROM_ALL ON UNITY_BUILD OFF)
target_include_directories(hullbench PRIVATE ${PROJECT_SOURCE_DIR}/hull/src)
add_dependencies(hullbench hull2d_command hullcheck)

# `./run compare` compiles this itself. As a part, the linters see it too.
hull2d_add_part(hullbench_module FOLDER ../bench TYPE OBJECT SOURCES module.cpp HIDES hull2d peer_ppl)
set_target_properties(hullbench_module PROPERTIES EXCLUDE_FROM_ALL ON)
