# Registers each Catch2 case with CTest, and a check of the golden links for each version.
find_package(Catch2 REQUIRED)
include(Catch)

file(GLOB test_sources CONFIGURE_DEPENDS tests/core/*.cpp)
add_executable(core_tests ${test_sources})
target_link_libraries(core_tests PRIVATE core Catch2::Catch2)
target_compile_definitions(core_tests PRIVATE "TILEWRIGHT_ROOT=\"${PROJECT_SOURCE_DIR}\"")
# Catch2's macros are slow to optimise, and the time goes in the core.
target_compile_options(core_tests PRIVATE -O0)
if(TILEWRIGHT_STRICT) # a third of the time goes in reading the same headers
  set_target_properties(core_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 12)
  set_source_files_properties(tests/core/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
catch_discover_tests(core_tests TEST_SPEC "~[trained]" PROPERTIES SKIP_REGULAR_EXPRESSION "skipped: ")

catch_discover_tests(core_tests TEST_SPEC "[trained]" TEST_LIST trained_tests PROPERTIES FIXTURES_REQUIRED trained)
add_test(NAME "each model trains for a few steps" COMMAND ./run step trained WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
set_tests_properties("each model trains for a few steps" PROPERTIES FIXTURES_SETUP trained)

add_executable(print_levels tests/golden/print_levels.cpp)
target_link_libraries(print_levels PRIVATE core)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS tests/golden/links.txt)
file(STRINGS tests/golden/links.txt versions)
list(TRANSFORM versions REPLACE "^[0-9a-f]+ #g=([^&]+).*&v=([0-9]+)$" "\\1@\\2")
list(REMOVE_DUPLICATES versions)
foreach(version IN LISTS versions)
  add_test(NAME "${version}: its golden links keep their tiles" WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    COMMAND "${CMAKE_COMMAND}" "-DPRINTER=$<TARGET_FILE:print_levels>" "-DVERSION=${version}" -P tests/golden/check.cmake)
endforeach()
