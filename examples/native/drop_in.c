/* A program written for the original routine: it declares solvecubic itself, and includes no header
 * of cubic's.
 *
 *     cc drop_in.c libcubic.a -lm
 */
#include <stdio.h>
#include <stdlib.h>

int solvecubic(double a, double b, double c, double d, double *x);

int main(void) {
    /* On the heap and no larger than needed, so that valgrind would see a stray write. */
    double *three = malloc(3 * sizeof *three), *two = malloc(2 * sizeof *two);
    int is_right = three && two;

    is_right = is_right && solvecubic(1, -6, 11, -6, three) == 3 && solvecubic(0, 1, -3, 2, two) == 2;
    if (is_right) {
        printf("x^3 - 6x^2 + 11x - 6: %.17g %.17g %.17g\n", three[0], three[1], three[2]);
        printf("x^2 - 3x + 2: %.17g %.17g\n", two[0], two[1]);
        is_right = three[0] == 3 && three[1] == 2 && three[2] == 1 && two[0] == 2 && two[1] == 1;
    }
    free(three);
    free(two);
    return is_right ? EXIT_SUCCESS : EXIT_FAILURE;
}
