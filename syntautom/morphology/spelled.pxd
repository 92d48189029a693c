cimport cython


@cython.final
@cython.no_gc
cdef class Spelled:
    cdef readonly str cleaned  # in its own letter case
    cdef readonly str key, folded, shape
    cdef readonly bint known
    cdef readonly list entries


cpdef Spelled spell(str form)
cpdef str fold(str key)
cpdef frozenset tag_features(frozenset tag, bint known)
