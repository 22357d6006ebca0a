# Defines cubic::cubic and cubic::static from the Rust archive.
#
# That archive holds all of Rust's standard library, and weak `sqrt`, `cbrt` and `fma` that would
# replace the caller's own. So it is linked into one object, which keeps only what the functions of
# cubic.h reach and makes every other symbol local. Both libraries are that object.

file(STRINGS include/cubic.h declarations REGEX "^(int |const char \\*)[a-z_]+\\(")
string(REGEX MATCHALL "[a-z_]+\\(" symbols "${declarations}")
list(TRANSFORM symbols REPLACE "\\(" "")
if(APPLE)
  list(TRANSFORM symbols PREPEND "_")
endif()
list(JOIN symbols "\n" symbol_lines)

if(WIN32)
  # COFF has no partial linking. The DLL exports by a list, and the static library is cargo's.
  set(system_libraries kernel32 ntdll userenv ws2_32 dbghelp)
  file(GENERATE OUTPUT cubic.def CONTENT "EXPORTS\n${symbol_lines}\n")
  file(GENERATE OUTPUT empty.c CONTENT "typedef int cubic_empty;\n")
  add_library(cubic_shared SHARED "${PROJECT_BINARY_DIR}/cubic.def" "${PROJECT_BINARY_DIR}/empty.c")
  target_link_libraries(cubic_shared PRIVATE "${rust_archive}" ${system_libraries})
  add_dependencies(cubic_shared cubic_cargo)

  set(installed_archive "${CMAKE_STATIC_LIBRARY_PREFIX}cubic_static${CMAKE_STATIC_LIBRARY_SUFFIX}")
  add_library(cubic_static INTERFACE)
  target_link_libraries(cubic_static INTERFACE "$<BUILD_INTERFACE:${rust_archive}>"
    "$<INSTALL_INTERFACE:$<INSTALL_PREFIX>/${CMAKE_INSTALL_LIBDIR}/${installed_archive}>"
    ${system_libraries})
  add_dependencies(cubic_static cubic_cargo)
else()
  set(object "${PROJECT_BINARY_DIR}/cubic.o")
  set(symbol_file "${PROJECT_BINARY_DIR}/cubic.symbols")
  file(GENERATE OUTPUT "${symbol_file}" CONTENT "${symbol_lines}\n")
  list(TRANSFORM symbols PREPEND "-Wl,-u," OUTPUT_VARIABLE kept)
  set(partial_link "${CMAKE_C_COMPILER}" -r -nostdlib ${kept} "${rust_archive}" -o "${object}")
  if(APPLE)
    set(commands COMMAND ${partial_link} "-Wl,-exported_symbols_list,${symbol_file}")
  else()
    if(NOT CMAKE_OBJCOPY)
      message(FATAL_ERROR "cubic needs objcopy, from binutils or LLVM, to hide Rust's symbols.")
    endif()
    # The one initialiser is Rust's, which saves argv for a standard library that is gone.
    set(commands
        COMMAND ${partial_link} -Wl,--gc-sections
        COMMAND "${CMAKE_OBJCOPY}" "--keep-global-symbols=${symbol_file}" --strip-unneeded
                -R .llvmbc -R .llvmcmd -R ".init_array*" "${object}")
  endif()
  add_custom_command(OUTPUT "${object}" ${commands} DEPENDS "${rust_archive}" "${symbol_file}"
                     COMMENT "Hiding all but cubic's own symbols" VERBATIM)
  # One target owns the object, so that a parallel build makes it once.
  add_custom_target(cubic_object DEPENDS "${object}")
  add_dependencies(cubic_object cubic_cargo)

  add_library(cubic_shared SHARED "${object}")
  add_library(cubic_static STATIC "${object}")
  add_dependencies(cubic_shared cubic_object)
  add_dependencies(cubic_static cubic_object)
  set_target_properties(cubic_shared cubic_static PROPERTIES LINKER_LANGUAGE C OUTPUT_NAME cubic)
endif()

set_target_properties(cubic_shared PROPERTIES OUTPUT_NAME cubic EXPORT_NAME cubic
                      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
set_target_properties(cubic_static PROPERTIES EXPORT_NAME static)
foreach(library cubic_shared cubic_static)
  target_include_directories(${library} INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
                                                  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
endforeach()
add_library(cubic::cubic ALIAS cubic_shared)
add_library(cubic::static ALIAS cubic_static)
