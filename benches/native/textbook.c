/* The textbook formulas, vectorised by the compiler on glibc's libmvec.
 *
 * Every row computes both cases and keeps one, so that the loop has no branch. */
#include <stddef.h>
#include <stdint.h>

/* Declared here because <math.h> offers the vector forms only under -ffast-math, with which a shared
 * library would turn on flush-to-zero for the whole process. */
__attribute__((simd("notinbranch"), const)) double acos(double), cos(double), cbrt(double);

void rival_textbook(size_t n, const double *a, const double *b, const double *c, const double *d,
                    double *x0, double *x1, double *x2, int8_t *counts) {
#pragma omp simd
    for (size_t i = 0; i < n; i++) {
        /* With x = t - shift, the cubic is t^3 - 3qt + 2r. */
        const double scale = 1 / a[i], shift = b[i] * scale * (1.0 / 3), slope = c[i] * scale;
        const double q = shift * shift - slope * (1.0 / 3);
        const double r = shift * shift * shift + 0.5 * (d[i] * scale - shift * slope);
        const double excess = r * r - q * q * q;
        const int has_three = excess < 0;

        /* Harmless arguments in the other case, since libmvec is slow on NaNs. */
        const double radius = __builtin_sqrt(has_three ? q : 1), ratio = -r / (q * radius);
        const double bounded = ratio < -1 ? -1 : ratio > 1 ? 1 : ratio;
        const double cosine = cos(acos(has_three ? bounded : 0.5) * (1.0 / 3));
        const double middle = -radius * cosine - shift;
        const double half_gap = radius * __builtin_sqrt(3 - 3 * cosine * cosine);

        const double sum = __builtin_fabs(r) + __builtin_sqrt(__builtin_fabs(excess));
        const double u = __builtin_copysign(cbrt(sum), -r), lone = (u == 0 ? 0 : u + q / u) - shift;

        x0[i] = has_three ? middle - half_gap : lone;
        x1[i] = has_three ? middle + half_gap : __builtin_nan("");
        x2[i] = has_three ? 2 * radius * cosine - shift : __builtin_nan("");
        counts[i] = has_three ? 3 : 1;
    }
}
