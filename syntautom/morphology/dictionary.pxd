cimport cython
from libc.stdint cimport uint16_t, uint64_t

from syntautom.base.table cimport Table
from syntautom.base.wordgraph cimport WordGraph


# What the forms that fill the same places of a paradigm share.
@cython.final
@cython.no_gc
cdef class Pattern:
    cdef uint64_t tags  # a hash of their tags, which many paradigms share
    cdef int paradigm
    cdef int front, back  # how many letters such a form loses on the way to its lemma
    cdef str suffix  # and what it gains
    cdef tuple places


@cython.final
@cython.no_gc
cdef class Entry:
    cdef Pattern pattern
    cdef str word, suffix  # the lemma is a part of the one, and then the other
    cdef Py_ssize_t first, stop

    cdef uint64_t key(self, uint64_t key, bint folded) except? 0


@cython.final
cdef class Dictionary:
    cdef WordGraph words, endings
    cdef Table classes  # of ambiguity: for the records that some forms share, what `patterns` makes of them
    cdef dict analogies_of, known_patterns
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
    cdef Pattern pattern(self, int paradigm, tuple places)
    cdef tuple patterns(self, const uint64_t *records, int count)
    cdef bytes analogies(self, str ending)
