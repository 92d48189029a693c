/* The context network's inner loops, chosen for the processor at run time.
 *
 * Activations are bytes offset by 128 and weights have seven bits, so that no variant can saturate:
 * all of them give the same integers. A matrix is packed as [columns / 16][depth / 4][16][4], and its
 * columns come in multiples of 16. The float loops never reorder a sum, so they too agree everywhere.
 */
#ifndef SYNTAUTOM_KERNELS_H
#define SYNTAUTOM_KERNELS_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#if defined(__GNUC__)
#define INLINE static inline __attribute__((always_inline))
#else
#define INLINE static __forceinline
#endif

typedef struct {
    /* out[row][column] = sum of x[row][k] * w[k][column] */
    void (*multiply)(const uint8_t *x, int rows, int depth, const int8_t *w, int columns, int32_t *out);
    /* out = sums * scale + bias */
    void (*rescale)(const int32_t *sums, const float *scale, const float *bias, int size, float *out);
    /* One LSTM step; the gates come in PyTorch's order. */
    void (*step)(const int32_t *in, const float *in_scale, const int32_t *back, const float *back_scale,
                 const float *bias, int size, float *cell, uint8_t *out);
    /* out += x times the rows of w, whose width is a multiple of 16 and depth of 4 */
    void (*accumulate)(const float *x, int depth, const float *w, int width, float *out);
    void (*add_bytes)(const int8_t *row, float scale, int size, float *out);
    void (*add_floats)(const float *row, int size, float *out);
    /* out = the bytes of tanh(x) */
    void (*squash)(const float *x, int size, uint8_t *out);
} Kernels;

/* Division is slow, so it is put off until several can be done as one. */
typedef struct {
    float above, below;
} Ratio;

INLINE float within(float x, float limit) {
    x = x < limit ? x : limit;
    return x > -limit ? x : -limit;
}

/* The [5/4] Pade approximant of tanh. */
INLINE Ratio soft_limit(float x) {
    x = within(x, 3.6f);
    float square = x * x;
    return (Ratio){x * (945.f + square * (105.f + square)), 945.f + square * (420.f + square * 15.f)};
}

INLINE Ratio gate(float x) {
    Ratio half = soft_limit(0.5f * x);
    return (Ratio){half.above + half.below, half.below + half.below};
}

INLINE uint8_t to_byte(float x) { return (uint8_t)(int32_t)(x * 127.f + 128.5f); }

#define GATE_INPUT(at) (in[at] * in_scale[at] + back[at] * back_scale[at] + bias[at])

