# Finds CUBIC_CARGO, and sets `rust_target` to the triple that matches the C compiler.

# The path comes first, as in a shell. CMake would otherwise try the hints before it.
set(cargo_homes "")
if(NOT "$ENV{CARGO_HOME}" STREQUAL "")
  list(APPEND cargo_homes "$ENV{CARGO_HOME}/bin")
endif()
foreach(home HOME USERPROFILE)
  if(NOT "$ENV{${home}}" STREQUAL "")
    list(APPEND cargo_homes "$ENV{${home}}/.cargo/bin")
  endif()
endforeach()
find_program(CUBIC_CARGO cargo HINTS ENV PATH ${cargo_homes} NO_CMAKE_FIND_ROOT_PATH
             DOC "The cargo that builds cubic")

file(STRINGS Cargo.toml rust_needed REGEX "^rust-version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+" rust_needed "${rust_needed}")
string(CONCAT advice "Install Rust ${rust_needed} or later from https://rustup.rs or from your "
                     "package manager, and pass -DCUBIC_CARGO=/path/to/cargo.")
set(about_cargo "")
if(CUBIC_CARGO)
  execute_process(COMMAND "${CUBIC_CARGO}" --version --verbose OUTPUT_VARIABLE about_cargo
                  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
endif()
if(NOT about_cargo MATCHES "cargo ([0-9]+\\.[0-9]+\\.[0-9]+)")
  message(FATAL_ERROR "cubic is written in Rust, and no working cargo was found. ${advice}")
endif()
set(cargo_version "${CMAKE_MATCH_1}")
if(cargo_version VERSION_LESS rust_needed)
  message(FATAL_ERROR "${CUBIC_CARGO} is version ${cargo_version}, which is too old. ${advice}")
endif()
string(REGEX MATCH "host: ([^\r\n]+)" host_line "${about_cargo}")
set(rust_host "${CMAKE_MATCH_1}")

# Sets `answer` to what target.c says of PROCESSOR or SYSTEM, or to nothing. Only the compiler knows:
# flags such as -m32 and --target leave CMAKE_SYSTEM_PROCESSOR as it was.
function(_cubic_ask_compiler question answer)
  get_directory_property(options COMPILE_OPTIONS)
  list(FILTER options INCLUDE REGEX "^(-m|--target=)[^ ]*$")
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  try_compile(_CUBIC_PROBE "${PROJECT_BINARY_DIR}/probe" "${PROJECT_SOURCE_DIR}/cmake/target.c"
              COMPILE_DEFINITIONS -DASK_${question} ${options} OUTPUT_VARIABLE log)
  unset(_CUBIC_PROBE CACHE)
  set(${answer} "" PARENT_SCOPE)
  if(log MATCHES "cubic_answer=([a-z0-9_.-]+)")
    set(${answer} "${CMAKE_MATCH_1}" PARENT_SCOPE)
  endif()
endfunction()

list(LENGTH CMAKE_OSX_ARCHITECTURES architectures)
if(APPLE AND architectures GREATER 1)
  message(FATAL_ERROR "cubic builds for one of CMAKE_OSX_ARCHITECTURES at a time. "
                      "Build it for each, and join the libraries with lipo.")
endif()

set(rust_target "${CUBIC_RUST_TARGET}")
if(NOT rust_target)
  _cubic_ask_compiler(PROCESSOR processor)
  _cubic_ask_compiler(SYSTEM system)
  if(processor AND system)
    set(rust_target "${processor}-${system}")
    if(processor MATCHES "^(arm|thumb)")
      _cubic_ask_compiler(ARM_ABI abi)
      string(APPEND rust_target "${abi}")
    endif()
    # The object uses no C library, so on Linux the target that is surely installed serves for all.
    if(system MATCHES "^unknown-linux-(gnu|musl)$"
       AND rust_host MATCHES "^${processor}-[a-z]+-linux-(gnu|musl)$")
      set(rust_target "${rust_host}")
    endif()
  elseif(NOT CMAKE_CROSSCOMPILING AND rust_host)
    set(rust_target "${rust_host}")
  else()
    message(FATAL_ERROR "cubic does not know Rust's name for the target of this C compiler. Pass "
                        "-DCUBIC_RUST_TARGET=<triple>, from `rustc --print target-list`.")
  endif()
endif()
message(STATUS "cubic: Rust target ${rust_target}, by cargo ${cargo_version} (${CUBIC_CARGO})")
