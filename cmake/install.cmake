# Installing and packaging. Nothing that is installed holds an absolute path.
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/hull2d)

install(TARGETS hull2d EXPORT hull2d INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY hull/include/hull2d TYPE INCLUDE)
install(EXPORT hull2d NAMESPACE hull2d:: FILE hull2d-targets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(hull2d-config-version.cmake COMPATIBILITY AnyNewerVersion)
string(REGEX MATCH "^[0-9]+" fmt_major "${fmt_VERSION}")
configure_file(cmake/hull2d-config.cmake hull2d-config.cmake @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/hull2d-config.cmake
              ${PROJECT_BINARY_DIR}/hull2d-config-version.cmake
        DESTINATION ${package_folder})

cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_INCLUDEDIR
           BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig OUTPUT_VARIABLE headers_from_pc)
configure_file(cmake/hull2d.pc.in hull2d.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/hull2d.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(HULL2D_COMMAND)
  install(TARGETS hull2d_command)
endif()
if(HULL2D_HARNESS)
  install(TARGETS hullcheck hullcheck-z3)
  if(TARGET hullcheck-fuzz)
    install(TARGETS hullcheck-fuzz)
  endif()
  # hull2d::check is made of these archives. Their own headers stay behind.
  set_target_properties(hull2d_check PROPERTIES EXPORT_NAME check)
  set_target_properties(hull2d_serve PROPERTIES EXPORT_NAME serve)
  install(TARGETS hull2d_serve EXPORT hull2d INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(TARGETS hull2d_check hull2d_drawing hull2d_formats hull2d_support hull2d_trace oracle
                  oracle_values hullcheck_engine hullcheck_families hullcheck_judge hullcheck_laws
                  hullcheck_library hullcheck_migrations hullcheck_model hullcheck_operations
                  hullcheck_options hullcheck_points hullcheck_polygons hullcheck_process hullcheck_proof
                  hullcheck_real_data hullcheck_report hullcheck_rows hullcheck_shrinking
                  hullcheck_subject hullcheck_subjects hullfuzz_entry
          EXPORT check ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/hull2d)
  install(EXPORT check NAMESPACE hull2d:: FILE hull2d-check.cmake DESTINATION ${package_folder})
  install(DIRECTORY properties/include/hullcheck TYPE INCLUDE)
  install(FILES oracle/include/oracle/description.h
          DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/hullcheck/oracle)
  install(DIRECTORY corpus DESTINATION ${CMAKE_INSTALL_DATADIR}/hull2d PATTERN fuzz EXCLUDE)
endif()

if(PROJECT_IS_TOP_LEVEL)
  install(DIRECTORY docs TYPE DOC)
  install(FILES README.md TYPE DOC)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The hull2d project")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  # The headers include gmpxx.h, and the CMake package finds it through pkg-config.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgmp-dev, pkg-config")
  include(CPack)
endif()
