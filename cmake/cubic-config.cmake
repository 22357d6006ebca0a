# Read by find_package(cubic). It defines cubic::cubic and cubic::static.
include("${CMAKE_CURRENT_LIST_DIR}/cubic-targets.cmake")

# Where only the static library was built, both names mean that one.
if(NOT TARGET cubic::cubic)
  add_library(cubic::cubic INTERFACE IMPORTED)
  set_target_properties(cubic::cubic PROPERTIES INTERFACE_LINK_LIBRARIES cubic::static)
endif()
