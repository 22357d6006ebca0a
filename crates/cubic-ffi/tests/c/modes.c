/* Callers whose floating-point environment is not the default. */
#define _GNU_SOURCE
#include <fenv.h>
#include <math.h>
#include <unistd.h>

#include "every_function.h"

#if defined(__x86_64__)
#include <xmmintrin.h>
/* Flush-to-zero and denormals-are-zero, as -ffast-math sets them. */
static void flush(int on) { _mm_setcsr(on ? _mm_getcsr() | 0x8040u : _mm_getcsr() & ~0x8040u); }
#else
static void flush(int on) {
    unsigned long control;
    __asm__ volatile("mrs %0, fpcr" : "=r"(control));
    control = on ? control | 1ul << 24 : control & ~(1ul << 24);
    __asm__ volatile("msr fpcr, %0" : : "r"(control));
}
#endif

static void fail(const char *what, int function, const row *given) {
    const double *k = given->k;
    fprintf(stderr, "%s: %s(%a, %a, %a, %a)\n", what, NAMES[function], k[0], k[1], k[2], k[3]);
    exit(1);
}

static int has_subnormal(int is_single, const double *doubles, int count, const float *singles) {
    for (int i = 0; i < count; i++)
        if (is_single ? fpclassify(singles[i]) == FP_SUBNORMAL
                      : fpclassify(doubles[i]) == FP_SUBNORMAL)
            return 1;
    return 0;
}

static size_t compare_flushed(size_t n) {
    size_t compared = 0;
    for (const row *given = rows; given < rows + n; given++)
        for (int function = 0; function < METHODS; function++) {
            const int is_single = function == REALF;
            answer usual, flushed;
            call(function, given, &usual);
            flush(1);
            call(function, given, &flushed);
            flush(0);
            if (has_subnormal(is_single, given->k, 4, given->single) ||
                has_subnormal(is_single, usual.roots.real, is_single ? 3 : 6, usual.roots.single))
                continue;
            if (usual.status != flushed.status ||
                memcmp(usual.times, flushed.times, sizeof usual.times) ||
                memcmp(&usual.roots, &flushed.roots, sizeof usual.roots))
                fail("flush-to-zero changed the answer", function, given);
            compared++;
        }
    return compared;
}

/* Whether a batch under flush-to-zero gives what single calls without it do. */
#define COMPARE_BATCH(type, field, one, many)                                               \
    do {                                                                                    \
        static type k[4][COUNT(rows)], x[3][COUNT(rows)];                                   \
        static int8_t counts[COUNT(rows)];                                                  \
        for (size_t i = 0; i < 4 * n; i++) k[i % 4][i / 4] = rows[i / 4].field[i % 4];      \
        flush(1);                                                                           \
        CHECK(many(n, k[0], k[1], k[2], k[3], x[0], x[1], x[2], counts) == 0);              \
        flush(0);                                                                           \
        for (size_t i = 0; i < n; i++) {                                                    \
            type all[7] = {0, 0, 0, k[0][i], k[1][i], k[2][i], k[3][i]};                    \
            int count = one(all[3], all[4], all[5], all[6], all), same = count == counts[i]; \
            for (int j = 0; j < count; j++) same &= all[j] == x[j][i];                      \
            for (int j = 0; j < 7; j++) same |= fpclassify(all[j]) == FP_SUBNORMAL;         \
            if (!same) fail("flush-to-zero changed a row of " #many, REAL, &rows[i]);       \
        }                                                                                   \
    } while (0)

/* Each coefficient zero or within 1e±30, or for `float` 1e±9. */
static int is_ordinary(int function, const row *given) {
    const double most = function == REALF ? 1e9 : 1e30;
    for (int i = 0; i < 4; i++) {
        const double size = fabs(given->k[i]);
        if (size != 0 && (size < 1 / most || size > most)) return 0;
    }
    return 1;
}

static size_t call_with_traps(size_t n) {
    const int fatal = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
    size_t calls = 0;
    for (const row *given = rows; given < rows + n; given++)
        for (int function = 0; function < FUNCTIONS; function++) {
            answer out;
            if (!is_ordinary(function, given)) continue;
            /* The flags name the input, and also work where the hardware cannot trap. */
            feclearexcept(FE_ALL_EXCEPT);
            call(function, given, &out);
            if (fetestexcept(fatal)) fail("an exception was raised", function, given);
            feenableexcept(fatal);
            call(function, given, &out);
            fedisableexcept(fatal);
            calls++;
        }
    return calls;
}

/* Every cubic with coefficients from -4 to 4: all manner of zeros and repeats. */
static size_t small_integers(void) {
    size_t n = 9 * 9 * 9 * 9;
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0, digits = i; j < 4; j++, digits /= 9)
            rows[i].single[j] = (float)(rows[i].k[j] = (double)(digits % 9) - 4);
    return n;
}

int main(int argc, char **argv) {
    volatile double least = 0x1p-1022;
    CHECK(argc == 2);
    const size_t n = read_rows(argv[1]);
    alarm(600); /* A hang fails. */

    flush(1);
    least = least / 2;
    flush(0);
    CHECK(least == 0);

    const size_t compared = compare_flushed(n);
    COMPARE_BATCH(double, k, cubic_real_roots, cubic_real_roots_batch);
    COMPARE_BATCH(float, single, cubic_real_rootsf, cubic_real_roots_batchf);
    size_t trapped = call_with_traps(n);
    trapped += call_with_traps(small_integers());
    CHECK(compared > n && trapped > n);
    printf("%zu answers the same under flush-to-zero; %zu calls with traps on\n", compared, trapped);
    return 0;
}
