set(library_sources
    core/arithmetic.cpp core/canonical.cpp core/generators.cpp core/inequality.cpp core/integer.cpp
    core/new_rows.cpp core/operations.cpp core/points.cpp core/polyhedron.cpp core/printing.cpp
    fast/merge.cpp fast/polygons.cpp paper/auxiliary.cpp paper/graham.cpp paper/hull.cpp)
set_property(GLOBAL PROPERTY HULL2D_LIBRARY_SOURCES ${library_sources})

# hull2d_add_library(NAME DIRECTORY [add_library's options]): the library, from a copy of src/.
function(hull2d_add_library name directory)
  get_property(sources GLOBAL PROPERTY HULL2D_LIBRARY_SOURCES)
  list(TRANSFORM sources PREPEND ${directory}/)
  add_library(${name} ${ARGN} ${sources})
  target_compile_features(${name} PUBLIC cxx_std_20)
  target_include_directories(${name} PRIVATE ${directory}
                             PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/hull/include>)
  target_link_libraries(${name} PUBLIC PkgConfig::HULL2D_GMP)
  # The filter's error bound assumes IEEE arithmetic, whatever flags a parent project sets.
  target_compile_options(${name} PRIVATE -fno-fast-math -fno-semantic-interposition)
  set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  # NAME_whole also serves the archives that come after it on the link line.
  add_library(${name}_whole INTERFACE)
  target_link_libraries(${name}_whole INTERFACE $<LINK_LIBRARY:WHOLE_ARCHIVE,${name}>)
endfunction()

hull2d_add_library(hull2d ${CMAKE_CURRENT_SOURCE_DIR}/src STATIC)
add_library(hull2d::hull2d ALIAS hull2d)

if(NOT HULL2D_COMMAND)
  return()
endif()

# What the commands share. It takes only the library's headers, so that each program can choose
# between the real library and a scratch copy with a fault in it.
add_library(hull2d_io STATIC
    cli/inputs.cpp src/drawing/picture.cpp src/drawing/view.cpp src/formats/cdd_reader.cpp
    src/formats/characters.cpp src/formats/json_cursor.cpp src/formats/json_reader.cpp
    src/formats/line_stream.cpp src/formats/numbers.cpp src/formats/output_files.cpp
    src/formats/read.cpp src/formats/source.cpp src/formats/table_reader.cpp
    src/formats/text_lexer.cpp src/formats/text_reader.cpp src/formats/variables.cpp
    src/formats/write.cpp)
target_include_directories(hull2d_io PUBLIC include src cli)
target_compile_definitions(hull2d_io INTERFACE HULL2D_VERSION="${PROJECT_VERSION}")
target_link_libraries(hull2d_io PUBLIC PkgConfig::HULL2D_GMP fmt::fmt
                      PRIVATE nlohmann_json::nlohmann_json)

add_executable(hull2d_command cli/commands.cpp cli/explain.cpp cli/main.cpp)
set_target_properties(hull2d_command PROPERTIES OUTPUT_NAME hull2d)
target_link_libraries(hull2d_command PRIVATE hull2d_io hull2d_whole CLI11::CLI11)
set_source_files_properties(cli/main.cpp PROPERTIES COMPILE_OPTIONS -O0)

if(HULL2D_HARNESS)
  add_subdirectory(tests)
endif()
