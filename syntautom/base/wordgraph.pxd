from libc.stdint cimport uint32_t, uint64_t


cdef class WordGraph:
    cdef object memory
    cdef const uint32_t *units
    cdef uint32_t size
    cdef str optional, plain
    cdef dict cells_at

    cdef list spellings(self, str key)
    cdef list search(self, str word, Py_ssize_t start, uint32_t node)
    cdef uint32_t follow(self, uint32_t node, Py_UCS4 character) noexcept
    cdef uint32_t step(self, uint32_t node, unsigned int label) noexcept
    cdef tuple cells(self, uint32_t node)
    cdef int read_records(self, uint32_t node, uint64_t bits, int digits, dict places) except -1
