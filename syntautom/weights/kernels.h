/* The context network's inner loops, chosen for the processor at run time.
 *
 * Activations are 64ths, offset by 128, and weights have seven bits, so that no variant can saturate:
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
    /* out[row][column] = sum of x[row][k] * w[k][column], on top of what it held if `add` */
    void (*multiply)(const uint8_t *x, int rows, int depth, const int8_t *w, int columns, int add, int32_t *out);
    /* out = sums * scale + bias */
    void (*rescale)(const int32_t *sums, const float *scale, const float *bias, int size, float *out);
    /* One LSTM step, from the sums for what to keep, the new value, and what to show. A gate's scale and bias
     * come halved, as sigmoid(x) = (1 + tanh(x / 2)) / 2. */
    void (*step)(const int32_t *sums, const float *scale, const float *bias, int size, float *cell,
                 uint8_t *state);
    void (*add_states)(const uint8_t *one, const uint8_t *other, int size, uint8_t *out);
    /* out += x times the rows of w, whose width is a multiple of 16 and depth of 4 */
    void (*accumulate)(const float *x, int depth, const float *w, int width, float *out);
    void (*add_bytes)(const int8_t *row, float scale, int size, float *out);
    void (*add_floats)(const float *row, int size, float *out);
    /* out = the bytes of tanh(x) */
    void (*squash)(const float *x, int size, uint8_t *out);
} Kernels;

INLINE float within(float x, float limit) {
    x = x < limit ? x : limit;
    return x > -limit ? x : -limit;
}

/* The [5/4] Pade approximant of tanh. */
INLINE float soft_limit(float x) {
    x = within(x, 3.6f);
    float square = x * x;
    return x * (945.f + square * (105.f + square)) / (945.f + square * (420.f + square * 15.f));
}

/* tanh from -1 to 1, to within 0.001. */
INLINE float small_soft_limit(float x) {
    float square = x * x;
    return x * (0.99716f + square * (-0.30798f + square * 0.07280f));
}

INLINE uint8_t to_byte(float x) { return (uint8_t)(int32_t)(x * 64.f + 128.5f); }

#define MOST_UNITS_IN_LAYER 256

#define FLOAT_KERNELS(name, target)                                                                         \
    target static void rescale_##name(const int32_t *sums, const float *scale, const float *bias, int size, \
                                      float *__restrict out) {                                              \
        for (int i = 0; i < size; i++) out[i] = sums[i] * scale[i] + bias[i];                               \
    }                                                                                                       \
    target static void step_##name(const int32_t *sums, const float *scale, const float *bias, int size,    \
                                   float *__restrict cell, uint8_t *__restrict state) {                     \
        float gates[3 * MOST_UNITS_IN_LAYER];                                                               \
        for (ptrdiff_t i = 0, n = 3 * size; i < n; i++) gates[i] = soft_limit(sums[i] * scale[i] + bias[i]);\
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
        for (int i = 0; i < size; i++) out[i] = to_byte(soft_limit(x[i]));                                  \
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

static void multiply_plain(const uint8_t *x, int rows, int depth, const int8_t *w, int columns, int add,
                           int32_t *out) {
    for (ptrdiff_t column = 0; column < columns; column += 16)
        for (ptrdiff_t row = 0; row < rows; row++) {
            int32_t sums[64] = {0};
            for (ptrdiff_t k = 0; k < depth; k += 4) {
                uint8_t spread[64];
                for (int i = 0; i < 64; i += 4) memcpy(spread + i, x + row * depth + k, 4);
                for (int i = 0; i < 64; i++) sums[i] += (int16_t)(spread[i] * w[column * depth + k * 16 + i]);
            }
            for (int i = 0; i < 16; i++)
                out[row * columns + column + i] = (add ? out[row * columns + column + i] : 0) +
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
                           ptrdiff_t columns, int add, int32_t *out) {
    __m256i sums[4][2], ones = _mm256_set1_epi16(1);
    UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < wide; v++)
        sums[r][v] = add ? _mm256_loadu_si256((__m256i *)(out + r * columns + v * 8)) : _mm256_setzero_si256();
    for (ptrdiff_t k = 0; k < depth; k += 4)
        UNROLLED for (int r = 0; r < rows; r++) {
            __m256i spread = _mm256_set1_epi32(four_bytes(x + r * depth + k));
            UNROLLED for (int v = 0; v < wide; v++) {
                const int8_t *block = w + k * 16 + v * 32;
                __m256i pairs = _mm256_maddubs_epi16(spread, _mm256_loadu_si256((const __m256i *)block));
                sums[r][v] = _mm256_add_epi32(sums[r][v], _mm256_madd_epi16(pairs, ones));
            }
        }
    UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < wide; v++)
        _mm256_storeu_si256((__m256i *)(out + r * columns + v * 8), sums[r][v]);
}

VNNI INLINE void tile_vnni(const uint8_t *x, int rows, ptrdiff_t depth, const int8_t *w, int wide,
                           ptrdiff_t columns, int add, int32_t *out) {
    __m512i sums[8][3];
    UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < wide; v++)
        sums[r][v] = add ? _mm512_loadu_si512(out + r * columns + v * 16) : _mm512_setzero_si512();
    for (ptrdiff_t k = 0; k < depth; k += 4)
        UNROLLED for (int r = 0; r < rows; r++) {
            __m512i spread = _mm512_set1_epi32(four_bytes(x + r * depth + k));
            /* From the intrinsic, GCC copies each sum to another register and back. */
            UNROLLED for (int v = 0; v < wide; v++)
                __asm__("vpdpbusd %2, %1, %0"
                        : "+v"(sums[r][v])
                        : "v"(spread), "v"(_mm512_loadu_si512(w + (v * depth + k) * 16)));
        }
    UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < wide; v++)
        _mm512_storeu_si512(out + r * columns + v * 16, sums[r][v]);
}

#define TILES(name, tall, wide)                                                                             \
    for (; r + tall <= rows; r += tall)                                                                     \
        tile_##name(x + r * depth, tall, depth, w + c * depth, wide, columns, add, out + r * columns + c)

#define STRIP(name, tall, wide)                                                                             \
    ptrdiff_t r = 0;                                                                                        \
    TILES(name, tall, wide);                                                                                \
    if (tall > 4) TILES(name, 4, wide);                                                                     \
    TILES(name, 3, wide);                                                                                   \
    TILES(name, 2, wide);                                                                                   \
    TILES(name, 1, wide)

AVX2 static void multiply_avx2(const uint8_t *x, int rows, int depth, const int8_t *w, int columns, int add,
                               int32_t *out) {
    for (ptrdiff_t c = 0; c < columns; c += 16) {
        STRIP(avx2, 4, 2);
    }
}

VNNI static void multiply_vnni(const uint8_t *x, int rows, int depth, const int8_t *w, int columns, int add,
                               int32_t *out) {
    ptrdiff_t c = 0;
    for (; c + 48 <= columns; c += 48) {
        STRIP(vnni, 8, 3);
    }
    for (; c < columns; c += 16) {
        STRIP(vnni, 8, 1);
    }
}
#endif

#define KERNELS(name) \
    (Kernels){multiply_##name, rescale_##name, step_##name, add_states_##name, accumulate_##name, \
              add_bytes_##name, add_floats_##name, squash_##name}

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
