# A user's project that checks its own hull. It finds an installed hull2d, or else fetches one.
cmake_minimum_required(VERSION 3.25)
project(my_hull CXX)
set(CMAKE_CXX_STANDARD 20)

if(FETCH_HULL2D)
  include(FetchContent)
  FetchContent_Declare(hull2d GIT_REPOSITORY "${HULL2D_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(hull2d)
else()
  find_package(hull2d REQUIRED COMPONENTS check)
endif()
find_package(GTest REQUIRED)

add_executable(test_my_hull with_gtest.cpp with_rapidcheck.cpp)
target_link_libraries(test_my_hull PRIVATE hull2d::check GTest::gmock_main)

add_executable(serve_my_hull as_candidate.cpp)
target_link_libraries(serve_my_hull PRIVATE hull2d::serve)

if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  add_executable(fuzz_my_hull with_libfuzzer.cpp)
  target_compile_options(fuzz_my_hull PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz_my_hull PRIVATE hull2d::check -fsanitize=fuzzer)
endif()
