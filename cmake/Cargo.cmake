# Defines the target `cubic_cargo`, which compiles all the Rust into the one file `object`.
#
# The archive that cargo makes is not used: it holds Rust's runtime, with functions that would replace
# those of the caller's libm. Built without std and optimised as a whole, the library's own object
# defines only our functions. It needs only memcpy and its kin, and the C compiler's arithmetic.

# The underscore marks it as no part of the interface: our checks share one among many builds.
if(NOT _CUBIC_CARGO_DIRECTORY)
  set(_CUBIC_CARGO_DIRECTORY "${PROJECT_BINARY_DIR}/cargo")
endif()
# A target may also be the path of a JSON file.
get_filename_component(target_name "${rust_target}" NAME)
string(REGEX REPLACE "\\.json$" "" target_name "${target_name}")
# It is copied from there, since after `make clean` cargo would see no need to write it again.
set(emitted "${_CUBIC_CARGO_DIRECTORY}/${target_name}/cubic.o")
if(MSVC)
  set(object "${PROJECT_BINARY_DIR}/cubic.obj")
else()
  set(object "${PROJECT_BINARY_DIR}/cubic.o")
endif()

# What makes it one object must hold whatever the user's own settings for cargo are.
set(environment CARGO_PROFILE_RELEASE_LTO=fat CARGO_PROFILE_RELEASE_CODEGEN_UNITS=1
                CARGO_PROFILE_RELEASE_PANIC=abort CARGO_INCREMENTAL=0)
# Left alone, cargo takes the rustc on the path, which may be missing or of another version.
get_filename_component(cargo_folder "${CUBIC_CARGO}" DIRECTORY)
if(NOT DEFINED ENV{RUSTC} AND cargo_folder AND EXISTS "${cargo_folder}/rustc")
  list(APPEND environment "RUSTC=${cargo_folder}/rustc")
endif()

# Every configuration gets the release build.
file(GLOB_RECURSE rust_sources CONFIGURE_DEPENDS
     "${PROJECT_SOURCE_DIR}/crates/cubic-core/src/*.rs" "${PROJECT_SOURCE_DIR}/crates/cubic-ffi/src/*.rs")
add_custom_command(
  OUTPUT "${object}"
  COMMAND "${CMAKE_COMMAND}" -E env ${environment}
          "${CUBIC_CARGO}" rustc --locked --release -p cubic-ffi --crate-type staticlib
          --target "${rust_target}" --target-dir "${_CUBIC_CARGO_DIRECTORY}"
          -- --cfg cubic_object "--emit=obj=${emitted}"
  COMMAND "${CMAKE_COMMAND}" -E copy "${emitted}" "${object}"
  DEPENDS ${rust_sources} Cargo.toml Cargo.lock crates/cubic-core/Cargo.toml crates/cubic-core/build.rs
          crates/cubic-ffi/Cargo.toml
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building cubic with cargo. If it cannot find `core`: rustup target add ${rust_target}"
  VERBATIM USES_TERMINAL)
set_source_files_properties("${object}" PROPERTIES EXTERNAL_OBJECT TRUE)

# One target owns the object, so that a parallel build makes it once.
add_custom_target(cubic_cargo DEPENDS "${object}")
add_custom_target(cubic_object)
add_dependencies(cubic_object cubic_cargo)
