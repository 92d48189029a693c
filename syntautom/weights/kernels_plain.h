/* What the kernels are, and each of them in plain C. The compiler vectorizes the float loops for each variant. */
#ifndef SYNTAUTOM_KERNELS_PLAIN_H
#define SYNTAUTOM_KERNELS_PLAIN_H

#include <math.h>

#include "matrix.h"

#if defined(__GNUC__) || defined(__clang__)
#define INLINE static inline __attribute__((always_inline))
#define TARGET(features) __attribute__((target(features)))
#define UNROLLED _Pragma("GCC unroll 8")
#else /* MSVC takes any intrinsic in any function */
#define INLINE static __forceinline
#define TARGET(features)
#define UNROLLED
#endif

typedef struct {
    const char *name;
    /* out[row][column] = sum of x[row][k] * w[k][column], on top of what it held if `add` */
    void (*multiply)(const uint8_t *x, int rows, const Matrix *w, int add, int32_t *out);
    /* out += x times the rows of w, whose width is a multiple of 16 and depth of 4 */
    void (*accumulate)(const float *x, int depth, const float *w, int width, float *out);
    /* Log-softmax, within [-40, 0] whatever x holds. Both arrays have room for a multiple of 8, and may be one. */
    void (*normalize)(const float *x, int size, float *out);
    /* out = sums * scale + bias */
    void (*rescale)(const int32_t *sums, const float *scale, const float *bias, int size, float *out);
    /* One LSTM step, from the sums for what to keep, the new value, and what to show. A gate's scale and bias
     * come halved, as sigmoid(x) = (1 + tanh(x / 2)) / 2. */
    void (*step)(const int32_t *sums, const float *scale, const float *bias, int size, float *cell,
                 uint8_t *state);
    void (*add_states)(const uint8_t *one, const uint8_t *other, int size, uint8_t *out);
    void (*add_bytes)(const int8_t *row, float scale, int size, float *out);
    void (*add_floats)(const float *row, int size, float *out);
    /* out = the bytes of tanh(x) */
    void (*squash)(const float *x, int size, uint8_t *out);
} Kernels;

INLINE float within(float x, float limit) {
    x = x < limit ? x : limit;
    return x > -limit ? x : -limit;
}

/* Were it a known constant, GCC would compute the ends apart, and blend them in at twice the cost of a clamp. */
static const volatile float TANH_LIMIT = 3.6f;

/* The [5/4] Pade approximant of tanh. */
INLINE float soft_limit(float x, float limit) {
    x = within(x, limit);
    float square = x * x;
    return x * (945.f + square * (105.f + square)) / (945.f + square * (420.f + square * 15.f));
}

/* tanh from -1 to 1, to within 0.001. */
INLINE float small_soft_limit(float x) {
    float square = x * x;
    return x * (0.99716f + square * (-0.30798f + square * 0.07280f));
}

INLINE uint8_t to_byte(float x) { return (uint8_t)(int32_t)(x * 64.f + 128.5f); }

#define FLOAT_KERNELS(name, target)                                                                         \
    target static void rescale_##name(const int32_t *sums, const float *scale, const float *bias, int size, \
                                      float *__restrict out) {                                              \
        for (int i = 0; i < size; i++) out[i] = sums[i] * scale[i] + bias[i];                               \
    }                                                                                                       \
    target static void step_##name(const int32_t *sums, const float *scale, const float *bias, int size,    \
                                   float *__restrict cell, uint8_t *__restrict state) {                     \
        float gates[3 * MOST_UNITS_IN_LAYER], limit = TANH_LIMIT;                                           \
        for (ptrdiff_t i = 0, n = 3 * size; i < n; i++)                                                     \
            gates[i] = soft_limit(sums[i] * scale[i] + bias[i], limit);                                     \
        for (ptrdiff_t i = 0, n = size; i < n; i++) {                                                       \
            float value = gates[n + i], kept = value + (0.5f * gates[i] + 0.5f) * (cell[i] - value);        \
            cell[i] = kept;                                                                                 \
            state[i] = to_byte((0.5f * gates[2 * n + i] + 0.5f) * small_soft_limit(kept));                  \
        }                                                                                                   \
    }                                                                                                       \
    target static void add_states_##name(const uint8_t *one, const uint8_t *other, int size,                \
                                         uint8_t *__restrict out) {                                         \
        for (int i = 0; i < size; i++) {                                                                    \
            int16_t sum = one[i] + other[i] - 128;                                                          \
            sum = sum < 255 ? sum : 255;                                                                    \
            out[i] = sum > 0 ? sum : 0;                                                                     \
        }                                                                                                   \
    }                                                                                                       \
    target static void add_bytes_##name(const int8_t *row, float scale, int size, float *__restrict out) {  \
        for (int i = 0; i < size; i++) out[i] += row[i] * scale;                                            \
    }                                                                                                       \
    target static void add_floats_##name(const float *row, int size, float *__restrict out) {               \
        for (int i = 0; i < size; i++) out[i] += row[i];                                                    \
    }                                                                                                       \
    target static void squash_##name(const float *x, int size, uint8_t *__restrict out) {                   \
        float limit = TANH_LIMIT;                                                                           \
        for (int i = 0; i < size; i++) out[i] = to_byte(soft_limit(x[i], limit));                           \
    }

