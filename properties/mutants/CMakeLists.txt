# A second copy of the library's source, inside the build folder, to plant faults in.
set(scratch ${PROJECT_BINARY_DIR}/scratch)
file(COPY ${PROJECT_SOURCE_DIR}/hull/src DESTINATION ${scratch})
hull2d_add_library(scratch ${scratch}/src STATIC EXCLUDE_FROM_ALL)
target_compile_options(scratch PRIVATE -w)  # A fault may leave a variable unused.
set_target_properties(scratch PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

add_executable(scratch_hullcheck EXCLUDE_FROM_ALL)
target_link_libraries(scratch_hullcheck PRIVATE hullcheck_verbs scratch_whole)
set_target_properties(scratch_hullcheck PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${scratch}/bin)

add_library(hullcheck_mutants STATIC EXCLUDE_FROM_ALL faults.cpp scratch.cpp)
target_link_libraries(hullcheck_mutants PUBLIC hullcheck_core)
target_compile_definitions(hullcheck_mutants PRIVATE HULL2D_CMAKE="${CMAKE_COMMAND}"
    HULL2D_LIBRARY_SOURCE="${PROJECT_SOURCE_DIR}/hull/src" HULL2D_BUILD="${PROJECT_BINARY_DIR}")

add_executable(hullmutants EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(hullmutants PRIVATE hullcheck_mutants hull2d_whole CLI11::CLI11)
target_compile_options(hullmutants PRIVATE -O0)
