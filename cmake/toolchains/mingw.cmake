# Windows on x86-64, by MinGW. A C++ program gets its runtime linked in, so that it runs anywhere.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++)
set(CMAKE_CXX_FLAGS_INIT -static)
set(CMAKE_CROSSCOMPILING_EMULATOR wine)
