find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 REQUIRED)

# The module is the package itself.
pybind11_add_module(hull2d_python NO_EXTRAS module.cpp numbers.cpp)
hull2d_show_headers(hull2d_python PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} numbers.h pickling.h)
target_link_libraries(hull2d_python PRIVATE hull2d_drawing)
target_compile_definitions(hull2d_python PRIVATE HULL2D_VERSION="${PROJECT_VERSION}")
target_link_options(hull2d_python PRIVATE LINKER:--disable-new-dtags,--exclude-libs,ALL)
set_target_properties(hull2d_python PROPERTIES OUTPUT_NAME __init__ INSTALL_RPATH $ORIGIN)

install(TARGETS hull2d_python LIBRARY DESTINATION . COMPONENT wheel)
install(FILES __init__.pyi py.typed DESTINATION . COMPONENT wheel)
install_notices(wheel notices libgmp-dev libfmt-dev libutfcpp-dev nlohmann-json3-dev pybind11-dev)
# Debian's archive of GMP cannot go into a shared library, so its own ones come along, to be renamed.
foreach(library IN LISTS HULL2D_GMP_LINK_LIBRARIES)
  file(REAL_PATH ${library} file)
  cmake_path(GET file FILENAME name)
  string(REGEX MATCH "^.*\\.so\\.[0-9]+" name ${name})
  install(FILES ${file} DESTINATION . RENAME ${name} COMPONENT wheel)
endforeach()
