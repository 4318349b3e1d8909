# The first level has a download budget, so the build is for size, except where the time goes.
set(hot_files
  analysis/distance analysis/regions art/image art/painter automata/automaton automata/bitboard automata/stepper
  base/grid base/math finish/dig finish/links finish/passage markov/chain nn/kernels nn/latent nn/lstm nn/network play/physics
  play/platformer_solver search/cave_fitness wfc/wave footage/panorama footage/swatch)
list(TRANSFORM hot_files REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/core/\\1.cpp")
list(REMOVE_ITEM core_sources ${hot_files})
set_property(TARGET core PROPERTY SOURCES ${core_sources} builtin_files.cpp)
include_directories(core)
add_library(hot OBJECT ${hot_files})

# The starter module makes, measures, paints and plays every level that needs no model. The whole module adds these.
file(GLOB extra_sources CONFIGURE_DEPENDS wasm/bind_evolution.cpp wasm/bind_files.cpp wasm/bind_footage.cpp wasm/bind_models.cpp
  wasm/bind_search.cpp)
file(GLOB starter_sources CONFIGURE_DEPENDS wasm/*.cpp)
list(REMOVE_ITEM starter_sources ${extra_sources})
add_library(starter_bindings OBJECT ${starter_sources})
add_library(extra_bindings OBJECT ${extra_sources})

# Set for each target: a -O2 after -Oz leaves inlining off, and in the link -Oz makes Debian's Emscripten drop all imports.

foreach(target core starter_bindings extra_bindings)
  target_compile_options(${target} PRIVATE -Oz)
endforeach()
target_compile_options(hot PRIVATE -O2)

# The linker keeps the first copy of each template, so the fast ones go first.
add_executable(starter $<TARGET_OBJECTS:hot> $<TARGET_OBJECTS:starter_bindings> wasm/starter/no_models.cpp)
add_executable(tilewright $<TARGET_OBJECTS:hot> $<TARGET_OBJECTS:starter_bindings> $<TARGET_OBJECTS:extra_bindings>)
foreach(target starter tilewright)
  target_link_libraries(${target} PRIVATE core)
  # -O2 keeps the names of imports, so the whole module's JavaScript runs the starter too.
  target_link_options(${target} PRIVATE --bind -O2 -msimd128 -fwasm-exceptions --no-entry -sMODULARIZE -sEXPORT_ES6
    -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0)
  # Later releases made the default stack too small.
  if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 3.1.27)
    target_link_options(${target} PRIVATE -sSTACK_SIZE=5MB)
  endif()
endforeach()
