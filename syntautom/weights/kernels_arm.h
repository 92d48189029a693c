/* The kernels for NEON, with and without its dot product. Both take the activations' offset out, to sign them. */
#include <arm_neon.h>

#define RUN 16 /* of the depth, in one vector */

INLINE int8x16_t signed_run(const uint8_t *x) { return vreinterpretq_s8_u8(veorq_u8(vld1q_u8(x), vdupq_n_u8(128))); }

INLINE int32x4_t first_sums(const Matrix *w, ptrdiff_t column, int add, const int32_t *out) {
    int32x4_t offsets = vld1q_s32(w->strips[column / 16].offsets + column % 16);
    return add ? vaddq_s32(offsets, vld1q_s32(out)) : offsets;
}

/* Four products of 128 by 63 still fit in 16 bits. */
INLINE void tile_neon(const uint8_t *x, int rows, const Matrix *w, ptrdiff_t column, int add, int32_t *out) {
    ptrdiff_t depth = w->depth, columns = w->columns;
    for (ptrdiff_t v = 0; v < 16; v += 4) {
        const int8_t *block = w->weights + column * depth + 4 * v;
        int32x4_t low[4], high[4];
        UNROLLED for (int r = 0; r < rows; r++) low[r] = high[r] = vdupq_n_s32(0);
        for (ptrdiff_t k = 0; k < depth; k += RUN, block += 16 * RUN)
            UNROLLED for (int r = 0; r < rows; r++) {
                int32x4_t run = vreinterpretq_s32_s8(signed_run(x + r * depth + k));
                int32x4_t spreads[4] = {vdupq_laneq_s32(run, 0), vdupq_laneq_s32(run, 1), vdupq_laneq_s32(run, 2),
                                        vdupq_laneq_s32(run, 3)};
                int16x8_t first = vdupq_n_s16(0), second = first;
                UNROLLED for (int part = 0; part < 4; part++) {
                    int8x16_t spread = vreinterpretq_s8_s32(spreads[part]), own = vld1q_s8(block + 64 * part);
                    first = vmlal_s8(first, vget_low_s8(own), vget_low_s8(spread));
                    second = vmlal_high_s8(second, own, spread);
                }
                low[r] = vpadalq_s16(low[r], first);
                high[r] = vpadalq_s16(high[r], second);
            }
        UNROLLED for (int r = 0; r < rows; r++) {
            int32_t *own = out + r * columns + v;
            vst1q_s32(own, vaddq_s32(first_sums(w, column + v, add, own), vpaddq_s32(low[r], high[r])));
        }
    }
}

static void multiply_neon(const uint8_t *x, int rows, const Matrix *w, int add, int32_t *out) {
    for (ptrdiff_t column = 0; column < w->columns; column += 16) STRIP(tile_neon, 4);
}

static void accumulate_neon(const float *x, int depth, const float *w, int width, float *out) {
    for (ptrdiff_t start = 0; start < width; start += 16) {
        float32x4_t sums[4][4];
        UNROLLED for (int part = 0; part < 4; part++) UNROLLED for (int v = 0; v < 4; v++)
            sums[part][v] = vdupq_n_f32(0);
        for (ptrdiff_t k = 0; k < depth; k += 4)
            UNROLLED for (int part = 0; part < 4; part++) UNROLLED for (int v = 0; v < 4; v++) {
                float32x4_t row = vld1q_f32(w + (k + part) * width + start + 4 * v);
                sums[part][v] = vaddq_f32(sums[part][v], vmulq_n_f32(row, x[k + part]));
            }
        UNROLLED for (int v = 0; v < 4; v++) {
            float32x4_t sum = vaddq_f32(vaddq_f32(sums[0][v], sums[1][v]), vaddq_f32(sums[2][v], sums[3][v]));
            vst1q_f32(out + start + 4 * v, vaddq_f32(vld1q_f32(out + start + 4 * v), sum));
        }
    }
}

/* Every 64-bit ARM has NEON, so the plain float loops are already compiled for it. */
static const Kernels kernels_neon = {"neon", multiply_neon, accumulate_neon, normalize_plain, FLOAT_KERNELS_OF(plain)};

#if defined(__ARM_FEATURE_DOTPROD) /* as on every Mac */
#define DOT
#define HAS_DOT 1
#elif defined(__linux__) && (__clang_major__ >= 16 || (!defined(__clang__) && __GNUC__ >= 10))
#include <sys/auxv.h>
#if defined(__clang__)
#define DOT TARGET("dotprod")
#else
#define DOT TARGET("arch=armv8.2-a+dotprod")
#endif
#define HAS_DOT (getauxval(AT_HWCAP) & 1 << 20) /* HWCAP_ASIMDDP */
#endif

#ifdef DOT
DOT INLINE void tile_dot(const uint8_t *x, int rows, const Matrix *w, ptrdiff_t column, int add, int32_t *out) {
    const int8_t *block = w->weights + column * w->depth;
    ptrdiff_t depth = w->depth, columns = w->columns;
    int32x4_t sums[4][4];
    UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < 4; v++)
        sums[r][v] = first_sums(w, column + 4 * v, add, out + r * columns + 4 * v);
    for (ptrdiff_t k = 0; k < depth; k += RUN, block += 16 * RUN) {
        int8x16_t runs[4];
        UNROLLED for (int r = 0; r < rows; r++) runs[r] = signed_run(x + r * depth + k);
        UNROLLED for (int v = 0; v < 4; v++) UNROLLED for (int r = 0; r < rows; r++) {
            sums[r][v] = vdotq_laneq_s32(sums[r][v], vld1q_s8(block + 16 * v), runs[r], 0);
            sums[r][v] = vdotq_laneq_s32(sums[r][v], vld1q_s8(block + 16 * v + 64), runs[r], 1);
            sums[r][v] = vdotq_laneq_s32(sums[r][v], vld1q_s8(block + 16 * v + 128), runs[r], 2);
            sums[r][v] = vdotq_laneq_s32(sums[r][v], vld1q_s8(block + 16 * v + 192), runs[r], 3);
        }
    }
    UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < 4; v++)
        vst1q_s32(out + r * columns + 4 * v, sums[r][v]);
}

DOT static void multiply_dot(const uint8_t *x, int rows, const Matrix *w, int add, int32_t *out) {
    for (ptrdiff_t column = 0; column < w->columns; column += 16) STRIP(tile_dot, 4);
}

static const Kernels kernels_dot = {"dotprod", multiply_dot, accumulate_neon, normalize_plain, FLOAT_KERNELS_OF(plain)};
#endif

static inline Kernels fastest_kernels(int level) {
#ifdef DOT
    if (level >= 2 && HAS_DOT) return kernels_dot;
#endif
    return kernels_neon;
}
