# Installs the headers, the libraries, the CMake package and cubic.pc.

include(CMakePackageConfigHelpers)
set(package_directory "${CMAKE_INSTALL_LIBDIR}/cmake/cubic")

install(FILES include/cubic.h include/cubic.hpp TYPE INCLUDE)
install(FILES LICENSE-APACHE LICENSE-MIT DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/cubic")
install(TARGETS cubic_shared cubic_static EXPORT cubic)
if(WIN32)
  install(FILES "${rust_archive}" TYPE LIB RENAME "${installed_archive}")
endif()

install(EXPORT cubic NAMESPACE cubic:: FILE cubic-config.cmake DESTINATION "${package_directory}")
write_basic_package_version_file(cubic-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/cubic-config-version.cmake" DESTINATION "${package_directory}")

foreach(directory LIBDIR INCLUDEDIR)
  set(pc_${directory} "${CMAKE_INSTALL_${directory}}")
  if(NOT IS_ABSOLUTE "${pc_${directory}}")
    string(PREPEND pc_${directory} "\${prefix}/")
  endif()
endforeach()
# In two passes, because `cmake --install --prefix` chooses the prefix only at the end.
set(pc_prefix "@pc_prefix@")
configure_file(cmake/cubic.pc.in cubic.pc.in @ONLY)
install(CODE "
  get_filename_component(pc_prefix \"\${CMAKE_INSTALL_PREFIX}/\" ABSOLUTE)
  string(REPLACE \" \" \"\\\\ \" pc_prefix \"\${pc_prefix}\")
  configure_file(\"${PROJECT_BINARY_DIR}/cubic.pc.in\" \"${PROJECT_BINARY_DIR}/cubic.pc\" @ONLY)")
install(FILES "${PROJECT_BINARY_DIR}/cubic.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
