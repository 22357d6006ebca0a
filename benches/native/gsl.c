/* GSL takes a monic cubic. */
#include <gsl/gsl_complex.h>
#include <gsl/gsl_poly.h>

int rival_gsl(double a, double b, double c, double d, double roots[3]) {
    return a != 0 ? gsl_poly_solve_cubic(b / a, c / a, d / a, &roots[0], &roots[1], &roots[2])
                  : gsl_poly_solve_quadratic(b, c, d, &roots[0], &roots[1]);
}

int rival_gsl_complex(double a, double b, double c, double d, gsl_complex roots[3]) {
    return gsl_poly_complex_solve_cubic(b / a, c / a, d / a, &roots[0], &roots[1], &roots[2]);
}
