# Has `cpack` pack all that is installed into cubic-<version>-<Rust target>, for use without Rust.

if(WIN32)
  set(CPACK_GENERATOR ZIP)
else()
  set(CPACK_GENERATOR TGZ)
endif()
set(CPACK_PACKAGE_FILE_NAME "cubic-${PROJECT_VERSION}-${target_name}")
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)
