# The first level has a download budget, so the build is for size, except where the time goes.
set(hot_files
  analysis/distance analysis/regions art/image art/look art/own_painter art/painter automata/automaton automata/bitboard automata/stepper
  base/grid base/math base/params_lookup finish/dig finish/links finish/passage finish/planner
  markov/blocks markov/chain markov/medoids markov/row markov/sampler markov/swaps terrain/noise terrain/overworld terrain/settle
  shapes/section_draft nn/kernels nn/latent nn/lstm nn/network play/physics
  play/platformer_search rewriting/matcher search/cave_fitness wfc/overlaps wfc/wave footage/panorama footage/swatch)
list(TRANSFORM hot_files REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/core/\\1.cpp")
# Browsers unroll short loops themselves, so doing it here only adds to the download.
set_source_files_properties(${hot_files} PROPERTIES COMPILE_OPTIONS -fno-unroll-loops)
list(APPEND hot_files ${training_loops})
get_property(cold_files TARGET core PROPERTY SOURCES)
list(REMOVE_ITEM cold_files ${hot_files})
list(FILTER cold_files EXCLUDE REGEX "/core/tilewright/")
set_property(TARGET core PROPERTY SOURCES ${cold_files})
# In every build, so that the starters' sizes are tested as they ship. A generator stays quick to rebuild.
join_sources("([^g]|generators/released/)")
include_directories(core wasm/bind)
add_library(hot OBJECT ${hot_files})
# Debian's Emscripten turns all inlining off with -Oz, even of accessors, which makes the code both larger and slower.
set(for_size -Oz -finline-functions)
# Set for each target, since in the link -Oz makes it drop all imports.
target_compile_options(core PRIVATE ${for_size})
target_compile_options(hot PRIVATE -O2 "SHELL:-Xclang -fno-pch-timestamp")
target_precompile_headers(hot PRIVATE ${common_headers})

# Every module has bind/common. bind/can/NAME.cpp goes where a generator declares that capability.
function(add_bindings group)
  add_library(bind_${group} OBJECT ${ARGN})
  target_compile_options(bind_${group} PRIVATE ${for_size})
  target_precompile_headers(bind_${group} REUSE_FROM core)
  set(every_group ${every_group} ${group} PARENT_SCOPE)
endfunction()
foreach(group common whole)
  file(GLOB sources CONFIGURE_DEPENDS wasm/bind/${group}/*.cpp)
  add_bindings(${group} ${sources})
endforeach()
file(GLOB sources CONFIGURE_DEPENDS wasm/bind/can/*.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM capability)
  add_bindings(${capability} "${source}")
endforeach()

# The other arguments name its groups of bindings.
function(add_module target)
  # The linker keeps the first copy of each template, so the fast ones go first.
  add_executable(${target} EXCLUDE_FROM_ALL $<TARGET_OBJECTS:hot>)
  foreach(group IN LISTS ARGN)
    if(TARGET bind_${group})
      target_sources(${target} PRIVATE $<TARGET_OBJECTS:bind_${group}>)
    endif()
  endforeach()
  target_compile_options(${target} PRIVATE ${for_size})
  target_link_libraries(${target} PRIVATE core)
  # -O2 keeps the names of imports, so the whole module's JavaScript runs the starters too.
  target_link_options(${target} PRIVATE --bind -O2 -msimd128 -fwasm-exceptions --no-entry -sMODULARIZE -sEXPORT_ES6
    -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sTEXTDECODER=2
    -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile)
  # Later releases made the default stack too small.
  if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 3.1.27)
    target_link_options(${target} PRIVATE -sSTACK_SIZE=5MB)
  endif()
endfunction()

add_module(tilewright ${every_group})
add_module(trial ${every_group})
own_registry(trial)
add_trial_generator(trial)

foreach(stand_in no_palettes no_models)
  add_library(${stand_in} OBJECT wasm/bind/${stand_in}.cpp)
  target_compile_options(${stand_in} PRIVATE ${for_size})
endforeach()

# A starter holds the generators at these PLACES of the registry, what they CAN do, and the DATA that they name.
add_custom_target(starters)
function(add_starter name)
  cmake_parse_arguments(held TRIAL "PLACES;DATA" CAN ${ARGN})
  set(target starter-${name})
  add_module(${target} common ${held_CAN})
  own_registry(${target})
  target_compile_definitions(${target} PRIVATE "TW_STARTER_PLACES=${held_PLACES}")
  embed_data(${target} "${held_DATA}")
  target_sources(${target} PRIVATE $<TARGET_OBJECTS:no_palettes>)
  if(model IN_LIST held_CAN) # these are near the download budget, which is worth a slower link
    target_link_options(${target} PRIVATE -sBINARYEN_EXTRA_PASSES=-Oz,--converge)
  else()
    target_sources(${target} PRIVATE $<TARGET_OBJECTS:no_models>)
  endif()
  if(held_TRIAL)
    add_trial_generator(${target})
    add_dependencies(trial ${target})
  else()
    add_dependencies(starters ${target})
  endif()
endfunction()

# scripts/modules.ts writes the calls, from the declarations.
file(GLOB starter_lists CONFIGURE_DEPENDS "${PROJECT_BINARY_DIR}/starters/*.cmake")
foreach(starter_list IN LISTS starter_lists)
  include("${starter_list}")
endforeach()
