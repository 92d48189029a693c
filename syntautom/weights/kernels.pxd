from libc.stdint cimport int8_t, int32_t, uint8_t


cdef extern from "kernels.h" nogil:
    ctypedef struct Strip:
        pass

    ctypedef struct Matrix:
        const int8_t *weights
        const Strip *strips
        int depth, columns

    ctypedef struct Kernels:
        const char *name
        void (*multiply)(const uint8_t *, int, const Matrix *, bint, int32_t *) noexcept nogil
        void (*accumulate)(const float *, int, const float *, int, float *) noexcept nogil
        void (*normalize)(const float *, int, float *) noexcept nogil
        void (*rescale)(const int32_t *, const float *, const float *, int, float *) noexcept nogil
        void (*step)(const int32_t *, const float *, const float *, int, float *, uint8_t *) noexcept nogil
        void (*add_states)(const uint8_t *, const uint8_t *, int, uint8_t *) noexcept nogil
        void (*add_bytes)(const int8_t *, float, int, float *) noexcept nogil
        void (*add_floats)(const float *, int, float *) noexcept nogil
        void (*squash)(const float *, int, uint8_t *) noexcept nogil

    void describe_strips(const int8_t *weights, int depth, int columns, int largest, Strip *strips)
    Kernels choose_kernels(int level)


cdef inline Kernels best_kernels():
    import os

    return choose_kernels({"plain": 0, "avx2": 1, "neon": 1, "avxvnni": 2}.get(os.environ.get("SYNTAUTOM_SIMD"), 3))
