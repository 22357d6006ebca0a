# Defines the target `cubic_cargo`, which builds the Rust archive `rust_archive`.

find_program(CUBIC_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin"
             NO_CMAKE_FIND_ROOT_PATH DOC "The cargo that builds cubic")
if(CUBIC_CARGO)
  execute_process(COMMAND "${CUBIC_CARGO}" --version RESULT_VARIABLE cargo_status OUTPUT_QUIET)
endif()
if(NOT CUBIC_CARGO OR NOT cargo_status EQUAL 0)
  message(FATAL_ERROR "cubic is written in Rust, and no working cargo was found to build it. "
                      "Install Rust from https://rustup.rs or from your package manager, "
                      "or pass -DCUBIC_CARGO=/path/to/cargo.")
endif()

if(CMAKE_CROSSCOMPILING AND NOT CUBIC_RUST_TARGET)
  message(FATAL_ERROR "To cross-compile cubic, pass -DCUBIC_RUST_TARGET=<Rust target triple>.")
endif()

set(cargo_directory "${PROJECT_BINARY_DIR}/cargo")
set(cargo_options --locked --release -p cubic-ffi --crate-type staticlib
                  --target-dir "${cargo_directory}")
if(CUBIC_RUST_TARGET)
  list(APPEND cargo_options --target "${CUBIC_RUST_TARGET}")
  string(APPEND cargo_directory "/${CUBIC_RUST_TARGET}")
endif()
if(MSVC)
  set(rust_archive "${cargo_directory}/release/cubic.lib")
else()
  set(rust_archive "${cargo_directory}/release/libcubic.a")
endif()

# Every configuration gets the release build.
file(GLOB_RECURSE rust_sources CONFIGURE_DEPENDS
     "${PROJECT_SOURCE_DIR}/crates/cubic-core/src/*.rs" "${PROJECT_SOURCE_DIR}/crates/cubic-ffi/src/*.rs")
add_custom_command(
  OUTPUT "${rust_archive}"
  COMMAND "${CUBIC_CARGO}" rustc ${cargo_options}
  COMMAND "${CMAKE_COMMAND}" -E touch_nocreate "${rust_archive}"
  DEPENDS ${rust_sources} Cargo.toml Cargo.lock crates/cubic-core/Cargo.toml crates/cubic-ffi/Cargo.toml
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building cubic with cargo"
  VERBATIM USES_TERMINAL)
add_custom_target(cubic_cargo DEPENDS "${rust_archive}")
