# The commands for any Linux, as the install components `archive` and `wheel`.
if(NOT TARGET hullcheck-fuzz)
  message(FATAL_ERROR "The standalone commands need libFuzzer (Debian: libclang-rt-dev)")
endif()
set(commands hull2d_command hullcheck hullcheck-fuzz)
add_custom_target(commands DEPENDS ${commands} hullcheck-z3)
foreach(command IN LISTS commands)
  target_link_options(${command} PRIVATE -static)
endforeach()
foreach(component archive wheel)
  install(TARGETS ${commands} COMPONENT ${component})
  install(DIRECTORY corpus DESTINATION ${CMAKE_INSTALL_DATADIR}/hull2d COMPONENT ${component}
          PATTERN fuzz EXCLUDE)
endforeach()
set(carried libc6-dev libstdc++6 libgmp-dev libmpfr-dev libmd-dev libpugixml-dev libfmt-dev libcgal-dev
            libboost1*-dev libcli11-dev libutfcpp-dev nlohmann-json3-dev librapidcheck-dev libclang-*-dev)
install_notices(wheel notices ${carried})
install_notices(archive ${CMAKE_INSTALL_DOCDIR}/notices ${carried} libz3-dev)
install(DIRECTORY properties/python/hullcheck/ DESTINATION . COMPONENT wheel
        PATTERN __pycache__ EXCLUDE)
install(DIRECTORY docs TYPE DOC COMPONENT archive)
install(FILES README.md TYPE DOC COMPONENT archive)

# Z3 comes only as a shared library. The archive carries that, and what it needs beside the C library.
set_target_properties(hullcheck-z3 PROPERTIES INSTALL_RPATH $ORIGIN/../lib)
target_link_options(hullcheck-z3 PRIVATE LINKER:--disable-new-dtags)
install(TARGETS hullcheck-z3 RUNTIME_DEPENDENCY_SET for_z3 COMPONENT archive)
install(RUNTIME_DEPENDENCY_SET for_z3 DESTINATION lib COMPONENT archive
        PRE_EXCLUDE_REGEXES "^(ld-|libc\\.|libm\\.)")
