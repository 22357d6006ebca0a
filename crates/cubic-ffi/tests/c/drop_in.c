/* solvecubic against a record of what the original routine does in each of its branches. */
#include <float.h>
#include <math.h>

#include "check.h"

/* As its callers declare it. */
int solvecubic(double a, double b, double c, double d, double *x);

/* The output of the routine in Canou's paper, version C1-1.0.2, built by gcc 12 for x86-64. */
static const struct {
    const char *branch;
    double k[4];
    int result;
    double x[3];
} RECORD[] = {
    {"zero", {0, 0, 0, 0}, -1, {0}},
    {"all below DBL_EPSILON", {1e-17, -1e-17, 2e-16, 1e-300}, -1, {0}},
    {"constant", {0, 0, 0, 5}, 0, {0}},
    {"constant of DBL_EPSILON", {0, 0, 1e-17, DBL_EPSILON}, 0, {0}},
    {"linear", {0, 0, 4, -1}, 1, {0.25}},
    {"linear, with tiny a and b", {1e-17, -1e-17, -2, 3}, 1, {1.5}},
    {"quadratic, b > 0", {0, 1, -3, 2}, 2, {2.0, 1.0}},
    {"quadratic, b < 0", {0, -1, 3, -2}, 2, {1.0, 2.0}},
    {"quadratic, with a tiny a", {-2e-16, 2, 1, -6}, 2, {1.5, -2.0}},
    {"quadratic, double root", {0, 1, -6, 9}, 2, {3.0, 3.0}},
    {"quadratic, no real root", {0, 1, 0, 1}, 0, {0}},
    {"a of DBL_EPSILON", {DBL_EPSILON, 0, 0, -8 * DBL_EPSILON}, 1, {2.0}},
    {"triple root", {1, -3, 3, -1}, 3, {1.0, 1.0, 1.0}},
    {"cos, a > 0", {1, -6, 11, -6}, 3, {3.0, 1.9999999999998408, 0.9999999999999205}},
    {"cos, a < 0", {-2, 0, 14, -12}, 3,
     {2.0000000000000004, 0.999999999999602, -3.0000000000000795}},
    {"cos, double root above", {1, 0, -3, 2}, 3, {1.0000000000000002, 0.999999999999761, -2.0}},
    {"cos, double root below", {1, 0, -3, -2}, 3, {2.0, -1.000000000000239, -1.000000000000239}},
    {"cube root", {1, 3, 3, -7}, 1, {1.0}},
    {"cosh, q < 0", {1, 0, -3, -18}, 1, {2.9999999999999996}},
    {"cosh, q > 0", {1, 0, -3, 18}, 1, {-2.9999999999999996}},
    {"sinh", {1, 0, 6, -20}, 1, {2.0}},
    {"NaN", {1, NAN, 1, 1}, 1, {NAN}},
    {"infinity", {1, 1, INFINITY, 1}, 1, {NAN}},
};

int main(void) {
    for (size_t i = 0; i < COUNT(RECORD); i++) {
        const double *k = RECORD[i].k, *recorded = RECORD[i].x;
        double x[4] = {UNTOUCHED, UNTOUCHED, UNTOUCHED, UNTOUCHED};
        printf("%s\n", RECORD[i].branch);
        CHECK(solvecubic(k[0], k[1], k[2], k[3], x) == RECORD[i].result);
        CHECK(solvecubic(k[0], k[1], k[2], k[3], NULL) == RECORD[i].result);
        for (int slot = 0; slot < 4; slot++) {
            if (slot >= RECORD[i].result)
                CHECK(x[slot] == UNTOUCHED);
            else if (isnan(recorded[slot]))
                CHECK(isnan(x[slot]));
            else /* The original has about twelve digits. */
                CHECK(fabs(x[slot] - recorded[slot]) < 1e-11);
        }
    }
    return 0;
}
