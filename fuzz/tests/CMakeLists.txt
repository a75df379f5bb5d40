hull2d_add_tests(fuzz_tests SOURCES search_test.cpp targets_test.cpp
                 LIBRARIES hullfuzz_campaign hullfuzz_search)
add_executable(cramped_hull EXCLUDE_FROM_ALL cramped_hull.cpp)
target_link_libraries(cramped_hull PRIVATE hull2d::hull2d hull2d::serve)
target_compile_options(cramped_hull PRIVATE ${compile_quickly})
if(TARGET hullcheck-fuzz)
  hull2d_add_tests(candidate_campaign_tests SOURCES candidates_test.cpp
                   LIBRARIES test_shell nlohmann_json::nlohmann_json
                   DEPENDS cramped_hull hull2d_command hullcheck hullcheck-fuzz)
endif()

# Installing sshd opens a port on most machines, so `./run test` leaves these to `./run fuzz-test`.
hull2d_add_tests(spread_tests SOURCES spread_test.cpp
                 LIBRARIES test_shell hullcheck_report DEPENDS hullfuzz hullcheck hull2d_command
                 LABEL ssh)
if(TARGET hullcheck-fuzz)
  add_dependencies(spread_tests cramped_hull hullcheck-fuzz)
endif()

# They need the fuzzers, so only the fuzz preset runs them. The others still compile them.
add_library(two_aborts OBJECT EXCLUDE_FROM_ALL two_aborts.cpp)
target_link_libraries(two_aborts PUBLIC hull2d::check)
set(intersect_symbol _ZN6hull2d9intersectERKNS_10PolyhedronES2_)
add_library(planted OBJECT EXCLUDE_FROM_ALL planted.cpp)
target_compile_definitions(planted PRIVATE INTERSECT_SYMBOL="${intersect_symbol}")
target_link_libraries(planted PUBLIC hull2d::hull2d)
if(HULL2D_FUZZ)
  add_executable(fuzz_planted EXCLUDE_FROM_ALL)
  target_link_libraries(fuzz_planted PRIVATE planted entry_chains ${engine})
  target_link_options(fuzz_planted PRIVATE LINKER:--wrap=${intersect_symbol})
  target_compile_options(two_aborts PRIVATE ${feedback})
  add_executable(fuzz_two_aborts EXCLUDE_FROM_ALL)
  target_link_libraries(fuzz_two_aborts PRIVATE two_aborts ${engine})
  hull2d_add_tests(campaign_tests SOURCES campaign_test.cpp
                   LIBRARIES test_shell hullcheck_report
                   DEPENDS hullfuzz fuzzers fuzz_planted fuzz_two_aborts
                   LABEL campaign)
else()
  add_library(campaign_tests OBJECT EXCLUDE_FROM_ALL campaign_test.cpp)
  target_link_libraries(campaign_tests PRIVATE test_shell hullcheck_report)
endif()
target_compile_definitions(campaign_tests PRIVATE HULL2D_COMPILER="${CMAKE_CXX_COMPILER}")
