# Defines cubic::static and cubic::cubic from `object`, and lists in `libraries` those that are built.

function(_cubic_library name kind)
  add_library(${name} ${kind} "${object}" cmake/solvecubic.c)
  add_dependencies(${name} cubic_cargo)
  set_target_properties(${name} PROPERTIES OUTPUT_NAME cubic)
  # The caller's compiler may not be this one, and could not read its intermediate code.
  set_target_properties(${name} PROPERTIES INTERPROCEDURAL_OPTIMIZATION OFF)
  foreach(configuration IN LISTS CMAKE_BUILD_TYPE CMAKE_CONFIGURATION_TYPES)
    string(TOUPPER "${configuration}" configuration)
    set_target_properties(${name} PROPERTIES INTERPROCEDURAL_OPTIMIZATION_${configuration} OFF)
  endforeach()
  target_include_directories(${name} PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
                                            "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
  if(NOT MSVC AND CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    # In every configuration, the one function in C is then a jump.
    target_compile_options(${name} PRIVATE -O2 -fno-lto)
  endif()
endfunction()

_cubic_library(cubic_static STATIC)
set_target_properties(cubic_static PROPERTIES EXPORT_NAME static)
if(MSVC)
  # cubic.lib is the DLL's import library. /Zl leaves the choice of C runtime to the caller.
  set_target_properties(cubic_static PROPERTIES OUTPUT_NAME cubic_static)
  target_compile_options(cubic_static PRIVATE /Zl)
endif()
add_library(cubic::static ALIAS cubic_static)
set(libraries cubic_static)

get_property(has_shared_libraries GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
if(has_shared_libraries)
  _cubic_library(cubic_shared SHARED)
  set_target_properties(cubic_static PROPERTIES POSITION_INDEPENDENT_CODE ON)
  set_target_properties(cubic_shared PROPERTIES EXPORT_NAME cubic WINDOWS_EXPORT_ALL_SYMBOLS OFF
                        VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
  if(WIN32 OR CYGWIN)
    file(STRINGS include/cubic.h declarations REGEX "^(int |const char \\*)[a-z0-9_]+\\(")
    string(REGEX MATCHALL "[a-z0-9_]+\\(" symbols "${declarations}")
    string(REGEX REPLACE "\\(;?" "\n" symbols "${symbols}")
    configure_file(cmake/cubic.def.in cubic.def @ONLY)
    target_sources(cubic_shared PRIVATE "${PROJECT_BINARY_DIR}/cubic.def")
    if(MINGW)
      target_link_options(cubic_shared PRIVATE -static-libgcc)
    endif()
  elseif(APPLE)
    # Its install name is @rpath/libcubic.1.dylib, unless CMAKE_INSTALL_NAME_DIR gives a folder.
    set_target_properties(cubic_shared PROPERTIES MACOSX_RPATH ON)
    target_link_options(cubic_shared PRIVATE "LINKER:-unexported_symbol,_cubic_private_solvecubic")
  endif()

  if(BUILD_SHARED_LIBS OR NOT DEFINED BUILD_SHARED_LIBS)
    list(APPEND libraries cubic_shared)
  else()
    set_target_properties(cubic_shared PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
endif()

if(cubic_shared IN_LIST libraries)
  add_library(cubic::cubic ALIAS cubic_shared)
else()
  add_library(cubic::cubic ALIAS cubic_static)
endif()
