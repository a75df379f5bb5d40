add_library(test_shell STATIC EXCLUDE_FROM_ALL shell.cpp)
target_include_directories(test_shell PUBLIC .)
target_link_libraries(test_shell PUBLIC test_settings)

hull2d_add_tests(library_tests
                 SOURCES analysis_test.cpp library_test.cpp memory_test.cpp points_test.cpp
                         relations_test.cpp simplify_test.cpp
                 LIBRARIES hull2d_formats)
hull2d_add_tests(formats_tests SOURCES edges_test.cpp formats_test.cpp origins_test.cpp texts_test.cpp
                 LIBRARIES hull2d_formats nlohmann_json::nlohmann_json)
hull2d_add_tests(command_tests SOURCES command_test.cpp drawing_test.cpp pasted_test.cpp
                 LIBRARIES test_shell hull2d_cli hull2d_drawing nlohmann_json::nlohmann_json
                 DEPENDS hull2d_command)

# These look inside the library.
hull2d_add_tests(inner_tests
                 SOURCES angles_test.cpp arithmetic_test.cpp errata_test.cpp paper_steps_test.cpp
                         printed_algorithm.cpp slabs_test.cpp tiers_test.cpp
                 LIBRARIES hull2d_formats)
target_include_directories(inner_tests PRIVATE ../src)

# These install the build itself, so they mean something only for the release preset.
hull2d_add_tests(package_tests SOURCES package_test.cpp LIBRARIES test_shell
                 DEPENDS hull2d_command hullcheck LABEL release)
