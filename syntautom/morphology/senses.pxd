cimport cython
from libc.stdint cimport uint32_t, uint64_t


@cython.final
@cython.no_gc
cdef class Bundle:
    cdef tuple bare  # the readings without `extra`
    cdef frozenset extra
    cdef readonly str word_class
    cdef readonly bint is_transitive
    cdef bint is_preferred
    cdef frozenset facts
    # Later stages keep here what they have made of the readings.
    cdef const void *compiled
    cdef bytes compiled_memory
    cdef int count
    cdef dict inflections
    cdef object summary

    cdef reading(self, Py_ssize_t place)


@cython.final
@cython.no_gc
cdef class Lemma:
    cdef str text, key
    cdef frozenset classes
    # The vocabulary fills these, for the lists and the word class that `stamp` stands for.
    cdef uint64_t stamp
    cdef const void *valence
    cdef uint32_t code
    cdef float frequency


@cython.final
@cython.no_gc
cdef class Sense:
    cdef Lemma row
    cdef readonly Bundle bundle
    cdef readonly int paradigm
    cdef readonly double weight


cdef Sense new_sense(Lemma row, int paradigm, Bundle bundle, double weight=*)
