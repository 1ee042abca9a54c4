# Builds the shim, and one adapter for each solver that is already built on this machine.
cmake_minimum_required(VERSION 3.16)
project(oscd LANGUAGES CXX)

set(OSCD_CADICAL "" CACHE PATH "A built CaDiCaL to use in place of the system's")
set(OSCD_MINISAT "" CACHE PATH "A built MiniSat to use in place of the system's")
set(OSCD_GLUCOSE "" CACHE PATH "A built Glucose")
option(OSCD_WERROR "Treat compiler warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion $<$<BOOL:${OSCD_WERROR}>:-Werror>)

add_subdirectory(native)
