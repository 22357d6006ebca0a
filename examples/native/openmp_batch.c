/* A large batch, split over threads. Each solves its own rows, and they share nothing.
 *
 *     cc -fopenmp openmp_batch.c $(pkg-config --cflags --libs cubic)
 */
#include <stdio.h>
#include <stdlib.h>

#include <cubic.h>

enum { ROWS = 1000000, CHUNK = 16384 };

static double a[ROWS], b[ROWS], c[ROWS], d[ROWS], x0[ROWS], x1[ROWS], x2[ROWS];
static int8_t counts[ROWS];

int main(void) {
    int failures = 0, wrong = 0;

    /* Row i is (x + 1)(x - 1/2)(x - r), with r = i + 1. */
    for (int i = 0; i < ROWS; i++) {
        const double r = i + 1;
        a[i] = 1, b[i] = 0.5 - r, c[i] = -0.5 - r / 2, d[i] = r / 2;
    }

#pragma omp parallel for reduction(+ : failures)
    for (int i = 0; i < ROWS; i += CHUNK) {
        const size_t n = ROWS - i < CHUNK ? ROWS - i : CHUNK;
        failures += cubic_real_roots_batch(n, a + i, b + i, c + i, d + i,
                                           x0 + i, x1 + i, x2 + i, counts + i) != 0;
    }

    for (int i = 0; i < ROWS; i++)
        wrong += !(counts[i] == 3 && x0[i] == -1 && x1[i] == 0.5 && x2[i] == i + 1);
    printf("%d cubics, %d wrong\n", ROWS, wrong);
    return failures || wrong ? EXIT_FAILURE : EXIT_SUCCESS;
}
