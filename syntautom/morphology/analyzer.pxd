cimport cython

from syntautom.base.table cimport Table
from syntautom.morphology.bundling cimport Bundler
from syntautom.morphology.dictionary cimport Dictionary, Entry
from syntautom.morphology.membership cimport Membership
from syntautom.morphology.senses cimport Lemma
from syntautom.morphology.spelled cimport Spelled


@cython.final
cdef class Morphology:
    cdef readonly Membership classes
    cdef readonly object rules, words
    cdef Dictionary dictionary
    cdef Bundler bundler
    cdef dict listed, declined, lemmas, name_endings, of_names
    cdef Table rows, lemma_places

    cpdef list senses(self, Spelled word)
    cdef Lemma row(self, str lemma, Entry entry=*)
    cdef str lemma(self, str cleaned, str lemma, int paradigm, frozenset wanted, bint is_name, frozenset properties)
    cdef str nearest_lemma(self, str typed, str lemma, int paradigm, frozenset wanted)
    cdef frozenset written(self, Spelled word, bint known)
