# Linux on IBM Z, which is big-endian.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_C_COMPILER s390x-linux-gnu-gcc)
set(CMAKE_CROSSCOMPILING_EMULATOR qemu-s390x -L /usr/s390x-linux-gnu)
