#include <cubic.h>

double cube_root(double x) {
    double roots[3];
    return cubic_real_roots(1, 0, 0, -x, roots) > 0 ? roots[0] : x;
}
