/* Linked with the installed archive before -lm, a caller still gets its own libm: Rust's sqrt would
 * not set errno. */
#include <errno.h>
#include <math.h>

#include "check.h"
#include "cubic.h"

int main(void) {
    volatile double minus_one = -1;
    CHECK(solvecubic(1, 0, 0, -8, NULL) == 1);
    errno = 0;
    CHECK(isnan(sqrt(minus_one)) && errno == EDOM);
    return 0;
}
