from libc.stdint cimport uint64_t


cdef class BitTests:
    cdef dict numbers, known
    cdef bytearray clauses
    cdef int words, count

    cdef int add(self, condition, str gives=*) except -1
    cdef bytes bits(self, frozenset properties)
    cdef bytearray run(self, bytes bits)


cdef inline bint meet(const uint64_t *one, const uint64_t *other, int words) noexcept:
    cdef uint64_t both = 0
    cdef int word
    for word in range(words):
        both |= one[word] & other[word]
    return both != 0
