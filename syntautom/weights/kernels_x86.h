/* The kernels for AVX2, AVX-VNNI and AVX-512 VNNI. */
#include <immintrin.h>

#if defined(_MSC_VER)
#include <intrin.h>
#else
#include <cpuid.h>
#endif

#define AVX2 TARGET("avx2")

FLOAT_KERNELS(avx2, AVX2)

INLINE int32_t four_bytes(const uint8_t *x) {
    int32_t value;
    memcpy(&value, x, 4);
    return value;
}

AVX2 INLINE __m256i load(const void *place) { return _mm256_loadu_si256((const __m256i *)place); }

/* A tile needs all sixteen registers, and from the intrinsics GCC spills some of them. */
AVX2 INLINE __m256i add_products(__m256i sum, __m256i x, __m256i w) {
#if defined(__GNUC__)
    __m256i products;
    __asm__("vpmaddubsw %3, %2, %1\n\tvpaddw %1, %0, %0" : "+x"(sum), "=&x"(products) : "x"(x), "x"(w));
    return sum;
#else
    return _mm256_add_epi16(sum, _mm256_maddubs_epi16(x, w));
#endif
}

/* One or two rows by `wide` strips. A run is summed in 16 bits: the sum wraps on the way, but ends right. */
AVX2 INLINE void tile_avx2(const uint8_t *x, int rows, int wide, const Matrix *w, ptrdiff_t column, int add,
                           int32_t *out) {
    ptrdiff_t depth = w->depth, columns = w->columns;
    const int8_t *block = w->weights + column * depth;
    const Strip *strips = &w->strips[column / 16];
    const uint8_t *end = x + depth;
    for (ptrdiff_t run = 0; x < end; run++) {
        const uint8_t *stop = end - x > strips->run[0] ? x + strips->run[0] : end;
        __m256i sums[2][2 * PANEL], spreads[2];
        UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < 2 * wide; v++)
            sums[r][v] = load(strips[v / 2].run_starts[run] + v % 2 * 16);
        do {
            UNROLLED for (int k = 0; k < RUN_STEP; k += 4) {
                UNROLLED for (int r = 0; r < rows; r++) spreads[r] = _mm256_set1_epi32(four_bytes(x + r * depth + k));
                UNROLLED for (int v = 0; v < 2 * wide; v++) {
                    __m256i own = load(block + (v / 2 * depth + k) * 16 + v % 2 * 32);
                    UNROLLED for (int r = 0; r < rows; r++) sums[r][v] = add_products(sums[r][v], spreads[r], own);
                }
            }
            x += RUN_STEP, block += 16 * RUN_STEP;
        } while (x < stop);
        UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < 2 * wide; v++) {
            __m256i total = _mm256_madd_epi16(sums[r][v], _mm256_set1_epi16(1));
            if (!run) total = _mm256_add_epi32(total, load(strips[v / 2].offsets + v % 2 * 8));
            if (run || add) total = _mm256_add_epi32(total, load(out + r * columns + 8 * v));
            _mm256_storeu_si256((__m256i *)(out + r * columns + 8 * v), total);
        }
    }
}

#define WIDE_AVX2(x, rows, ...) tile_avx2(x, rows, PANEL, __VA_ARGS__)
#define NARROW_AVX2(x, rows, ...) tile_avx2(x, rows, 1, __VA_ARGS__)

AVX2 static void multiply_avx2(const uint8_t *x, int rows, const Matrix *w, int add, int32_t *out) {
    ptrdiff_t column = 0, row;
    for (; row = 0, column + 16 * PANEL <= w->columns; column += 16 * PANEL) {
        TILES(WIDE_AVX2, 2);
        TILES(WIDE_AVX2, 1);
    }
    for (; row = 0, column < w->columns; column += 16) {
        TILES(NARROW_AVX2, 2);
        TILES(NARROW_AVX2, 1);
    }
}

