#include <cubic.h>

int main() { return solvecubic(1, -6, 11, -6, nullptr) == 3 ? 0 : 1; }
