find_package(Threads REQUIRED)

# Homebrew may live anywhere, and on Linux it is in no place that CMake searches.
execute_process(COMMAND brew --prefix
  OUTPUT_VARIABLE brew_prefix OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)

# A library that lands in the given folder of the build tree.
function(oscd_library name folder)
  add_library(${name} SHARED ${ARGN})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/native)
  set_target_properties(${name} PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
endfunction()

# Sets <solver>_INCLUDE and <solver>_LIBRARY, looking only under `root` when that is given.
# Nothing is cached, so a solver installed or removed later is noticed.
function(oscd_find solver root header)
  if(root)
    set(where PATHS ${root} NO_DEFAULT_PATH)
    # An archive is preferred, as the adapter then works wherever the jar goes.
    set(CMAKE_FIND_LIBRARY_SUFFIXES ${CMAKE_STATIC_LIBRARY_SUFFIX} ${CMAKE_FIND_LIBRARY_SUFFIXES})
  else()
    set(where PATHS ${brew_prefix} $ENV{HOMEBREW_PREFIX} /opt/homebrew /usr/local /opt/local)
  endif()
  find_path(found_include ${header} ${where} PATH_SUFFIXES include src include/${solver})
  find_library(found_library ${solver} ${where} PATH_SUFFIXES lib build build/release/lib)
  if(found_include AND found_library)
    message(STATUS "${solver}: ${found_library}")
    set(${solver}_INCLUDE ${found_include} PARENT_SCOPE)
    set(${solver}_LIBRARY ${found_library} PARENT_SCOPE)
  elseif(root)
    message(FATAL_ERROR "${root} holds no built ${solver}: need ${header} and lib${solver}")
  else()
    message(STATUS "${solver}: not found")
    file(REMOVE ${PROJECT_BINARY_DIR}/lib/liboscd_${solver}${CMAKE_SHARED_LIBRARY_SUFFIX})
  endif()
  unset(found_include CACHE)
  unset(found_library CACHE)
endfunction()

# Notes which library an adapter is linked with, for SolverLibrary.version. MiniSat and Glucose do
# not tell their versions, so those are taken from Debian's records or from a change log.
function(oscd_note_origin solver)
  get_filename_component(file ${${solver}_LIBRARY} REALPATH)
  get_filename_component(name ${file} NAME)
  file(SHA256 ${file} digest)
  string(SUBSTRING ${digest} 0 12 digest)
  set(origin "${name} with SHA-256 ${digest}")
  execute_process(COMMAND dpkg-query --search ${file} OUTPUT_VARIABLE owner ERROR_QUIET)
  if(owner MATCHES "^([^:]+):")
    execute_process(COMMAND dpkg-query --show "--showformat=\${Package} \${Version}" ${CMAKE_MATCH_1}
      OUTPUT_VARIABLE package ERROR_QUIET)
    string(PREPEND origin "package ${package}, ")
  elseif(file MATCHES "/Cellar/([^/]+)/([^/]+)/")
    string(PREPEND origin "package ${CMAKE_MATCH_1} ${CMAKE_MATCH_2}, ")
  elseif(EXISTS ${${solver}_INCLUDE}/CHANGELOG)
    file(STRINGS ${${solver}_INCLUDE}/CHANGELOG newest REGEX "^Version " LIMIT_COUNT 1)
    string(PREPEND origin "${newest}, ")
  endif()
  file(WRITE ${PROJECT_BINARY_DIR}/lib/${solver}.origin "${origin}")
endfunction()

# Solvers share internal symbol names, so an adapter exports its entry points and nothing else.
function(oscd_adapter solver source)
  oscd_library(oscd_${solver} lib adapters/${source})
  oscd_note_origin(${solver})
  target_include_directories(oscd_${solver} SYSTEM PRIVATE ${${solver}_INCLUDE})
  target_link_libraries(oscd_${solver} PRIVATE ${${solver}_LIBRARY} Threads::Threads)
  if(APPLE)
    target_link_options(oscd_${solver} PRIVATE
      "LINKER:-exported_symbol,_ipasir_*" "LINKER:-exported_symbol,_oscd_*")
  else()
    target_link_options(oscd_${solver} PRIVATE "LINKER:--exclude-libs,ALL")
  endif()
endfunction()

oscd_library(oscd_shim lib shim/library.cpp shim/session.cpp shim/stdout.cpp)
target_link_libraries(oscd_shim PRIVATE ${CMAKE_DL_LIBS})

oscd_find(cadical "${OSCD_CADICAL}" cadical.hpp)
if(cadical_LIBRARY)
  oscd_adapter(cadical cadical.cpp)
endif()

oscd_find(minisat "${OSCD_MINISAT}" minisat/core/Solver.h)
if(minisat_LIBRARY)
  oscd_adapter(minisat minisat.cpp)
endif()

oscd_find(glucose "${OSCD_GLUCOSE}" core/Solver.h)
if(glucose_LIBRARY)
  oscd_adapter(glucose minisat.cpp)
  target_compile_definitions(oscd_glucose PRIVATE OSCD_GLUCOSE)
  target_sources(oscd_glucose PRIVATE adapters/silence.cpp)
  set_source_files_properties(adapters/silence.cpp PROPERTIES COMPILE_OPTIONS -fno-builtin)
endif()

# Fixtures for tests and benchmarks. They stay out of the jar.
oscd_library(liar fixtures test/liar.cpp)
oscd_library(loud fixtures test/liar.cpp)
target_compile_definitions(loud PRIVATE OSCD_LOUD)
oscd_library(incomplete fixtures test/liar.cpp)
target_compile_definitions(incomplete PRIVATE OSCD_INCOMPLETE)
if(cadical_LIBRARY)
  oscd_library(plain fixtures test/plain.cpp)
  target_link_libraries(plain PRIVATE ${cadical_LIBRARY})
  if(EXISTS ${cadical_INCLUDE}/ccadical.h)
    foreach(fixture wrapper deaf)
      oscd_library(${fixture} fixtures test/wrapper.cpp)
      target_include_directories(${fixture} SYSTEM PRIVATE ${cadical_INCLUDE})
      target_link_libraries(${fixture} PRIVATE plain)
    endforeach()
    target_compile_definitions(deaf PRIVATE OSCD_DEAF)
  endif()
endif()
