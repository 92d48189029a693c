cimport cython
from libc.stdint cimport uint16_t, uint64_t

from syntautom.base.table cimport Table
from syntautom.base.wordgraph cimport WordGraph


@cython.final
cdef class Dictionary:
    cdef WordGraph words, endings
    cdef Table classes  # of ambiguity: for the records that some forms share, what `patterns` makes of them
    cdef dict analogies_of
    cdef list prefixes, suffixes, tag_texts, tag_sets
    cdef tuple memory
    cdef const uint16_t *paradigms
    cdef list starts  # of each paradigm's numbers
    cdef char *openness  # of each tag, once it is known

    cpdef list known(self, str key)
    cpdef list guessed(self, str key)
    cpdef str form(self, str lemma, int paradigm, int place)
    cpdef frozenset tag(self, int paradigm, int place)
    cdef int tag_number(self, int paradigm, int place) except -1
    cdef frozenset numbered_tag(self, int number)
    cdef int places(self, int paradigm) except -1
    cdef int cell(self, int paradigm, int place, int column) except -1
    cdef str reshape(self, str word, int paradigm, int source, int target)
    cdef uint64_t tags_key(self, uint64_t key, int paradigm, tuple places) except? 0
    cdef tuple patterns(self, const uint64_t *records, int count)
    cdef int add_entries(self, str word, tuple patterns, list found) except -1
    cdef bytes analogies(self, str ending)
