hull2d_add_tests(check_tests
    SOURCES checks_test.cpp domains_test.cpp draws_test.cpp floating_test.cpp judge_test.cpp
            ledger_test.cpp properties_test.cpp sabotage.cpp seeded_test.cpp
    LIBRARIES hull2d::check hullcheck_options)
hull2d_add_tests(judge_tests SOURCES leeway_test.cpp rules_test.cpp rulings_test.cpp truth_test.cpp
    LIBRARIES hullcheck_operations)
hull2d_add_tests(property_tests
    SOURCES axes_test.cpp cases_test.cpp crashes_test.cpp generators_test.cpp jobs_test.cpp
            mutants_test.cpp plain_generators_test.cpp proof_test.cpp real_data_test.cpp
    LIBRARIES hullcheck_mutants hullcheck_proof hullcheck_options hullcheck_shrinking hullcheck_solver)
# These start whole gates, so under the sanitizers they take as long as all the others.
hull2d_add_tests(hullcheck_tests LABEL any-build-slow
    SOURCES action_test.cpp candidates_test.cpp gravity_test.cpp hullcheck_test.cpp integers_test.cpp
            known_test.cpp operations_test.cpp points_test.cpp polygons_test.cpp shown_test.cpp
            tolerance_test.cpp verdicts_test.cpp verify_test.cpp
    LIBRARIES test_shell nlohmann_json::nlohmann_json DEPENDS hullcheck hull2d_command adapters)
# GCC brings its OpenMP along.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  hull2d_add_tests(guest_tests OWN_FLAGS SOURCES guest_test.cpp LIBRARIES hull2d::check hull2d::hull2d)
  target_compile_options(guest_tests PRIVATE -ffast-math -fopenmp)
  target_link_options(guest_tests PRIVATE -ffast-math -fopenmp)
endif()
# They need compilers or libraries that are heavy, so only `./run adapter-test` runs them.
hull2d_add_tests(adapter_tests SOURCES adapters_test.cpp LABEL heavy
    LIBRARIES test_shell nlohmann_json::nlohmann_json DEPENDS hullcheck)
if(TARGET found_ppl)
  hull2d_add_tests(peer_tests SOURCES tvpi_test.cpp widening_test.cpp
                   LIBRARIES hull2d::check hullcheck_laws found_ppl)
endif()

# Other projects build the examples. This is for the compiler's warnings, and for the linters.
file(GLOB examples ../examples/*.cpp ${PROJECT_SOURCE_DIR}/hull/tests/outside/*.cpp)
add_library(examples OBJECT EXCLUDE_FROM_ALL ${examples})
target_link_libraries(examples PRIVATE hull2d::hull2d hull2d::check test_settings)
set_target_properties(examples PROPERTIES UNITY_BUILD OFF)
