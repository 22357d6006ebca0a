/* A program that keeps its own solvecubic, to compare, still links and calls the rest of cubic. */
#include "check.h"
#include "cubic.h"

int solvecubic(double a, double b, double c, double d, double *x) {
    *x = a + b + c + d;
    return 7;
}

int main(void) {
    double x[3];
    CHECK(solvecubic(1, 0, 0, -8, x) == 7 && x[0] == -7);
    CHECK(cubic_real_roots(1, 0, 0, -8, x) == 1 && x[0] == 2);
    return 0;
}
