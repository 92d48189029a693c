cimport cython

from syntautom.base.memo cimport Memo
from syntautom.morphology.bundling cimport Bundler
from syntautom.morphology.dictionary cimport Dictionary
from syntautom.morphology.membership cimport Membership


@cython.final
cdef class Morphology:
    cdef readonly Membership classes
    cdef readonly object rules, words
    cdef Dictionary dictionary
    cdef Bundler bundler
    cdef dict listed, declined, lemmas, name_endings
    cdef object of_name
    cdef Memo lemma_places

    cpdef list senses(self, word)
    cpdef str lemma(self, str cleaned, sense, reading, frozenset properties)
    cdef int favour_preferred(self, list senses) except -1
    cdef str nearest_lemma(self, str typed, str lemma, int paradigm, frozenset wanted)
    cdef frozenset written(self, word, bint known)
