cmake_minimum_required(VERSION 3.21)
project(tilewright VERSION 0.1.0 LANGUAGES CXX)

option(TILEWRIGHT_TESTS "Build the core's tests" OFF)
option(TILEWRIGHT_FUZZ "Build the libFuzzer target" OFF)
option(TILEWRIGHT_CLI "Build the command" ${PROJECT_IS_TOP_LEVEL})
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
include(cmake/libraries.cmake)

# A fused multiply-add rounds differently, and would change tiles from one platform to the next.
add_compile_options(-ffp-contract=off -Wall -Wextra -Wno-missing-field-initializers)
include_directories(SYSTEM "${TILEWRIGHT_LIBRARY_HEADERS}")
add_compile_definitions(JSON_NO_IO)

file(GLOB_RECURSE data_files CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/data" data/*.txt data/*.safetensors)
if(EMSCRIPTEN)
  list(FILTER data_files EXCLUDE REGEX "^models/")
  add_compile_options(-DNDEBUG -msimd128 -mnontrapping-fptoint -msign-ext -fwasm-exceptions)
endif()
list(JOIN data_files "|" data_list)
list(TRANSFORM data_files PREPEND "${PROJECT_SOURCE_DIR}/data/")
add_custom_command(OUTPUT builtin_files.cpp DEPENDS ${data_files} cmake/embed.cmake VERBATIM
  COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}/data" "-DFILES=${data_list}" -DOUTPUT=builtin_files.cpp
          -P "${PROJECT_SOURCE_DIR}/cmake/embed.cmake")

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
add_library(core STATIC ${core_sources} builtin_files.cpp)
add_library(tilewright::core ALIAS core)
set_target_properties(core PROPERTIES OUTPUT_NAME tilewright )
target_compile_features(core PUBLIC cxx_std_20)
target_include_directories(core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core>" $<INSTALL_INTERFACE:include/tilewright>)

# Parsing the standard library again for every file is half of the build's time.
set(common_headers <algorithm> <array> <cmath> <functional> <map> <memory> <optional> <string> <vector>)
target_precompile_headers(core PRIVATE ${common_headers})

if(EMSCRIPTEN)
  include(wasm/module.cmake)
  return()
endif()

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/tilewright")
write_basic_package_version_file(tilewright-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS core EXPORT tilewright)
install(EXPORT tilewright NAMESPACE tilewright:: FILE tilewright-config.cmake DESTINATION "${package_folder}")
install(FILES "${PROJECT_BINARY_DIR}/tilewright-config-version.cmake" DESTINATION "${package_folder}")
# The headers that need the JSON library are the core's own business.
install(DIRECTORY core/ DESTINATION include/tilewright FILES_MATCHING PATTERN *.hpp REGEX "json|tiled" EXCLUDE)

if(TILEWRIGHT_FUZZ)
  add_executable(fuzz tests/fuzz/fuzz.cpp)
  target_link_libraries(fuzz PRIVATE core -fsanitize=fuzzer)
endif()

if(TILEWRIGHT_CLI)
  use_library(CLI CLI/CLI.hpp libcli11-dev)
  find_package(Threads REQUIRED)
  file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
  add_executable(tilewright ${cli_sources})
  target_link_libraries(tilewright PRIVATE core Threads::Threads)
  install(TARGETS tilewright)
  # Parsing arguments needs no speed, and CLI11 is slow to optimise.
  set_source_files_properties(cli/main.cpp PROPERTIES COMPILE_OPTIONS -O0)
endif()

if(TILEWRIGHT_TESTS)
  use_library(catch2 catch2/catch.hpp catch2)
  file(GLOB test_sources CONFIGURE_DEPENDS tests/core/*.cpp)
  add_executable(core_tests ${test_sources})
  target_link_libraries(core_tests PRIVATE core)
  target_compile_definitions(core_tests PRIVATE "TILEWRIGHT_ROOT=\"${PROJECT_SOURCE_DIR}\"")
  # Catch2's macros are slow to optimise, and the time goes in the core.
  target_compile_options(core_tests PRIVATE -O0)
  add_executable(print_levels tests/golden/print_levels.cpp)
  target_link_libraries(print_levels PRIVATE core)
endif()
