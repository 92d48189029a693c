/* Runs every kernel that this processor has on the same random numbers, and prints a digest of each one's results.
 * All digests must be equal, on every platform. `.ci/platforms` builds it with several compilers. */
#include <stdio.h>

#include "kernels.h"

enum { MOST_ROWS = 19, MOST_DEPTH = 512, MOST_COLUMNS = 400, CASES = 150 };

static uint32_t chance, digest;
static int8_t weights[MOST_DEPTH * MOST_COLUMNS];
static Strip strips[MOST_COLUMNS / 16];
static uint8_t bytes[MOST_ROWS * MOST_DEPTH], states[MOST_DEPTH];
static int32_t sums[MOST_ROWS * MOST_COLUMNS];
static float floats[MOST_DEPTH * MOST_COLUMNS], scales[MOST_COLUMNS], results[MOST_COLUMNS];

static int draw(int below) {
    chance = chance * 1664525u + 1013904223u;
    return (int)((chance >> 8) % below);
}

static void take(const void *data, size_t size) {
    for (size_t i = 0; i < size; i++) digest = (digest ^ ((const uint8_t *)data)[i]) * 16777619u;
}

static void one_case(const Kernels *kernels, int number) {
    int rows = 1 + draw(MOST_ROWS), depth = 16 + 16 * draw(MOST_DEPTH / 16), columns = 48 + 16 * draw(23);
    int largest = 63 >> number % 4, range = number % 3 ? 128 : 49, is_extreme = number % 5 == 0;
    int units = columns / 48 * 16;
    Matrix matrix = {weights, strips, depth, columns};
    for (int i = 0; i < depth * columns; i++) {
        weights[i] = (int8_t)(is_extreme ? (i / 64 % 9 ? largest : -largest) : draw(2 * largest + 1) - largest);
        floats[i] = (draw(2001) - 1000) / 300.f;
    }
    for (int i = 0; i < rows * depth; i++)
        bytes[i] = (uint8_t)(128 - range + (is_extreme ? (2 * range - 1) * (i / depth % 2) : draw(2 * range)));
    for (int i = 0; i < columns; i++) scales[i] = draw(100) / 1e6f;
    describe_strips(weights, depth, columns, range, strips);
    kernels->multiply(bytes, rows, &matrix, 0, sums);
    kernels->multiply(bytes, rows, &matrix, 1, sums);
    take(sums, sizeof(int32_t) * rows * columns);
    kernels->rescale(sums, scales, floats, columns, results);
    kernels->accumulate(floats + 1, depth, floats, columns, results);
    kernels->add_bytes(weights, 0.37f, columns, results);
    kernels->add_floats(floats, columns, results);
    take(results, sizeof(float) * columns);
    kernels->normalize(floats + depth, 1 + number, results);
    take(results, sizeof(float) * (1 + number));
    for (int i = 0; i < columns; i++) results[i] = 9 * floats[i];
    kernels->normalize(results, 1 + number, results);
    take(results, sizeof(float) * (1 + number));
    for (int i = 0; i < units; i++) results[i] = floats[i] / 4;
    kernels->step(sums, scales, floats, units, results, states);
    take(results, sizeof(float) * units);
    take(states, units);
    kernels->squash(floats, depth, states);
    take(states, depth);
    kernels->add_states(bytes, (const uint8_t *)weights, depth, states);
    take(states, depth);
}

int main(void) {
    for (int level = 0; level < 4; level++) {
        Kernels kernels = choose_kernels(level);
        chance = digest = 1;
        for (int number = 0; number < CASES; number++) one_case(&kernels, number);
        printf("%s %08x\n", kernels.name, (unsigned)digest);
    }
    return 0;
}