#define FLOAT_KERNELS_OF(name) \
    rescale_##name, step_##name, add_states_##name, add_bytes_##name, add_floats_##name, squash_##name

/* Covers the rows of one strip with tiles that stay in registers, as their height is a constant. */
#define TILES(tile, tall)                                                                                   \
    for (; row + tall <= rows; row += tall)                                                                 \
    tile(x + row * w->depth, tall, w, column, add, out + row * w->columns + column)

#define STRIP(tile, tall)                                                                                   \
    do {                                                                                                    \
        ptrdiff_t row = 0;                                                                                  \
        TILES(tile, tall);                                                                                  \
        TILES(tile, 4);                                                                                     \
        TILES(tile, 3);                                                                                     \
        TILES(tile, 2);                                                                                     \
        TILES(tile, 1);                                                                                     \
    } while (0)

FLOAT_KERNELS(plain, )

static void multiply_plain(const uint8_t *x, int rows, const Matrix *w, int add, int32_t *out) {
    ptrdiff_t depth = w->depth, columns = w->columns;
    for (ptrdiff_t column = 0; column < columns; column += 16)
        for (ptrdiff_t row = 0; row < rows; row++) {
            int32_t sums[64] = {0};
            for (ptrdiff_t k = 0; k < depth; k += 4) {
                const int8_t *block = w->weights + column * depth + k * 16;
                uint8_t spread[64];
                for (int i = 0; i < 64; i += 4) memcpy(spread + i, x + row * depth + k, 4);
                for (int i = 0; i < 64; i++) sums[i] += (int16_t)(spread[i] * block[i]);
            }
            for (int i = 0; i < 16; i++)
                out[row * columns + column + i] = (add ? out[row * columns + column + i] : 0) +
                    sums[4 * i] + sums[4 * i + 1] + sums[4 * i + 2] + sums[4 * i + 3];
        }
}

static void accumulate_plain(const float *x, int depth, const float *w, int width, float *__restrict out) {
    for (ptrdiff_t start = 0; start < width; start += 16) {
        float sums[4][16] = {{0}}; /* four, so that none waits for itself */
        for (ptrdiff_t k = 0; k < depth; k += 4)
            for (int part = 0; part < 4; part++)
                for (int i = 0; i < 16; i++) sums[part][i] += w[(k + part) * width + start + i] * x[k + part];
        for (int i = 0; i < 16; i++) out[start + i] += (sums[0][i] + sums[1][i]) + (sums[2][i] + sums[3][i]);
    }
}

#define NEGLIGIBLE -7.f /* a score so far behind the best adds nothing to the total */
#define LOWEST_SCORE -40.f

/* exp(x) is the sixteenth power of this series in x / 16. */
static const float EXP_SERIES[6] = {1.f / 120, 1.f / 24, 1.f / 6, 0.5f, 1.f, 1.f};

INLINE float log_of_total(const float *parts) {
    float total = ((parts[0] + parts[1]) + (parts[2] + parts[3])) + ((parts[4] + parts[5]) + (parts[6] + parts[7]));
    return total > 1 ? logf(total) : 0;
}

static void normalize_plain(const float *x, int size, float *out) {
    float best = x[0], parts[8] = {0};
    for (int i = 1; i < size; i++) best = x[i] > best ? x[i] : best;
    for (int i = 0; i < size; i++)
        if (x[i] - best > NEGLIGIBLE) {
            float step = (x[i] - best) * 0.0625f, power = EXP_SERIES[0];
            for (int term = 1; term < 6; term++) power = power * step + EXP_SERIES[term];
            for (int times = 0; times < 4; times++) power *= power;
            parts[i % 8] += power;
        }
    best += log_of_total(parts);
    for (int i = 0; i < size; i++) {
        float value = x[i] - best > LOWEST_SCORE ? x[i] - best : LOWEST_SCORE;
        out[i] = value < 0 ? value : 0;
    }
}

static const Kernels kernels_plain = {"plain", multiply_plain, accumulate_plain, normalize_plain, FLOAT_KERNELS_OF(plain)};

#endif
