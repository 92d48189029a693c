from cpython.object cimport PyObject

cdef enum:
    OWN_FEATURES = 6


# A feature's name is a letter and a part of some string.
cdef struct OwnFeature:
    Py_UCS4 letter  # 0 for none
    PyObject *text
    Py_ssize_t start, end


cpdef spell(str form)
cpdef str fold(str key)
cdef tuple find_own_features(word, OwnFeature *out)
cpdef frozenset tag_features(frozenset tag, bint known)
