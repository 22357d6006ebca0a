# A project that enables only C++, optimises across files, and builds cubic in place.
cmake_minimum_required(VERSION 3.16...3.31)
project(cxx_parent LANGUAGES CXX)
set(CMAKE_INTERPROCEDURAL_OPTIMIZATION ON)
set(CMAKE_INTERPROCEDURAL_OPTIMIZATION_RELEASE ON)

add_subdirectory("${CUBIC_SOURCE}" cubic)
foreach(library cubic static)
  add_executable(by_${library} main.cpp)
  target_link_libraries(by_${library} PRIVATE cubic::${library})
endforeach()
