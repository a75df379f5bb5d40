hull2d_add_tests(property_tests
    SOURCES generators_test.cpp hullcheck_test.cpp proof_test.cpp properties_test.cpp sweep_test.cpp
    LIBRARIES test_shell hullcheck_mutants hull2d_whole DEPENDS hullcheck hull2d_command adapters)
