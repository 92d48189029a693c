/* A matrix of weights, and what is worked out once so that its sums can be made in 16 bits. */
#ifndef SYNTAUTOM_MATRIX_H
#define SYNTAUTOM_MATRIX_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define MOST_UNITS_IN_LAYER 256
#define RUN_STEP 8 /* of the depth; so much can always be summed in 16 bits */
#define PANEL 3 /* strips that share their runs, but for the last few */

/* What is known in advance of sixteen columns of a matrix. */
typedef struct {
    int32_t offsets[16]; /* what the activations' offset adds to each column */
    int32_t run[16]; /* the first is how much of the depth cannot overflow 16 bits; the rest fill a cache line */
    int16_t run_starts[2 * MOST_UNITS_IN_LAYER / RUN_STEP][32]; /* they take that offset out of each run */
} Strip;

/* The weights are packed as [columns / 16][depth / 4][16][4]. Both sizes are multiples of 16. */
typedef struct {
    const int8_t *weights;
    const Strip *strips;
    int depth, columns;
} Matrix;

/* A column has two lanes, each of which sums every other pair of its products. */
typedef struct {
    int16_t sums[2 * MOST_UNITS_IN_LAYER / RUN_STEP][32], sizes[2 * MOST_UNITS_IN_LAYER / RUN_STEP][32];
} Lanes;

static inline void add_up_lanes(const int8_t *w, int steps, Lanes *lanes) {
    for (int step = 0; step < steps; step++, w += 16 * RUN_STEP)
        for (int lane = 0; lane < 32; lane++) {
            int sum = 0, size = 0;
            for (int k = 0; k < RUN_STEP / 2; k++) {
                int weight = w[k / 2 * 64 + 2 * lane + k % 2];
                sum += weight, size += weight < 0 ? -weight : weight;
            }
            lanes->sums[step][lane] = (int16_t)sum, lanes->sizes[step][lane] = (int16_t)size;
        }
}

static inline int runs_fit(const Lanes *lanes, int wide, int steps, int run, int largest) {
    int most = 0;
    for (const Lanes *own = lanes; own < lanes + wide; own++)
        for (int first = 0; first < steps; first += run) {
            int sizes[32] = {0};
            for (int step = first; step < first + run && step < steps; step++)
                for (int lane = 0; lane < 32; lane++) sizes[lane] += own->sizes[step][lane];
            for (int lane = 0; lane < 32; lane++) most = sizes[lane] > most ? sizes[lane] : most;
        }
    return most * largest <= INT16_MAX;
}

/* No activation is further than `largest` from the offset. The depth is cut into as few like runs as it can be. */
static inline void describe_strips(const int8_t *w, int depth, int columns, int largest, Strip *strips) {
    Lanes lanes[PANEL];
    int steps = depth / RUN_STEP;
    for (int first = 0, wide; first < columns / 16; first += wide) {
        int run = steps;
        wide = first + PANEL <= columns / 16 ? PANEL : 1;
        for (int own = 0; own < wide; own++) add_up_lanes(w + (first + own) * 16 * depth, steps, &lanes[own]);
        for (int count = 2; run > 1 && !runs_fit(lanes, wide, steps, run, largest); count++)
            run = (steps + count - 1) / count;
        for (int own = 0; own < wide; own++) {
            Strip *strip = &strips[first + own];
            memset(strip, 0, offsetof(Strip, run_starts) + (steps + run - 1) / run * sizeof(strip->run_starts[0]));
            strip->run[0] = run * RUN_STEP;
            for (int step = 0; step < steps; step++)
                for (int lane = 0; lane < 32; lane++) {
                    int16_t *start = &strip->run_starts[step / run][lane];
                    strip->offsets[lane / 2] += 128 * lanes[own].sums[step][lane];
                    *start = (int16_t)(*start - 128 * lanes[own].sums[step][lane]);
                }
        }
    }
}

#endif
