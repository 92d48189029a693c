cimport cython

from syntautom.morphology.bundling cimport Bundler
from syntautom.morphology.dictionary cimport Dictionary
from syntautom.morphology.membership cimport Membership
from syntautom.morphology.spelled cimport Spelled


@cython.final
cdef class Morphology:
    cdef readonly Membership classes
    cdef readonly object rules, words
    cdef Dictionary dictionary
    cdef Bundler bundler
    cdef dict listed, declined, lemmas, name_endings, of_names, lemma_places

    cpdef list senses(self, Spelled word)
    cdef str lemma(self, str cleaned, str lemma, int paradigm, frozenset wanted, bint is_name, frozenset properties)
    cdef str nearest_lemma(self, str typed, str lemma, int paradigm, frozenset wanted)
    cdef frozenset written(self, Spelled word, bint known)
