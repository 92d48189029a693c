cimport cython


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
    cdef bytes compiled
    cdef dict inflections
    cdef object summary

    cdef reading(self, Py_ssize_t place)
