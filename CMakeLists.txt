# Builds libcubic with cargo, and installs it like any C library. See docs/building.md.
cmake_minimum_required(VERSION 3.16...3.31)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Cargo.toml include/cubic.h)
file(STRINGS Cargo.toml version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(cubic VERSION ${version} LANGUAGES C
        DESCRIPTION "Cubic equations, with an exact count and correctly rounded roots")

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
option(CUBIC_INSTALL "Install cubic along with the project that includes it" ${is_top_level})
set(CUBIC_RUST_TARGET "" CACHE STRING "The Rust target triple. If empty, that of the C compiler")

# The Rust is always a release build. Saying so lets `--config Release` install the whole package.
if(is_top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()

include(GNUInstallDirs)
include(cmake/Toolchain.cmake)
include(cmake/Cargo.cmake)
include(cmake/Libraries.cmake)
include(cmake/Install.cmake)
if(CUBIC_INSTALL AND is_top_level)
  include(cmake/Archive.cmake)
endif()
