# The programs that run on any system, against an installed cubic. .ci/systems builds and runs them.
cmake_minimum_required(VERSION 3.16...3.31)
project(cubic_tests LANGUAGES C)
option(WITH_CXX "Build the C++ caller too" OFF)

find_package(cubic 1 REQUIRED)

set(CMAKE_C_STANDARD 99)
# The generator expression keeps a folder for each configuration from being added.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "$<1:${PROJECT_BINARY_DIR}/bin>")
if(MSVC)
  add_compile_definitions(_UCRT_NOISY_NAN) # Or else NAN is no constant.
endif()
set(sources abi.c caller.c digest.c drop_in.c own_solvecubic.c)
if(WITH_CXX)
  enable_language(CXX)
  list(APPEND sources caller.cpp)
endif()

foreach(library cubic static)
  foreach(source IN LISTS sources)
    string(REPLACE . _ program "${source}-${library}")
    add_executable(${program} ${source})
    target_link_libraries(${program} PRIVATE cubic::${library})
    # For their own sqrt and fabs. The others show that cubic needs no libm.
    if(NOT MSVC AND source MATCHES "^(caller|drop_in)")
      target_link_libraries(${program} PRIVATE m)
    endif()
  endforeach()
endforeach()
