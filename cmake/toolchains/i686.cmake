# 32-bit x86, on x86-64 Linux. The kernel's headers serve both widths, but Debian's usual link to them
# conflicts with its cross compilers.
set(CMAKE_C_FLAGS_INIT "-m32 -idirafter /usr/include/x86_64-linux-gnu")
set(CMAKE_CXX_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")
