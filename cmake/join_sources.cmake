# A build from nothing takes half as long with each folder of the core as one unit.
# `folders` is a pattern for their paths.
function(join_sources folders)
  set_target_properties(core PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  get_property(sources TARGET core PROPERTY SOURCES)
  list(FILTER sources INCLUDE REGEX "/core/${folders}.*\\.cpp$")
  # Starters link these alone, or replace them with files of their own.
  list(FILTER sources EXCLUDE REGEX "/(declarations|registry|stb|nn/model|own_corpus|dress)\\.cpp$")
  foreach(source IN LISTS sources)
    file(RELATIVE_PATH folder "${PROJECT_SOURCE_DIR}/core" "${source}")
    cmake_path(GET folder PARENT_PATH folder)
    string(REGEX REPLACE "^generators/.*" "generators" folder "${folder}")
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
  endforeach()
  # Code that works on JSON is slow to optimise under the sanitizers, and the tests spend no time in it.
  if(TILEWRIGHT_TESTS)
    foreach(group formats formats_released formats_tiled tilewright)
      set_source_files_properties("${PROJECT_BINARY_DIR}/CMakeFiles/core.dir/Unity/unity_${group}_cxx.cxx"
        PROPERTIES COMPILE_OPTIONS -O0 SKIP_PRECOMPILE_HEADERS ON)
    endforeach()
  endif()
endfunction()
