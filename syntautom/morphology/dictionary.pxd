from syntautom.morphology.wordgraph cimport WordGraph


cdef class Dictionary:
    cdef WordGraph words
    cdef object endings, analogies_of
    cdef list paradigms, prefixes, suffixes, tag_texts, tag_sets

    cpdef list known(self, str key)
    cpdef list guessed(self, str key)
    cpdef str form(self, str lemma, int paradigm, int place)
    cpdef frozenset tag(self, int paradigm, int place)
    cdef int cell(self, int paradigm, int place, int column) except -1
    cdef str reshape(self, str word, int paradigm, int source, int target)
    cdef list lexemes(self, str word, list cells)


cdef extern from "Python.h":
    object PyType_GenericAlloc(type kind, Py_ssize_t size)
    void PyTuple_SET_ITEM(object made, Py_ssize_t place, object item)
    void Py_INCREF(object item)


cdef inline record(type kind, tuple fields):
    """A named tuple, made several times faster than its constructor makes it."""
    made = PyType_GenericAlloc(kind, len(fields))
    cdef Py_ssize_t place
    for place in range(len(fields)):
        Py_INCREF(fields[place])
        PyTuple_SET_ITEM(made, place, fields[place])
    return made
