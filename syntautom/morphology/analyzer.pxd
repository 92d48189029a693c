from syntautom.morphology.dictionary cimport Dictionary


cdef class Morphology:
    cdef readonly object classes, rules, words
    cdef Dictionary dictionary
    cdef dict listed, declined, lemmas, members
    cdef dict class_endings, with_endings  # by their last letter; and the classes that they lead to
    cdef object of_tag, of_tags, of_token, of_name, facts_of, is_preferred, lemma_places

    cpdef list senses(self, word)
    cpdef str lemma(self, str cleaned, sense, reading, frozenset properties)
    cdef int favour_preferred(self, list senses) except -1
    cdef frozenset classes_of(self, str lemma)
    cdef str nearest_lemma(self, str typed, str lemma, int paradigm, wanted)
