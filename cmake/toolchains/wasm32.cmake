# WebAssembly with WASI, by clang and wasi-libc.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_C_COMPILER clang)
set(CMAKE_C_COMPILER_TARGET wasm32-wasi)
set(CMAKE_CROSSCOMPILING_EMULATOR node --no-warnings --experimental-wasi-unstable-preview1
                                  "${CMAKE_CURRENT_LIST_DIR}/wasi.cjs")
