# Vectors of lemmas and of kinds of link, by which a pair that was never counted is judged like those that were.

from libc.stdint cimport int8_t, uint32_t, uint64_t

from syntautom.base.intrinsics cimport prefetch

cdef enum:
    VECTOR = 56


# It fills a cache line.
cdef struct VectorC:
    uint32_t check  # of its key; 0 in a free slot
    float scale
    int8_t values[VECTOR]


cdef struct VectorTable:
    const VectorC *slots
    uint32_t size  # 0 for weights that have no vectors


cdef class Likeness:
    cdef object memory
    cdef VectorTable table


cdef inline uint32_t vector_place(uint32_t size, uint64_t key) noexcept nogil:
    return (key >> 32) * size >> 32


cdef inline void ask_vector(VectorTable table, uint64_t key) noexcept nogil:
    prefetch(table.slots + vector_place(table.size, key))


cdef float likeness(VectorTable table, uint64_t kind, uint64_t head, uint64_t dependent) noexcept nogil
