# Fails unless PRINTER gives each recorded link of VERSION, such as "cave@1", the tiles that its hash stands for.
cmake_minimum_required(VERSION 3.21)
string(REGEX REPLACE "(.+)@(.+)" " #g=\\1&.*&v=\\2$" pattern "${VERSION}")
file(STRINGS tests/golden/links.txt golden REGEX "${pattern}")
file(STRINGS tests/release-1/more-links.txt more REGEX "${pattern}")
if(NOT golden)
  message(FATAL_ERROR "${VERSION} has no golden links")
endif()

foreach(line IN LISTS golden more)
  string(SUBSTRING "${line}" 0 16 expected)
  string(SUBSTRING "${line}" 17 -1 link)
  execute_process(COMMAND "${CMAKE_COMMAND}" -E echo "${link}" COMMAND "${PRINTER}" OUTPUT_VARIABLE tiles
                  OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  string(SHA256 hash "${tiles}\n")
  if(NOT hash MATCHES "^${expected}")
    message(SEND_ERROR "${link} no longer gives its level. See docs/adding-a-generator.md, \"A new version\".")
  endif()
endforeach()
