/* Measures the most stack that each function uses, by running it on a painted stack. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>

#include "every_function.h"

enum { PAINT = 0xa5, SIZE = 1 << 18, LIMIT = 16000, BATCH = FUNCTIONS };

static size_t n;
static unsigned char *stack;
static uintptr_t top;

static void *work(void *which) {
    static double k[7][COUNT(rows)];
    static int8_t counts[COUNT(rows)];
    static answer out;
    const int function = *(int *)which;
    top = (uintptr_t)__builtin_frame_address(0);
    for (size_t i = 0; i < n; i++) {
        if (function != BATCH) call(function, &rows[i], &out);
        for (int j = 0; j < 4; j++) k[j][i] = rows[i].k[j];
    }
    if (function == BATCH)
        CHECK(cubic_real_roots_batch(n, k[0], k[1], k[2], k[3], k[4], k[5], k[6], counts) == 0);
    return NULL;
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    n = read_rows(argv[1]);
    CHECK(posix_memalign((void **)&stack, 1 << 16, SIZE) == 0);
    for (int function = 0; function <= BATCH; function++) {
        pthread_attr_t attributes;
        pthread_t thread;
        size_t untouched = 0;
        memset(stack, PAINT, SIZE);
        CHECK(pthread_attr_init(&attributes) == 0);
        CHECK(pthread_attr_setstack(&attributes, stack, SIZE) == 0);
        CHECK(pthread_create(&thread, &attributes, work, &function) == 0);
        CHECK(pthread_join(thread, NULL) == 0);
        while (stack[untouched] == PAINT) untouched++;
        const size_t used = top - (uintptr_t)(stack + untouched);
        printf("%-28s %5zu bytes\n", function == BATCH ? "cubic_real_roots_batch" : NAMES[function],
               used);
        CHECK(used > 0 && used < LIMIT);
    }
    return 0;
}
