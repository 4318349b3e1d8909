# The first level has a download budget, so the build is for size, except where the time goes.
set(hot_files
  analysis/distance analysis/regions art/image art/painter base/math finish/dig finish/links nn/kernels nn/network
  automata/automaton automata/bitboard automata/stepper search/cave_fitness)
list(TRANSFORM hot_files REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/core/\\1.cpp")
list(REMOVE_ITEM core_sources ${hot_files})
set_property(TARGET core PROPERTY SOURCES ${core_sources} builtin_files.cpp)
file(GLOB binding_sources CONFIGURE_DEPENDS wasm/*.cpp)
add_library(hot OBJECT ${hot_files})
add_library(bindings OBJECT ${binding_sources})
include_directories(core)

# Not -Oz: it leaves the loop in a vector's destructor, and in the link it makes Debian's Emscripten drop all imports.
target_compile_options(core PRIVATE -Os)
target_compile_options(bindings PRIVATE -Os)
target_compile_options(hot PRIVATE -O2)

# The linker keeps the first copy of each template, so the fast ones go first.
add_executable(module $<TARGET_OBJECTS:hot> $<TARGET_OBJECTS:bindings>)
target_link_libraries(module PRIVATE core)
set_target_properties(module PROPERTIES OUTPUT_NAME tilewright)
# Later releases made the default stack too small, and renamed the setting.
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 3.1.27)
  target_link_options(module PRIVATE -sSTACK_SIZE=5MB)
endif()
target_link_options(module PRIVATE --bind -O2 -msimd128 -fwasm-exceptions --no-entry -sMODULARIZE -sEXPORT_ES6
  -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0)
