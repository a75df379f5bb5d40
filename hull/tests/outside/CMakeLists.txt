# A user's project. With HULL2D_URL it fetches the library, and otherwise finds an installed one.
cmake_minimum_required(VERSION 3.25)
project(outside CXX)

if(HULL2D_URL)
  include(FetchContent)
  FetchContent_Declare(hull2d GIT_REPOSITORY ${HULL2D_URL} GIT_TAG main)
  FetchContent_MakeAvailable(hull2d)
else()
  find_package(hull2d 0.1 REQUIRED)
endif()

add_executable(outside main.cpp)
target_link_libraries(outside PRIVATE hull2d::hull2d)

add_executable(loop loop.cpp)
target_link_libraries(loop PRIVATE hull2d::hull2d)

add_executable(invariant invariant.cpp)
target_link_libraries(invariant PRIVATE hull2d::hull2d)

add_executable(tvpi tvpi.cpp)
target_link_libraries(tvpi PRIVATE hull2d::hull2d)
