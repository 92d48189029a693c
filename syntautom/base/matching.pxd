cimport cython
from libc.stdint cimport uint64_t

from syntautom.base.table cimport Table


@cython.final
cdef class Conditions:
    cdef dict numbers
    cdef list names
    cdef object then
    cdef Table answers
    cdef int[::1] copies  # pairs of a test and an earlier one with the same clauses
    cdef bytearray clauses, scratch
    cdef int words, count
    cdef uint64_t *bits  # the properties in hand; callers fill and run them without letting go of the GIL
    cdef char *results

    cdef int add(self, properties, uint64_t *bits) except -1
    cdef bytes mask(self, properties)
    cdef uint64_t key(self) noexcept
    cdef const char *run(self) noexcept
    cdef const char *test(self, tuple parts) except NULL


@cython.final
cdef class Condition:
    cdef readonly str text
    cdef readonly tuple clauses
    cdef Conditions compiled

    cpdef bint holds(self, properties) except -1
