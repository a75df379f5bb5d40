# Compiler settings for the project's own targets. None of them reaches a user's code.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wshadow)
  if(CMAKE_CXX_COMPILER_ID STREQUAL Clang AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 19)
    # It blames us for what std::stable_sort calls inside libstdc++ 12.
    add_compile_options(-Wno-deprecated-declarations)
  endif()
endif()
# For code that takes less time to run than to optimise. GCC compiles no slower at -Og than at -O0,
# and the linker may give this code's copy of a template to the hot parts too.
set(compile_quickly $<IF:$<CXX_COMPILER_ID:GNU>,-Og,-O0>)

if(HULL2D_WERROR)
  add_compile_options(-Werror)
endif()