AVX2 static void accumulate_avx2(const float *x, int depth, const float *w, int width, float *out) {
    for (ptrdiff_t start = 0; start < width; start += 16) {
        __m256 sums[4][2];
        UNROLLED for (int part = 0; part < 4; part++) sums[part][0] = sums[part][1] = _mm256_setzero_ps();
        for (ptrdiff_t k = 0; k < depth; k += 4)
            UNROLLED for (int part = 0; part < 4; part++) UNROLLED for (int v = 0; v < 2; v++) {
                __m256 row = _mm256_loadu_ps(w + (k + part) * width + start + 8 * v);
                sums[part][v] = _mm256_add_ps(sums[part][v], _mm256_mul_ps(row, _mm256_set1_ps(x[k + part])));
            }
        UNROLLED for (int v = 0; v < 2; v++) {
            __m256 sum = _mm256_add_ps(_mm256_add_ps(sums[0][v], sums[1][v]), _mm256_add_ps(sums[2][v], sums[3][v]));
            _mm256_storeu_ps(out + start + 8 * v, _mm256_add_ps(_mm256_loadu_ps(out + start + 8 * v), sum));
        }
    }
}

/* Eight values, of which only the first `left` count. */
AVX2 INLINE __m256 load_scores(const float *x, int left) {
    __m256i counts = _mm256_cmpgt_epi32(_mm256_set1_epi32(left), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
    return _mm256_blendv_ps(_mm256_set1_ps(-1e30f), _mm256_loadu_ps(x), _mm256_castsi256_ps(counts));
}

AVX2 static void normalize_avx2(const float *x, int size, float *out) {
    __m256 best = load_scores(x, size), totals = _mm256_setzero_ps();
    float parts[8];
    for (int i = 8; i < size; i += 8) best = _mm256_max_ps(best, load_scores(x + i, size - i));
    best = _mm256_max_ps(best, _mm256_permute2f128_ps(best, best, 1));
    best = _mm256_max_ps(best, _mm256_permute_ps(best, 0x4E));
    best = _mm256_max_ps(best, _mm256_permute_ps(best, 0xB1));
    for (int i = 0; i < size; i += 8) {
        __m256 behind = _mm256_sub_ps(load_scores(x + i, size - i), best), power = _mm256_set1_ps(EXP_SERIES[0]);
        __m256 counts = _mm256_cmp_ps(behind, _mm256_set1_ps(NEGLIGIBLE), _CMP_GT_OQ);
        __m256 step = _mm256_mul_ps(_mm256_and_ps(behind, counts), _mm256_set1_ps(0.0625f));
        UNROLLED for (int term = 1; term < 6; term++)
            power = _mm256_add_ps(_mm256_mul_ps(power, step), _mm256_set1_ps(EXP_SERIES[term]));
        UNROLLED for (int times = 0; times < 4; times++) power = _mm256_mul_ps(power, power);
        totals = _mm256_add_ps(totals, _mm256_and_ps(power, counts));
    }
    _mm256_storeu_ps(parts, totals);
    float shift = _mm256_cvtss_f32(best) + log_of_total(parts);
    for (int i = 0; i < size; i += 8) {
        __m256 value = _mm256_sub_ps(_mm256_loadu_ps(x + i), _mm256_set1_ps(shift));
        value = _mm256_max_ps(value, _mm256_set1_ps(LOWEST_SCORE));
        _mm256_storeu_ps(out + i, _mm256_min_ps(value, _mm256_setzero_ps()));
    }
}

static const Kernels kernels_avx2 = {"avx2", multiply_avx2, accumulate_avx2, normalize_avx2, FLOAT_KERNELS_OF(avx2)};

/* The dot product without AVX-512, as Intel's laptops have it. */
#if !defined(_WIN32) && (__clang_major__ >= 14 || (!defined(__clang__) && __GNUC__ >= 11))
#define AVX_VNNI TARGET("avx2,avxvnni")

AVX_VNNI INLINE void tile_avxvnni(const uint8_t *x, int rows, const Matrix *w, ptrdiff_t column, int add,
                                  int32_t *out) {
    const int8_t *block = w->weights + column * w->depth;
    ptrdiff_t depth = w->depth, columns = w->columns;
    __m256i sums[6][2];
    UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < 2; v++)
        sums[r][v] = add ? load(out + r * columns + 8 * v) : _mm256_setzero_si256();
    for (ptrdiff_t k = 0; k < depth; k += 4)
        UNROLLED for (int r = 0; r < rows; r++) {
            __m256i spread = _mm256_set1_epi32(four_bytes(x + r * depth + k));
            UNROLLED for (int v = 0; v < 2; v++)
                __asm__("%{vex%} vpdpbusd %2, %1, %0"
                        : "+x"(sums[r][v])
                        : "x"(spread), "x"(load(block + k * 16 + 32 * v)));
        }
    UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < 2; v++)
        _mm256_storeu_si256((__m256i *)(out + r * columns + 8 * v), sums[r][v]);
}

