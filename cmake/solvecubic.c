/* Gives the drop-in its name, in a member of the archive by itself. A linker takes that member only
 * if the name is still undefined, so a program may keep its own solvecubic and call the rest. */
#include "cubic.h"

#if defined(__GNUC__) && !defined(_WIN32) && !defined(__CYGWIN__)
#define VISIBILITY(kind) __attribute__((visibility(kind)))
#else
#define VISIBILITY(kind)
#endif

/* In crates/cubic-ffi/src/drop_in.rs. Hidden here, it is hidden in any ELF library that has both. */
VISIBILITY("hidden") int cubic_private_solvecubic(double a, double b, double c, double d, double *x);

VISIBILITY("default") int solvecubic(double a, double b, double c, double d, double *x) {
    return cubic_private_solvecubic(a, b, c, d, x);
}