#define FLOAT_KERNELS(name, target)                                                                         \
    target static void rescale_##name(const int32_t *sums, const float *scale, const float *bias, int size, \
                                      float *__restrict out) {                                              \
        for (int i = 0; i < size; i++) out[i] = sums[i] * scale[i] + bias[i];                               \
    }                                                                                                       \
    target static void step_##name(const int32_t *in, const float *in_scale, const int32_t *back,           \
                                   const float *back_scale, const float *bias, int size,                    \
                                   float *__restrict cell, uint8_t *__restrict out) {                       \
        for (ptrdiff_t i = 0, n = size; i < n; i++) {                                                       \
            Ratio enter = gate(GATE_INPUT(i)), keep = gate(GATE_INPUT(n + i));                              \
            Ratio value = soft_limit(GATE_INPUT(2 * n + i));                                                \
            float below = enter.below * value.below;                                                        \
            cell[i] = (keep.above * cell[i] * below + enter.above * value.above * keep.below) /             \
                      (keep.below * below);                                                                 \
        }                                                                                                   \
        for (ptrdiff_t i = 0, n = size; i < n; i++) {                                                       \
            Ratio show = gate(GATE_INPUT(3 * n + i)), value = soft_limit(cell[i]);                          \
            out[i] = to_byte(show.above * value.above / (show.below * value.below));                        \
        }                                                                                                   \
    }                                                                                                       \
    target static void accumulate_##name(const float *x, int depth, const float *w, int width,              \
                                         float *__restrict out) {                                           \
        for (ptrdiff_t start = 0; start < width; start += 16) {                                             \
            Lanes a = {0}, b = {0}, c = {0}, d = {0}, row; /* four sums, so that none waits for itself */   \
            for (ptrdiff_t k = 0; k < depth; k += 4) {                                                      \
                ADD_ROW(a, k);                                                                              \
                ADD_ROW(b, k + 1);                                                                          \
                ADD_ROW(c, k + 2);                                                                          \
                ADD_ROW(d, k + 3);                                                                          \
            }                                                                                               \
            memcpy(&row, out + start, sizeof row);                                                          \
            ADD_SCALED(a, b, 1.f);                                                                          \
            ADD_SCALED(c, d, 1.f);                                                                          \
            ADD_SCALED(a, c, 1.f);                                                                          \
            ADD_SCALED(row, a, 1.f);                                                                        \
            memcpy(out + start, &row, sizeof row);                                                          \
        }                                                                                                   \
    }                                                                                                       \
    target static void add_bytes_##name(const int8_t *row, float scale, int size, float *__restrict out) {  \
        for (int i = 0; i < size; i++) out[i] += row[i] * scale;                                            \
    }                                                                                                       \
    target static void add_floats_##name(const float *row, int size, float *__restrict out) {               \
        for (int i = 0; i < size; i++) out[i] += row[i];                                                    \
    }                                                                                                       \
    target static void squash_##name(const float *x, int size, uint8_t *__restrict out) {                   \
        for (int i = 0; i < size; i++) out[i] = to_byte(soft_limit(x[i]).above / soft_limit(x[i]).below);   \
    }

#if defined(__GNUC__)
typedef float Lanes __attribute__((vector_size(64)));
#define ADD_SCALED(sum, row, factor) sum += row * (factor)
#else
typedef float Lanes[16];
#define ADD_SCALED(sum, row, factor) for (int i = 0; i < 16; i++) sum[i] += row[i] * (factor)
#endif
#define ADD_ROW(sum, k) memcpy(&row, w + (k) * width + start, sizeof row); ADD_SCALED(sum, row, x[k])

FLOAT_KERNELS(plain, )

static void multiply_plain(const uint8_t *x, int rows, int depth, const int8_t *w, int columns, int32_t *out) {
    for (ptrdiff_t column = 0; column < columns; column += 16)
        for (ptrdiff_t row = 0; row < rows; row++) {
            int32_t sums[64] = {0};
            for (ptrdiff_t k = 0; k < depth; k += 4) {
                uint8_t spread[64];
                for (int i = 0; i < 64; i += 4) memcpy(spread + i, x + row * depth + k, 4);
                for (int i = 0; i < 64; i++) sums[i] += (int16_t)(spread[i] * w[column * depth + k * 16 + i]);
            }
            for (int i = 0; i < 16; i++)
                out[row * columns + column + i] =
                    sums[4 * i] + sums[4 * i + 1] + sums[4 * i + 2] + sums[4 * i + 3];
        }
}

#if defined(__GNUC__) && defined(__x86_64__)
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))
#define VNNI __attribute__((target("avx512f,avx512bw,avx512vl,avx512vnni")))
#define UNROLLED _Pragma("GCC unroll 8")

FLOAT_KERNELS(avx2, AVX2)
FLOAT_KERNELS(vnni, VNNI)

INLINE int32_t four_bytes(const uint8_t *x) {
    int32_t value;
    memcpy(&value, x, 4);
    return value;
}

