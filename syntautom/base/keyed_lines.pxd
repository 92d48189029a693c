cimport cython
from libc.stdint cimport uint32_t, uint64_t


@cython.final
cdef class WordFilter:
    cdef uint64_t[::1] bits

    cdef void add_code(self, uint32_t code) noexcept
    cdef bint may_have(self, str word) noexcept
