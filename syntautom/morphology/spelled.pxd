cimport cython

cdef enum:  # the features that name a word itself
    WHOLE_FORM, FIRST_LEMMA, LAST_LEMMA, SHORT_ENDING, LONG_ENDING, BEGINNING
    OWN_FEATURES


@cython.final
@cython.no_gc
cdef class Spelled:
    cdef readonly str cleaned  # in its own letter case
    cdef readonly str key, folded, shape
    cdef readonly bint known
    cdef readonly list entries

    cdef str own_feature(self, int number, Py_UCS4 *letter, Py_ssize_t *start, Py_ssize_t *end)


cpdef Spelled spell(str form)
cpdef str fold(str key)
cpdef frozenset tag_features(frozenset tag, bint known)
