# The first level has a download budget, so the build is for size except where the time goes.
set(hot_files
  analysis/distance analysis/regions art/image art/painter base/math finish/dig finish/links nn/kernels nn/network)
list(TRANSFORM hot_files REPLACE "(.+)" "core/\\1.cpp")
set_source_files_properties(${hot_files} PROPERTIES COMPILE_OPTIONS -O3)

file(GLOB binding_sources CONFIGURE_DEPENDS wasm/*.cpp)
add_executable(module ${binding_sources})
target_link_libraries(module PRIVATE core)
set_target_properties(module PROPERTIES OUTPUT_NAME tilewright)
# Later releases made the default stack too small, and renamed the setting.
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 3.1.27)
  target_link_options(module PRIVATE -sSTACK_SIZE=5MB)
endif()
target_link_options(module PRIVATE --bind -O2 -msimd128 -fwasm-exceptions --no-entry -sMODULARIZE -sEXPORT_ES6
  -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0)
