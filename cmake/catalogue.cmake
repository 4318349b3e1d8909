# What a program holds: which generators its registry lists, and which files of data/ are compiled in.
file(GLOB_RECURSE data_files CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/data" data/*.txt data/*.safetensors)
if(EMSCRIPTEN)
  list(FILTER data_files EXCLUDE REGEX "^models/")
endif()

# Compiles the files of data/ whose paths match `pattern` into `target`, as builtinFiles().
function(embed_data target pattern)
  set(files ${data_files})
  list(FILTER files INCLUDE REGEX "${pattern}")
  list(JOIN files "|" joined)
  list(TRANSFORM files PREPEND "${PROJECT_SOURCE_DIR}/data/")
  set(output "${PROJECT_BINARY_DIR}/${target}_files.cpp")
  add_custom_command(OUTPUT "${output}" DEPENDS ${files} "${PROJECT_SOURCE_DIR}/cmake/embed.cmake" VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}/data" "-DFILES=${joined}" "-DOUTPUT=${output}"
            -P "${PROJECT_SOURCE_DIR}/cmake/embed.cmake")
  target_sources(${target} PRIVATE "${output}")
endfunction()

# Gives `target` a registry of its own, which the linker takes in place of the core's.
function(own_registry target)
  target_sources(${target} PRIVATE "${PROJECT_SOURCE_DIR}/core/generators/registry.cpp")
endfunction()

# Adds the generator of tests/trial, which has two versions, to a target with its own registry.
function(add_trial_generator target)
  target_sources(${target} PRIVATE "${PROJECT_SOURCE_DIR}/tests/trial/trial.cpp")
  target_compile_options(${target} PRIVATE "SHELL:-include \"${PROJECT_SOURCE_DIR}/tests/trial/list.hpp\"")
endfunction()
