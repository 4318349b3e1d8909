cmake_minimum_required(VERSION 3.21)
project(tilewright VERSION 0.1.0 LANGUAGES CXX)

option(TILEWRIGHT_TESTS "Build the core's tests" OFF)
option(TILEWRIGHT_FUZZ "Build the libFuzzer target" OFF)
option(TILEWRIGHT_STRICT "Treat warnings as errors" OFF)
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
if(TILEWRIGHT_STRICT)
  add_compile_options(-Werror)
endif()
include_directories(SYSTEM "${TILEWRIGHT_LIBRARY_HEADERS}")
add_compile_definitions(JSON_NO_IO)

if(EMSCRIPTEN)
  add_compile_options(-DNDEBUG -msimd128 -mnontrapping-fptoint -msign-ext -fwasm-exceptions)
endif()
include(cmake/catalogue.cmake)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
add_library(core STATIC ${core_sources})
embed_data(core ".")
add_library(tilewright::core ALIAS core)
set_target_properties(core PROPERTIES OUTPUT_NAME tilewright)
target_compile_features(core PUBLIC cxx_std_20)
target_include_directories(core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core>"
  $<INSTALL_INTERFACE:include> $<INSTALL_INTERFACE:include/tilewright>)

# Parsing the standard library again for every file is half of the build's time.
set(common_headers <algorithm> <array> <cmath> <functional> <map> <memory> <optional> <string> <vector>)
target_precompile_headers(core PRIVATE ${common_headers})
if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  # With a time in it, the precompiled header would be new to ccache in every build.
  target_compile_options(core PRIVATE "SHELL:-Xclang -fno-pch-timestamp")
endif()

# Training leaves its simple loops for the compiler to vectorise. That changes no result: no sum is reordered.
set(training_loops backprop/* training/crops training/gan training/neighbours training/next_tile training/two_stage)
list(TRANSFORM training_loops REPLACE "(.+)" "core/\\1.cpp")
file(GLOB training_loops CONFIGURE_DEPENDS ${training_loops})
set_source_files_properties(${training_loops} PROPERTIES SKIP_PRECOMPILE_HEADERS ON
  COMPILE_OPTIONS "-fno-math-errno;-fno-trapping-math;$<$<CXX_COMPILER_ID:GNU>:-ftree-vectorize;-fvect-cost-model=dynamic>")

include(cmake/join_sources.cmake)
if(EMSCRIPTEN)
  include(wasm/module.cmake)
  return()
endif()
if(TILEWRIGHT_STRICT) # as in CI. Elsewhere, a quick rebuild of one file matters more
  join_sources(".")
endif()

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/tilewright")
write_basic_package_version_file(tilewright-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS core EXPORT tilewright)
install(EXPORT tilewright NAMESPACE tilewright:: FILE tilewright-config.cmake DESTINATION "${package_folder}")
install(FILES "${PROJECT_BINARY_DIR}/tilewright-config-version.cmake" DESTINATION "${package_folder}")
install(FILES core/tilewright/tilewright.hpp DESTINATION include/tilewright)
# Programs include the inner headers that release 1 installed, so those stay. No others join them.
file(STRINGS cmake/released_headers.txt released_headers)
foreach(header IN LISTS released_headers)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES "core/${header}" DESTINATION "include/tilewright/${folder}")
endforeach()

if(TILEWRIGHT_FUZZ)
  add_executable(fuzz tests/fuzz/fuzz.cpp)
  target_link_libraries(fuzz PRIVATE core -fsanitize=fuzzer)
endif()

if(TILEWRIGHT_CLI)
  use_library(CLI CLI/CLI.hpp libcli11-dev)
  find_package(Threads REQUIRED)
  file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
  add_library(commands OBJECT ${cli_sources})
  target_link_libraries(commands PUBLIC core Threads::Threads)
  # Parsing arguments needs no speed, and CLI11 is slow to optimise.
  set_source_files_properties(cli/main.cpp PROPERTIES COMPILE_OPTIONS -O0)
  add_executable(tilewright)
  target_link_libraries(tilewright PRIVATE commands)
  if(MINGW) # as much stack as elsewhere, and no DLLs to find
    target_link_options(tilewright PRIVATE -static -Wl,--stack,8388608)
  endif()
  install(TARGETS tilewright)

  add_executable(trial EXCLUDE_FROM_ALL)
  own_registry(trial)
  add_trial_generator(trial)
  target_link_libraries(trial PRIVATE commands)
endif()

if(TILEWRIGHT_TESTS)
  enable_testing()
  include(tests/core/tests.cmake)
endif()
