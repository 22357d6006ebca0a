/* Reads a file of cubics, and calls each single-equation function in one way. */
#ifndef EVERY_FUNCTION_H
#define EVERY_FUNCTION_H

#include <string.h>

#include "check.h"
#include "cubic.h"

enum {
    REAL, REALF, DROP_IN, ALL, DISTINCT, BETWEEN, TOLERANCE, BEZIER, COMPLEX, METHODS,
    FUNCTIONS = METHODS + 5
};

static const char *const NAMES[FUNCTIONS] = {
    "cubic_real_roots", "cubic_real_rootsf", "solvecubic", "cubic_all_roots",
    "cubic_distinct_roots", "cubic_roots_between", "cubic_roots_with_tolerance",
    "cubic_bezier_roots", "cubic_complex_roots", "method 0", "method 1", "method 2", "method 3",
    "method 4",
};

typedef struct {
    double k[4];
    float single[4];
} row;

typedef struct {
    int status, times[3];
    union {
        double real[6];
        float single[3];
        cubic_complex pairs[3];
    } roots;
} answer;

static row rows[30000];

static size_t read_rows(const char *path) {
    FILE *file = fopen(path, "rb");
    size_t n = 0;
    CHECK(file);
    while (n < COUNT(rows) && fread(rows[n].k, sizeof rows[n].k, 1, file) == 1) {
        for (int i = 0; i < 4; i++) rows[n].single[i] = (float)rows[n].k[i];
        n++;
    }
    CHECK(fclose(file) == 0 && n > 1000);
    return n;
}

/* It does no arithmetic of its own, so any exception or flushing is the library's. */
static void call(int function, const row *given, answer *out) {
    const double a = given->k[0], b = given->k[1], c = given->k[2], d = given->k[3];
    const float *f = given->single;
    double *x = out->roots.real;
    /* Turned by i, which keeps any repeated roots. */
    const cubic_complex turned[4] = {{a, 0}, {0, b}, {-c, 0}, {0, -d}};
    memset(out, 0, sizeof *out);
    switch (function) {
    case REAL: out->status = cubic_real_roots(a, b, c, d, x); break;
    case REALF: out->status = cubic_real_rootsf(f[0], f[1], f[2], f[3], out->roots.single); break;
    case DROP_IN: out->status = solvecubic(a, b, c, d, x); break;
    case ALL: out->status = cubic_all_roots(a, b, c, d, out->roots.pairs); break;
    case DISTINCT: out->status = cubic_distinct_roots(a, b, c, d, x, out->times); break;
    case BETWEEN: out->status = cubic_roots_between(a, b, c, d, 0, 1, x); break;
    case TOLERANCE: out->status = cubic_roots_with_tolerance(a, b, c, d, 1e-14, x); break;
    case BEZIER: out->status = cubic_bezier_roots(a, b, c, d, 0, x); break;
    case COMPLEX: out->status = cubic_complex_roots(turned, out->roots.pairs); break;
    default: out->status = cubic_roots_by_method(function - METHODS, a, b, c, d, out->roots.pairs);
    }
}

#endif
