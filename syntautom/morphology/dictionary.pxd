from syntautom.base.wordgraph cimport WordGraph


cdef class Dictionary:
    cdef WordGraph words
    cdef object analogies_of
    cdef list paradigms, prefixes, suffixes, tag_texts, tag_sets

    cpdef list known(self, str key)
    cpdef list guessed(self, str key)
    cpdef str form(self, str lemma, int paradigm, int place)
    cpdef frozenset tag(self, int paradigm, int place)
    cdef int cell(self, int paradigm, int place, int column) except -1
    cdef str reshape(self, str word, int paradigm, int source, int target)
    cdef list lexemes(self, str word, list cells)
    cdef int add_lexemes(self, str word, int paradigm, tuple places, list found) except -1
