/* Says in an error message what the C compiler builds for, in the words of a Rust target triple.
 * It says nothing of a target that it does not know. Toolchain.cmake asks. */

#if defined(ASK_PROCESSOR)

#if defined(__x86_64__) || defined(_M_X64)
#error cubic_answer=x86_64
#elif defined(__i386__) || defined(_M_IX86)
#error cubic_answer=i686
#elif defined(__AARCH64EB__) || defined(__ARMEB__)
#elif defined(__aarch64__) || defined(_M_ARM64)
#error cubic_answer=aarch64
#elif defined(__ARM_ARCH_6M__)
#error cubic_answer=thumbv6m
#elif defined(__ARM_ARCH_7M__)
#error cubic_answer=thumbv7m
#elif defined(__ARM_ARCH_7EM__)
#error cubic_answer=thumbv7em
#elif defined(__ARM_ARCH_8M_BASE__)
#error cubic_answer=thumbv8m.base
#elif defined(__ARM_ARCH_8M_MAIN__) || defined(__ARM_ARCH_8_1M_MAIN__)
#error cubic_answer=thumbv8m.main
#elif defined(__arm__) && defined(__linux__) && __ARM_ARCH >= 7
#error cubic_answer=armv7
#elif defined(__arm__) && defined(__linux__)
#error cubic_answer=arm
#elif defined(__riscv_float_abi_double) && __riscv_xlen == 64
#error cubic_answer=riscv64gc
#elif defined(__s390x__)
#error cubic_answer=s390x
#elif defined(__powerpc64__) && defined(__LITTLE_ENDIAN__)
#error cubic_answer=powerpc64le
#elif defined(__loongarch64)
#error cubic_answer=loongarch64
#elif defined(__wasm32__)
#error cubic_answer=wasm32
#endif

#elif defined(ASK_SYSTEM)

#if defined(__linux__)
#include <limits.h> /* It defines __GLIBC__. */
#endif

#if defined(_MSC_VER)
#error cubic_answer=pc-windows-msvc
#elif defined(__MINGW32__) && defined(__aarch64__)
#error cubic_answer=pc-windows-gnullvm
#elif defined(__MINGW32__)
#error cubic_answer=pc-windows-gnu
#elif defined(__ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__)
#error cubic_answer=apple-darwin
#elif defined(__ANDROID__)
#error cubic_answer=linux-android
#elif defined(__linux__) && defined(__x86_64__) && defined(__ILP32__)
#error cubic_answer=unknown-linux-gnux32
#elif defined(__linux__) && defined(__GLIBC__)
#error cubic_answer=unknown-linux-gnu
#elif defined(__linux__)
#error cubic_answer=unknown-linux-musl
#elif defined(__FreeBSD__)
#error cubic_answer=unknown-freebsd
#elif defined(__EMSCRIPTEN__)
#error cubic_answer=unknown-emscripten
#elif defined(__wasi__)
#error cubic_answer=wasip1
#elif defined(__wasm32__)
#error cubic_answer=unknown-unknown
#elif defined(__ARM_ARCH_PROFILE) && __ARM_ARCH_PROFILE == 'M'
#error cubic_answer=none-
#endif

#elif defined(__ARM_PCS_VFP) /* ASK_ARM_ABI: the end of a triple for 32-bit Arm. */
#error cubic_answer=eabihf
#else
#error cubic_answer=eabi
#endif
