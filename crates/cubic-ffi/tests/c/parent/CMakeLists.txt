# With -DCUBIC_SOURCE, a project that builds cubic in place and exports a library that links it.
# Without, a user of that library. .ci/install builds both.
cmake_minimum_required(VERSION 3.16...3.31)
project(parent LANGUAGES C)

if(CUBIC_SOURCE)
  add_subdirectory("${CUBIC_SOURCE}" cubic)
  add_library(parent STATIC parent.c)
  target_link_libraries(parent PRIVATE cubic::static)
  install(TARGETS parent EXPORT parent)
  install(EXPORT parent FILE parent-config.cmake DESTINATION lib/cmake/parent)

  add_executable(by_alias main.c parent.c)
  target_link_libraries(by_alias PRIVATE cubic::cubic)
else()
  find_package(cubic 1 REQUIRED)
  find_package(parent REQUIRED)
  add_executable(by_package main.c)
  target_link_libraries(by_package PRIVATE parent)
endif()
