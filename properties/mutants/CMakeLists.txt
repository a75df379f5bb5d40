hull2d_add_part(hullcheck_mutants FOLDER ../mutants
    SOURCES faults.cpp schemata.cpp scratch.cpp sites.cpp
    INTERFACE faults.h schemata.h scratch.h sites.h
    USES hullcheck_process)
target_compile_definitions(hullcheck_mutants PRIVATE HULL2D_CMAKE="${CMAKE_COMMAND}"
    HULL2D_COMPILER="${CMAKE_CXX_COMPILER}"
    HULL2D_SOURCE="${PROJECT_SOURCE_DIR}" HULL2D_BUILD="${PROJECT_BINARY_DIR}")

hull2d_add_part(hullmutants FOLDER ../mutants TYPE PROGRAM
    SOURCES automatic.cpp killers.cpp main.cpp named.cpp HIDES hull2d_cli hullcheck_mutants hullcheck_report)
set_target_properties(hullcheck_mutants hullmutants PROPERTIES EXCLUDE_FROM_ALL ON)
hull2d_set_pace(cold hullcheck_mutants hullmutants)

# In a scratch copy, the parts that are mutated are large, and are built many times.
foreach(part IN LISTS HULL2D_MUTATED)
  target_compile_options(${part} PRIVATE -O0 -w)
  set_target_properties(${part} PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
endforeach()