/* A tile of `rows` by `wide` vectors stays in registers; both are constants where it is called. */
AVX2 INLINE void tile_avx2(const uint8_t *x, int rows, ptrdiff_t depth, const int8_t *w, int wide,
                           ptrdiff_t columns, int32_t *out) {
    __m256i sums[4][8], ones = _mm256_set1_epi16(1);
    UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < wide; v++)
        sums[r][v] = _mm256_setzero_si256();
    for (ptrdiff_t k = 0; k < depth; k += 4)
        UNROLLED for (int r = 0; r < rows; r++) {
            __m256i spread = _mm256_set1_epi32(four_bytes(x + r * depth + k));
            UNROLLED for (int v = 0; v < wide; v++) {
                const int8_t *block = w + (v / 2 * depth + k) * 16 + v % 2 * 32;
                __m256i pairs = _mm256_maddubs_epi16(spread, _mm256_loadu_si256((const __m256i *)block));
                sums[r][v] = _mm256_add_epi32(sums[r][v], _mm256_madd_epi16(pairs, ones));
            }
        }
    UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < wide; v++)
        _mm256_storeu_si256((__m256i *)(out + r * columns + v * 8), sums[r][v]);
}

VNNI INLINE void tile_vnni(const uint8_t *x, int rows, ptrdiff_t depth, const int8_t *w, int wide,
                           ptrdiff_t columns, int32_t *out) {
    __m512i sums[4][8];
    UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < wide; v++)
        sums[r][v] = _mm512_setzero_si512();
    for (ptrdiff_t k = 0; k < depth; k += 4)
        UNROLLED for (int r = 0; r < rows; r++) {
            __m512i spread = _mm512_set1_epi32(four_bytes(x + r * depth + k));
            UNROLLED for (int v = 0; v < wide; v++)
                sums[r][v] = _mm512_dpbusd_epi32(sums[r][v], spread,
                                                 _mm512_loadu_si512(w + (v * depth + k) * 16));
        }
    UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < wide; v++)
        _mm512_storeu_si512(out + r * columns + v * 16, sums[r][v]);
}

/* Four rows at a time, then single rows in wider tiles; `lanes` is the columns in one vector. */
#define MULTIPLY(name, target, lanes, wide)                                                                 \
    target static void multiply_##name(const uint8_t *x, int rows, int depth, const int8_t *w, int columns, \
                                       int32_t *out) {                                                      \
        ptrdiff_t tiled = rows / 4 * 4, c, r;                                                               \
        for (c = 0; c + wide * lanes <= columns; c += wide * lanes)                                         \
            for (r = 0; r < tiled; r += 4)                                                                  \
                tile_##name(x + r * depth, 4, depth, w + c * depth, wide, columns, out + r * columns + c);  \
        for (; c < columns; c += 16)                                                                        \
            for (r = 0; r < tiled; r += 4)                                                                  \
                tile_##name(x + r * depth, 4, depth, w + c * depth, 16 / lanes, columns,                    \
                            out + r * columns + c);                                                         \
        for (r = tiled; r < rows; r++) {                                                                    \
            for (c = 0; c + 8 * lanes <= columns; c += 8 * lanes)                                           \
                tile_##name(x + r * depth, 1, depth, w + c * depth, 8, columns, out + r * columns + c);     \
            for (; c < columns; c += 16)                                                                    \
                tile_##name(x + r * depth, 1, depth, w + c * depth, 16 / lanes, columns,                    \
                            out + r * columns + c);                                                         \
        }                                                                                                   \
    }

MULTIPLY(avx2, AVX2, 8, 2)
MULTIPLY(vnni, VNNI, 16, 4)
#endif

#define KERNELS(name) \
    (Kernels){multiply_##name, rescale_##name, step_##name, accumulate_##name, add_bytes_##name, \
              add_floats_##name, squash_##name}

/* The fastest variant up to `level`: 0 is plain C, 1 is AVX2, 2 is AVX-512 VNNI. */
static inline Kernels choose_kernels(int level) {
#ifdef VNNI
    if (level >= 2 && __builtin_cpu_supports("avx512vnni") && __builtin_cpu_supports("avx512bw") &&
        __builtin_cpu_supports("avx512vl"))
        return KERNELS(vnni);
    if (level >= 1 && __builtin_cpu_supports("avx2")) return KERNELS(avx2);
#endif
    return KERNELS(plain);
}

#endif
