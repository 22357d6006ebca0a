# The programs that run on any system, against an installed cubic. `ctest` runs them.
cmake_minimum_required(VERSION 3.16...3.31)
project(cubic_tests LANGUAGES C)
option(WITH_CXX "Build the C++ caller too" OFF)
set(EXTRA "" CACHE STRING "A list of modes.c and stack.c, which are for Linux on x86-64 or aarch64")

find_package(cubic 1 REQUIRED)

enable_testing()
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
if(EXTRA)
  add_compile_options(-O1)
  # Binding a symbol at its first call would count towards the stack.
  add_link_options(-pthread LINKER:-z,now)
endif()

foreach(library cubic static)
  foreach(source IN LISTS sources)
    string(REPLACE . _ program "${source}-${library}")
    add_executable(${program} ${source})
    target_link_libraries(${program} PRIVATE cubic::${library})
    add_test(NAME ${program} COMMAND ${program})
    set_tests_properties(${program} PROPERTIES TIMEOUT 600)
    # For their own sqrt and fabs. The others show that cubic needs no libm.
    if(NOT MSVC AND source MATCHES "^(caller|drop_in|modes)")
      target_link_libraries(${program} PRIVATE m)
    endif()
  endforeach()
  # These are slow in an emulator, so they meet the static library alone.
  list(APPEND sources ${EXTRA})
endforeach()
