/* Prints a hash of each function's answers to a fixed list of input. Every system must print the same. */
#define MOST_ROWS 251 /* No multiple of a vector's length, and small enough for a microcontroller. */
#include "every_function.h"

enum { ROUNDS = 32 };

static void absorb(uint64_t *hash, uint64_t word) {
    *hash = (*hash ^ word) * 0x9e3779b97f4a7c15u;
    *hash ^= *hash >> 32;
}

static void absorb_answer(uint64_t *hash, const answer *found, int is_float) {
    absorb(hash, (uint64_t)found->status);
    for (int j = 0; j < 3; j++) absorb(hash, (uint64_t)found->times[j]);
    for (size_t j = 0; j < COUNT(found->roots.real); j++) {
        const double x = is_float ? found->roots.single[j] : found->roots.real[j];
        /* Processors differ in the sign and payload of a NaN. */
        absorb(hash, x == x ? to_bits(x) : UINT64_MAX);
    }
}

int main(void) {
    static answer found[MOST_ROWS];
    uint64_t hashes[FUNCTIONS] = {0};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        /* A batch takes other paths when its rows are alike. */
        for (size_t i = 0; i < MOST_ROWS; i++) draw_row(i, round < KINDS ? round : draw() % KINDS);
        for (int function = 0; function < FUNCTIONS; function++) {
            call_on_rows(function, MOST_ROWS, found);
            for (size_t i = 0; i < MOST_ROWS; i++)
                absorb_answer(&hashes[function], &found[i], ABOUT[function].is_float);
        }
    }
    for (int function = 0; function < FUNCTIONS; function++) {
        const uint64_t hash = hashes[function];
        if (function >= BATCHES) CHECK(hash == hashes[ABOUT[function].twin]);
        printf("%08lx%08lx %s\n", (unsigned long)(hash >> 32), (unsigned long)(hash & 0xffffffffu),
               ABOUT[function].name);
    }
    return 0;
}
