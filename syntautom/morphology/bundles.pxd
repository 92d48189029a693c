cimport cython


@cython.final
@cython.no_gc
cdef class Bundle:
    cdef tuple bare  # the readings without `extra`
    cdef frozenset extra
    cdef list whole  # those that have been asked for, with it
    # Later stages keep here what they have made of the readings.
    cdef public object compiled, summary
    cdef frozenset facts

    cdef reading(self, Py_ssize_t place)
