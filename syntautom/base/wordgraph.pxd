cimport cython
from libc.stdint cimport uint8_t, uint32_t, uint64_t

cdef enum:
    MOST_RECORDS = 4096  # of one word; the dictionary's commonest ending has under a hundred


@cython.final
cdef class WordGraph:
    cdef object memory, guide_memory
    cdef const uint32_t *units
    cdef const uint8_t *guide  # for each node, the label of its first child and of its next sibling
    cdef uint32_t size
    cdef int record_bits
    cdef str optional, plain

    cdef list spellings(self, str key)
    cdef int search(self, str word, Py_ssize_t start, uint32_t node, list found) except -1
    cdef uint32_t find(self, str key) noexcept
    cdef int records(self, uint32_t node, uint64_t *out) noexcept
    cdef uint32_t shared_end(self, uint32_t node) noexcept
    cdef inline uint32_t follow(self, uint32_t node, Py_UCS4 character) noexcept
    cdef inline uint32_t step(self, uint32_t node, unsigned int label) noexcept
    cdef int decode(self, uint32_t node, uint64_t bits, int missing, uint64_t *out, int count) noexcept
