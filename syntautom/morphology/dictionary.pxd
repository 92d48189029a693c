cimport cython
from libc.stdint cimport uint8_t, uint16_t, uint32_t, uint64_t

from syntautom.base.wordgraph cimport WordGraph


@cython.final
cdef class Dictionary:
    cdef WordGraph words, endings
    cdef dict analogies_of
    cdef list prefixes, suffixes, tag_texts, tag_sets
    cdef const uint16_t[::1] paradigms
    cdef uint32_t[::1] starts  # of each paradigm's numbers
    cdef uint8_t[::1] openness  # of each tag, once it is known

    cpdef list known(self, str key)
    cpdef list guessed(self, str key)
    cpdef str form(self, str lemma, int paradigm, int place)
    cpdef frozenset tag(self, int paradigm, int place)
    cdef int tag_number(self, int paradigm, int place) except -1
    cdef frozenset numbered_tag(self, int number)
    cdef int places(self, int paradigm) except -1
    cdef int cell(self, int paradigm, int place, int column) except -1
    cdef str reshape(self, str word, int paradigm, int source, int target)
    cdef int add_lexemes(self, str word, uint64_t *records, int count, list found) except -1
    cdef int add_paradigm(self, str word, int paradigm, tuple places, list found) except -1
    cdef bytes analogies(self, str ending)
