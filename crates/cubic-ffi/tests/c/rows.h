/* The input of the programs that go through every function. */
#ifndef ROWS_H
#define ROWS_H

#include <math.h>

#include "check.h"

#ifndef MOST_ROWS
#define MOST_ROWS 30000
#endif

typedef struct {
    double k[5];        /* Four coefficients, or four control values and a level. */
    double matrix[6];
    double meeting[12]; /* A curve's four points, then a line's two. */
    double range[2];    /* For the curves of any degree, which take the first of those values or points. */
    int degree;
    float single[4], single_matrix[6];
} row;

static row rows[MOST_ROWS];

/* A neighbouring double, but for zero. */
static inline double beside(double x) { return x == 0 ? x : from_bits(to_bits(x) ^ 1); }

static inline void set_matrix(row *given, const double *entries) {
    for (int j = 0; j < 6; j++) given->single_matrix[j] = (float)(given->matrix[j] = entries[j]);
}

/* Makes row `i` from four coefficients, and those of the row before. No product here rounds. */
static inline void set_row(size_t i, const double *k) {
    row *const given = &rows[i];
    for (int j = 0; j < 4; j++) given->single[j] = (float)(given->k[j] = k[j]);

    const double a = k[0], b = k[1], c = k[2], d = k[3], *before = rows[i - (i > 0)].k;
    const double x = given->single[0], y = given->single[1], z = given->single[2];
    const double matrices[][6] = {
        {a, b, c, d, before[0], before[1]},
        {before[2], a, b, before[3], c, d},
        {a, b, 0, c, 0, d},                                    /* It splits. */
        {a, b, b, a, b, a},                                    /* An eigenvalue is repeated, */
        {a, b, b, a, b, beside(a)},                            /* or nearly. */
        {x * x, x * y, x * z, y * y, y * z, z * z},            /* Two are zero, */
        {x * x, beside(x * y), x * z, y * y, y * z, z * z},    /* or nearly. */
    };
    set_matrix(given, matrices[i % COUNT(matrices)]);

    const double levels[] = {0, 0, a, d, before[3]};
    given->k[4] = levels[i % COUNT(levels)];

    const double curve[8] = {before[0], a, before[1], b, before[2], c, before[3], d};
    const double lines[][4] = {
        {0, 0, 1, 0},
        {1, -1, 3, 2},
        {curve[0], curve[1], curve[2], curve[3]},                 /* The tangent at the start, */
        {curve[0], curve[1], curve[6], curve[7]},                 /* the chord, */
        {beside(curve[0]), curve[1], curve[6], beside(curve[7])}, /* and nearly the chord. */
    };
    memcpy(given->meeting, curve, sizeof curve);
    memcpy(given->meeting + 8, lines[i % COUNT(lines)], sizeof lines[0]);

    const double ranges[][2] = {{0, 1}, {-0x1p-30, 1 + 0x1p-30}, {0.5, 3}, {-HUGE_VAL, HUGE_VAL}};
    memcpy(given->range, ranges[i % COUNT(ranges)], sizeof given->range);
    given->degree = 1 + (int)(i % 3);
}

/* Reads a file of cubics, as raw doubles, and returns how many rows they make. */
static inline size_t read_rows(const char *path) {
    FILE *file = fopen(path, "rb");
    double k[4];
    size_t n = 0;
    CHECK(file);
    while (n < MOST_ROWS && fread(k, sizeof k, 1, file) == 1) set_row(n++, k);
    CHECK(fclose(file) == 0 && n > 1000);
    return n;
}

/* Knuth's congruential generator. Only the high half of its state is used. */
static inline uint32_t draw(void) {
    static uint64_t state = 2024;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)(state >> 32);
}

static inline int32_t up_to(int32_t most) { return (int32_t)(draw() % (2 * (uint32_t)most + 1)) - most; }

/* Any sign and digits, with this exponent. That of -1023 is subnormal. */
static inline double with_exponent(int32_t exponent) {
    const uint64_t high = (draw() & 0x800fffffu) | (uint32_t)(exponent + 1023) << 20;
    return from_bits(high << 32 | draw());
}

/* (ax - r)(x - s)(x - t), exactly, for integers within `most`. Often two or three roots are equal. */
static inline void plant(double *k, int32_t most) {
    const int64_t a = 1 + draw() % 3, r = up_to(most);
    const int64_t s = draw() % 3 ? up_to(most) : r;
    const int64_t t = draw() % 2 ? up_to(most) : s;
    k[0] = (double)a;
    k[1] = (double)(-r - a * (s + t));
    k[2] = (double)(r * (s + t) + a * s * t);
    k[3] = (double)(-r * s * t);
}

enum { KINDS = 9 };

/* Makes row `i` one of a kind. This is integer arithmetic, so it is the same on every system. */
static inline void draw_row(size_t i, uint32_t kind) {
    double k[4];
    if (kind < 3) plant(k, kind == 0 ? 4 : 50000);
    for (int j = 0; j < 4; j++) switch (kind) {
        case 2: k[j] = k[j] == 0 ? 0 : from_bits(to_bits(k[j]) + (uint64_t)up_to(1)); break;
        case 3: k[j] = up_to(3); break;
        case 4: k[j] = with_exponent(up_to(2)); break;
        case 5: k[j] = with_exponent(up_to(25)); break;
        case 6: k[j] = with_exponent(up_to(140)); break;
        case 7: k[j] = with_exponent(up_to(1023)); break;
        case 8: {
            const uint64_t edges[] = {0, 1, 0x0010000000000000u, 0x7fefffffffffffffu, 0xfff0000000000000u};
            const uint32_t which = draw() % 12;
            k[j] = which < COUNT(edges) ? from_bits(edges[which]) : with_exponent(which % 2 ? -1023 : 0);
        }
        }
    set_row(i, k);
}

#endif
