# The library is one archive, made of five parts.
hull2d_add_part(hull2d_core FOLDER src/core
    TYPE OBJECT
    SOURCES arithmetic.cpp canonical.cpp division.cpp generators.cpp inequality.cpp integer.cpp
            new_rows.cpp points.cpp polyhedron.cpp printing.cpp wide_gcd.cpp
    INTERFACE angles.h arithmetic.h binary.h builder.h division.h gcd.h limbs.h new_rows.h points.h
              words.h)
hull2d_add_part(hull2d_fast FOLDER src/fast TYPE OBJECT
    SOURCES merge.cpp polygons.cpp INTERFACE merge.h HIDES hull2d_core)
hull2d_add_part(hull2d_paper FOLDER src/paper TYPE OBJECT
    SOURCES auxiliary.cpp graham.cpp hull.cpp INTERFACE hull.h HIDES hull2d_core)
hull2d_add_part(hull2d_points FOLDER src/points TYPE OBJECT
    SOURCES extreme_points.cpp slabs.cpp HIDES hull2d_core)
hull2d_add_part(hull2d_operations FOLDER src/operations
    TYPE OBJECT
    SOURCES affine.cpp area.cpp compose.cpp convex_union.cpp fewer_rows.cpp from_generators.cpp
            from_rationals.cpp incidence.cpp integer_hull.cpp moved_row.cpp operations.cpp
            questions.cpp relations.cpp rounding.cpp simplify.cpp sum.cpp widening.cpp
    HIDES hull2d_core hull2d_fast hull2d_paper)

add_library(hull2d STATIC)
add_library(hull2d::hull2d ALIAS hull2d)
foreach(part hull2d hull2d_core hull2d_fast hull2d_paper hull2d_points hull2d_operations)
  target_compile_features(${part} PUBLIC cxx_std_20)
  target_include_directories(${part} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
  target_link_libraries(${part} PUBLIC PkgConfig::HULL2D_GMP)
  # The filters' error bounds assume IEEE arithmetic, whatever flags a parent project sets.
  target_compile_options(${part} PRIVATE -fno-fast-math -fno-semantic-interposition)
  set_target_properties(${part} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  if(NOT part STREQUAL hull2d)
    target_sources(hull2d PRIVATE $<TARGET_OBJECTS:${part}>)
  endif()
endforeach()

if(NOT HULL2D_COMMAND AND NOT HULL2D_HAS_CHECK AND NOT HULL2D_PYTHON)
  return()
endif()

# The one inner header of the library that other parts see.
add_library(hull2d_trace INTERFACE)
hull2d_show_headers(hull2d_trace INTERFACE ${CMAKE_CURRENT_SOURCE_DIR}/src/paper trace.h)
target_link_libraries(hull2d_trace INTERFACE hull2d)

hull2d_add_part(hull2d_support FOLDER support
    SOURCES characters.cpp json_cursor.cpp json_sets.cpp line_stream.cpp output_files.cpp source.cpp
    INTERFACE characters.h input_limits.h json_cursor.h json_sets.h line_stream.h output_files.h
              source.h
    USES ${hull2d_fmt} HIDES $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_include_directories(hull2d_support SYSTEM PRIVATE ${HULL2D_UTF8_INCLUDE})
hull2d_add_part(hull2d_formats FOLDER formats
    SOURCES call_names.cpp cdd_reader.cpp code_numbers.cpp code_tree.cpp columns.cpp decimals.cpp
            expressions.cpp foreign.cpp geometries.cpp json_reader.cpp labels.cpp list_reader.cpp
            named_arrays.cpp numbers.cpp outlines.cpp read.cpp table_lines.cpp table_reader.cpp
            text_lexer.cpp text_reader.cpp typed_point.cpp variables.cpp write.cpp
    INTERFACE columns.h decimals.h description.h expressions.h json_reader.h numbers.h outlines.h
              read.h text_lexer.h text_reader.h typed_point.h variables.h write.h written.h
    USES hull2d hull2d_support
    HIDES $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
hull2d_add_part(hull2d_drawing FOLDER drawing
    SOURCES corners.cpp picture.cpp view.cpp INTERFACE corners.h picture.h view.h USES hull2d_formats)

if(HULL2D_PYTHON)
  add_subdirectory(python)
endif()
if(NOT HULL2D_COMMAND)
  set_target_properties(hull2d_support hull2d_formats hull2d_drawing PROPERTIES EXCLUDE_FROM_ALL ON)
  return()
endif()

# What the command lines of all programs share.
hull2d_add_part(hull2d_cli FOLDER cli
    SOURCES inputs.cpp outputs.cpp INTERFACE command_line.h inputs.h outputs.h
    USES hull2d_formats CLI11::CLI11)
target_compile_definitions(hull2d_cli INTERFACE HULL2D_VERSION="${PROJECT_VERSION}")

hull2d_add_part(hull2d_command FOLDER cli TYPE PROGRAM
    SOURCES batch.cpp commands.cpp explain.cpp main.cpp HIDES hull2d_cli hull2d_drawing hull2d_trace)
set_target_properties(hull2d_command PROPERTIES OUTPUT_NAME hull2d)
set_source_files_properties(cli/main.cpp PROPERTIES COMPILE_OPTIONS ${compile_quickly})

if(HULL2D_HARNESS)
  add_subdirectory(tests)
endif()