AVX_VNNI static void multiply_avxvnni(const uint8_t *x, int rows, const Matrix *w, int add, int32_t *out) {
    if (rows < 3) /* too few sums to hide the instruction's delay */
        multiply_avx2(x, rows, w, add, out);
    else
        for (ptrdiff_t column = 0; column < w->columns; column += 16) STRIP(tile_avxvnni, 6);
}

static const Kernels kernels_avxvnni = {"avxvnni", multiply_avxvnni, accumulate_avx2, normalize_avx2,
                                        FLOAT_KERNELS_OF(avx2)};
#endif

/* MinGW cannot align the stack for these registers, and MSVC has no inline assembly. */
#if defined(__GNUC__) && !defined(_WIN32)
#define VNNI TARGET("avx512f,avx512bw,avx512vl,avx512vnni")

FLOAT_KERNELS(vnni, VNNI)

VNNI INLINE void tile_vnni(const uint8_t *x, int rows, int wide, const Matrix *w, ptrdiff_t column, int add,
                           int32_t *out) {
    const int8_t *block = w->weights + column * w->depth;
    ptrdiff_t depth = w->depth, columns = w->columns;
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
                        : "v"(spread), "v"(_mm512_loadu_si512(block + (v * depth + k) * 16)));
        }
    UNROLLED for (int r = 0; r < rows; r++) UNROLLED for (int v = 0; v < wide; v++)
        _mm512_storeu_si512(out + r * columns + v * 16, sums[r][v]);
}

#define WIDE_TILE(x, rows, ...) tile_vnni(x, rows, 3, __VA_ARGS__)
#define NARROW_TILE(x, rows, ...) tile_vnni(x, rows, 1, __VA_ARGS__)

VNNI static void multiply_vnni(const uint8_t *x, int rows, const Matrix *w, int add, int32_t *out) {
    ptrdiff_t column = 0;
    for (; column + 48 <= w->columns; column += 48) STRIP(WIDE_TILE, 8);
    for (; column < w->columns; column += 16) STRIP(NARROW_TILE, 8);
}

static const Kernels kernels_vnni = {"vnni", multiply_vnni, accumulate_avx2, normalize_avx2, FLOAT_KERNELS_OF(vnni)};
#endif

/* Whether the processor sets all these bits in one of the four registers of a CPUID leaf. */
static inline int has_features(int leaf, int subleaf, int place, uint32_t bits) {
#if defined(_MSC_VER)
    int registers[4];
    __cpuid(registers, 0);
    if (registers[0] < leaf) return 0;
    __cpuidex(registers, leaf, subleaf);
#else
    unsigned registers[4];
    if (!__get_cpuid_count(leaf, subleaf, registers, registers + 1, registers + 2, registers + 3)) return 0;
#endif
    return ((uint32_t)registers[place] & bits) == bits;
}

/* Whether the system saves these parts of the vector registers. */
TARGET("xsave") static inline int is_saved(uint64_t parts) { return ((uint64_t)_xgetbv(0) & parts) == parts; }

static inline Kernels fastest_kernels(int level) {
    enum { EAX, EBX, ECX, OSXSAVE_AND_AVX = 3 << 27, AVX2_BIT = 1 << 5, VNNI_BIT = 1 << 11, AVX_VNNI_BIT = 1 << 4 };
    if (!has_features(1, 0, ECX, OSXSAVE_AND_AVX) || !is_saved(0x06) || !has_features(7, 0, EBX, AVX2_BIT))
        return kernels_plain;
#ifdef VNNI
    const uint32_t avx512_f_bw_vl = 1u << 16 | 1u << 30 | 1u << 31;
    if (level >= 3 && is_saved(0xE6) && has_features(7, 0, EBX, avx512_f_bw_vl) && has_features(7, 0, ECX, VNNI_BIT))
        return kernels_vnni;
#endif
#ifdef AVX_VNNI
    if (level >= 2 && has_features(7, 1, EAX, AVX_VNNI_BIT)) return kernels_avxvnni;
#endif
    return kernels_avx2;
}
