cmake_minimum_required(VERSION 3.21)
project(program LANGUAGES CXX)
find_package(tilewright 0.1 REQUIRED)

file(STRINGS headers.txt headers)
list(TRANSFORM headers REPLACE "(.+)" "#include \"\\1\"\n")
file(WRITE "${PROJECT_BINARY_DIR}/every_header.cpp" ${headers})
add_executable(program program.cpp "${PROJECT_BINARY_DIR}/every_header.cpp")
target_link_libraries(program PRIVATE tilewright::core)
