# Finds the header-only libraries and links just those into the build: /usr/include must stay off em++'s path.
set(TILEWRIGHT_LIBRARY_HEADERS "${PROJECT_BINARY_DIR}/libraries")
file(MAKE_DIRECTORY "${TILEWRIGHT_LIBRARY_HEADERS}")

function(use_library entry header package)
  string(MAKE_C_IDENTIFIER "TILEWRIGHT_FOLDER_OF_${entry}" folder)
  find_path(${folder} "${header}" PATHS /usr/include /usr/local/include /opt/homebrew/include
            PATH_SUFFIXES stb eigen3 NO_CMAKE_FIND_ROOT_PATH)
  if(NOT ${folder})
    message(FATAL_ERROR "Missing ${header}. On Debian or Ubuntu it is in the package ${package}.")
  endif()
  file(CREATE_LINK "${${folder}}/${entry}" "${TILEWRIGHT_LIBRARY_HEADERS}/${entry}" SYMBOLIC RESULT failure)
  if(failure) # as on Windows, where few users may make links
    file(COPY "${${folder}}/${entry}" DESTINATION "${TILEWRIGHT_LIBRARY_HEADERS}")
  endif()
endfunction()

use_library(nlohmann nlohmann/json.hpp nlohmann-json3-dev)
use_library(stb_image_write.h stb_image_write.h libstb-dev)
use_library(Eigen Eigen/Core libeigen3-dev)
use_library(stb_image.h stb_image.h libstb-dev)
use_library(rapidxml rapidxml/rapidxml.hpp librapidxml-dev)
